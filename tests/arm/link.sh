#!/usr/bin/env bash
# link.sh PLATFORM PROGRAM ARGUMENT...: compiles and links a test program that uses stdio, for run.sh.
# The arguments are gcc's: flags, sources, objects and a library. See scripts/platforms.sh for the platforms.
set -euo pipefail
root=$(dirname "$0")/../..
# shellcheck source=scripts/platforms.sh
. "$root/scripts/platforms.sh"
select_platform "$1"
program=$2
shift 2
need "${prefix}gcc"

board=()
if $bare_metal; then
    board=("$root/c-examples/bare-metal/startup.c" "$root/tests/arm/hosted.c" -nostartfiles --specs=rdimon.specs
        -T "$root/c-examples/bare-metal/cortex-m.ld" "-Wl,--defsym=end=bss_end")
fi
mkdir -p "$(dirname "$program")"
"${prefix}gcc" "${cflags[@]}" -O2 -Wall -Wextra -Werror -pedantic -I"$root/include" "$@" "${board[@]}" \
    -Wl,--gc-sections,--fatal-warnings -o "$program"
