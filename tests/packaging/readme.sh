#!/usr/bin/env bash
# readme.sh DIRECTORY: the README's C program is c-examples/minimal.c, and prints what the README says.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"

same "the README's C program is c-examples/minimal.c" "$(code_blocks c README.md)" "$(<c-examples/minimal.c)"
cc -Iinclude c-examples/minimal.c "$1/libgascv.a" -o "$outside/minimal"
output=$("$outside/minimal")
same "it prints the result of Annex D" "$output" "$(minimal_output)"
[[ $(<README.md) == *"$output"* ]] || fail "the README does not show this output:"$'\n'"$output"
echo "ok: the README shows that output"
