#!/usr/bin/env bash
# dist.sh TARGET [CPU]: the headers and libraries for a Rust target triple, in dist/. `make dist` runs it.
set -euo pipefail
cd "$(dirname "$0")/.."
target=${1:-} cpu=${2:-}

if ! command -v rustc >/dev/null; then
    echo "rustc is missing; install it from https://rustup.rs" >&2
    exit 1
fi
host=$(rustc -vV | sed -n 's/^host: //p')

refuse() {
    {
        echo "$1 Choose one of:"
        printf '  make dist TARGET=%-37s %s\n' \
            thumbv6m-none-eabi 'Cortex-M0 and M0+; links for any Cortex-M without hard float' \
            thumbv7em-none-eabihf 'Cortex-M4F, and M7 with a single-precision FPU' \
            'thumbv7em-none-eabihf CPU=cortex-m7' 'Cortex-M7 with a double-precision FPU' \
            armv7-unknown-linux-gnueabihf '32-bit ARM Linux' \
            aarch64-unknown-linux-gnu '64-bit ARM Linux' \
            x86_64-pc-windows-gnu '64-bit Windows' \
            i686-pc-windows-gnu '32-bit Windows' \
            "$host" 'this computer'
    } >&2
    exit 2
}

name=$target${cpu:+-$cpu}
case $name in
"$host") platform=host ;;
x86_64-pc-windows-gnu | i686-pc-windows-gnu) exec scripts/windows/dist.sh "$target" ;;
thumbv6m-none-eabi | thumbv7em-none-eabihf | thumbv7em-none-eabihf-cortex-m7) platform=$name ;;
armv7-unknown-linux-gnueabihf | aarch64-unknown-linux-gnu) platform=$name ;;
'') refuse 'TARGET is missing.' ;;
*) refuse "There is no library for TARGET=$target${cpu:+ CPU=$cpu}." ;;
esac

scripts/build-library.sh "$platform" "dist/$name/lib"
rm -rf "dist/$name/include"
cp -R include "dist/$name/include"
find "dist/$name" ! -type d | sort
