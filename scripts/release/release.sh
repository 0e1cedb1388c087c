#!/usr/bin/env bash
# release.sh DIRECTORY [TARGET [CPU]]: builds and packs one target, or every one. `make release` runs it.
set -euo pipefail
out=$(realpath -m "$1") target=${2:-} cpu=${3:-}
cd "$(dirname "$0")/../.."

# release TARGET [CPU]
release() {
    scripts/dist.sh "$@" >/dev/null
    scripts/release/pack.sh "$1${2:+-$2}" "$out"
}

if [ -n "$target$cpu" ]; then
    release "$target" "$cpu"
    exit
fi

host=$(rustc -vV | sed -n 's/^host: //p')
for target in $(printf '%s\n' "$host" {x86_64,i686}-pc-windows-gnu aarch64-unknown-linux-gnu \
    armv7-unknown-linux-gnueabihf thumbv6m-none-eabi thumbv7em-none-eabihf | sort -u); do
    release "$target"
done
release thumbv7em-none-eabihf cortex-m7
