#!/usr/bin/env bash
# cortex-m.sh PLATFORM LIBRARY PROGRAM ARGUMENT...: builds a C++ program for a Cortex-M, and runs it under QEMU.
# The arguments are g++'s: flags and one source. No C++ library is linked.
set -euo pipefail
# shellcheck source=scripts/platforms.sh
. scripts/platforms.sh
platform=$1 library=$2 program=$3
shift 3
select_platform "$platform"
need "${prefix}g++"
if ! "${prefix}g++" "${cflags[@]}" -x c++ -E - <<<'#include <array>' >/dev/null 2>&1; then
    echo "${prefix}g++ has no <array>; install it with: make setup-cross" >&2
    exit 1
fi

"${prefix}g++" "${cflags[@]}" -Os -Iinclude -c "$@" -o "$program.o"
# The micro:bit has 16 kB, which is the default; the other boards have room for several streams.
memory=()
[ "$emulator" = microbit ] || memory=("-Wl,--defsym=FLASH_SIZE=1M,--defsym=RAM_SIZE=128K,--defsym=STACK_SIZE=32K")
tests/arm/link.sh "$platform" "$program" "$program.o" "$library" "${memory[@]}"
tests/arm/run.sh "$platform" "$program"
