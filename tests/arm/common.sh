# shellcheck shell=bash
# For the test scripts, whose arguments are a platform and the folder that has its libraries in lib/.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=scripts/platforms.sh
. scripts/platforms.sh
platform=$1 folder=$2
select_platform "$platform"
example=c-examples/bare-metal
# The calling make's job server is not for the tools run here.
unset MAKEFLAGS MFLAGS

trap 'echo "FAILED on $platform: $0, line $LINENO: $BASH_COMMAND" >&2' ERR
set -o errtrace

ok() {
    echo "ok on $platform: $*"
}

# run NAME [QEMU-ARGUMENT...]
run() {
    tests/arm/run.sh "$platform" "$folder/$1.elf" "${@:2}"
}

# link_hosted NAME ARGUMENT...: a program that may use stdio.
link_hosted() {
    tests/arm/link.sh "$platform" "$folder/$1.elf" "${@:2}"
}

# link_bare NAME ARGUMENT...: on a Cortex-M, a program with the example's start-up code and console, and no C library.
link_bare() {
    if ! $bare_metal; then
        link_hosted "$@" "$example/console.c"
        return
    fi
    "${prefix}gcc" "${cflags[@]}" -std=c99 -Os -Wall -Wextra -Werror -pedantic -ffreestanding -nostdlib -Iinclude \
        "$example"/{startup,console}.c "${@:2}" -T "$example/cortex-m.ld" -Wl,--gc-sections,--fatal-warnings \
        -o "$folder/$1.elf"
}

header_functions() {
    grep -oE '^[a-z][a-z0-9_ ]+[ *]gascv_[a-z0-9_]+\(' include/gascv.h | grep -oE 'gascv_[a-z0-9_]+' | sort
}

# fenced LANGUAGE: that block of the manual.
fenced() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p;}" docs/embedded.md
}

# The manual's results are the standard's. It leaves out what changes with the release.
prints_what_the_manual_says() {
    grep -vE '^(Library version|[A-Za-z]+ checksum): ' "$1" | diff <(fenced text) -
}
