# shellcheck shell=bash
# Sourced by the scripts beside it. Goes to the checkout, and makes $outside, a scratch folder outside it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# same WHAT GOT EXPECTED
same() {
    [[ $2 == "$3" ]] || { diff <(echo "$3") <(echo "$2") >&2 || fail "$1"; }
    echo "ok: $1"
}

# quietly COMMAND...: shows its output only if it fails.
quietly() {
    "$@" >"$outside/log" 2>&1 || { cat "$outside/log" >&2 && fail "$*"; }
}

# code_blocks LANGUAGE FILE: the fenced blocks in that language of a Markdown file.
code_blocks() {
    awk -v fence='```'"$1" '/^```/ { inside = ($0 == fence); next } inside' "$2"
}

# What c-examples/minimal.c must print. The number is that of Annex D, example 1.
minimal_output() {
    echo 'ISO 6976:2016, combustion 15 C, metering 15 C and 101.325 kPa'
    echo 'Gross calorific value: 38.410611 MJ/m3'
}
