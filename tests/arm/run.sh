#!/usr/bin/env bash
# run.sh PLATFORM PROGRAM [QEMU-ARGUMENT...]: runs a program under QEMU, and passes on its output and exit status.
# On a Cortex-M, QEMU reports a stack overflow as "Lockup".
set -euo pipefail
# shellcheck source=scripts/platforms.sh
. "$(dirname "$0")/../../scripts/platforms.sh"
select_platform "$1"
program=$2
shift 2
# A hung program must not hang the tests.
limit=(timeout --foreground --verbose 600)

if $bare_metal; then
    PATH=$PATH:${GASCV_TOOLS:-$HOME/.cache/gascv}/cross/usr/bin
    need qemu-system-arm
    # More RAM than the micro:bit has, for the measurements. A program keeps to the sizes that it is linked for.
    memory=()
    [ "$emulator" = microbit ] && memory=(-global nrf51-soc.sram-size=131072)
    # The MPS2 boards warn that their Ethernet controller is not connected.
    {
        "${limit[@]}" qemu-system-arm -M "$emulator" "${memory[@]}" -display none -serial none -monitor none -nic none \
            -chardev stdio,id=console -semihosting-config enable=on,chardev=console -kernel "$program" "$@" \
            </dev/null 2>&1 >&3 | sed '/has no peer/d' >&2
    } 3>&1
elif [ -n "$emulator" ]; then
    need "$emulator"
    "${limit[@]}" "$emulator" -L "/usr/${prefix%-}" "$@" "$program"
else
    "${limit[@]}" "$program"
fi
