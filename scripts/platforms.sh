# shellcheck shell=bash disable=SC2034
# The platforms that the library is built for with ELF tools. Source this file.
# A platform is "host" or a Rust target triple; the Cortex-M7 shares its triple, and so has a suffix.

# Sets triple, prefix (of the GNU tools), rustflags, cflags, bare_metal and emulator (a QEMU board or program).
select_platform() {
    triple=$1 prefix='' rustflags='' cflags=() bare_metal=false emulator=''
    case $1 in
    host) ;;
    thumbv6m-none-eabi)
        cflags=(-mcpu=cortex-m0 -mthumb) emulator=microbit ;;
    thumbv7em-none-eabihf)
        cflags=(-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16) emulator=mps2-an386 ;;
    thumbv7em-none-eabihf-cortex-m7)
        # With doubles in hardware the calls that a build for least size makes take a third of the time.
        triple=thumbv7em-none-eabihf rustflags='-C target-cpu=cortex-m7 -C opt-level=s --cfg gascv_vsqrt_f64'
        cflags=(-mcpu=cortex-m7 -mthumb -mfloat-abi=hard -mfpu=fpv5-d16) emulator=mps2-an500 ;;
    armv7-unknown-linux-gnueabihf)
        prefix=arm-linux-gnueabihf- emulator=qemu-arm ;;
    aarch64-unknown-linux-gnu)
        prefix=aarch64-linux-gnu- emulator=qemu-aarch64 ;;
    *)
        echo "Unknown platform '$1'; see scripts/platforms.sh." >&2
        return 1 ;;
    esac
    if [[ $1 = thumb* ]]; then
        prefix=arm-none-eabi- bare_metal=true
    fi
}

# need TOOL: stops, and says what installs a missing tool.
need() {
    command -v "$1" >/dev/null && return
    local part=cross
    [ "$triple" = host ] && part=host
    echo "$1 is missing; install it with: make setup-$part" >&2
    exit 1
}
