#!/usr/bin/env bash
# `make demo` hands the harness its file whatever the path, and passes on a failure.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"
unset MAKEFLAGS GAS

verdict() { make --silent demo "$@" | tail -n 1; }

same "make demo computes the sample" "$(verdict)" "Computed 3 of 3 analyses."

file="$outside/Ann's \"new\" gas, \$5 (#1).csv"
printf 'methane\n100\n' >"$file"
same "GAS may hold spaces and quotes" "$(verdict GAS="$file")" "Computed 1 of 1 analyses."
same "GAS may be relative" "$(verdict GAS="$(realpath --relative-to=. "$file")")" "Computed 1 of 1 analyses."

echo 99 >>"$file"
! verdict GAS="$file" >/dev/null 2>&1 || fail "make demo succeeded with a bad row"
echo "ok: a bad row fails make demo"
