#!/usr/bin/env bash
# build-library.sh host DIRECTORY: the static and shared C libraries, proven at link time not to panic.
set -euo pipefail
cd "$(dirname "$0")/.."
out=$2
mkdir -p "$out"

"${CARGO:-cargo}" rustc --quiet --package gascv --lib --profile dist --features prove-no-panic \
    --crate-type cdylib,staticlib -- -C link-arg=-Wl,-z,defs -C link-arg=-Wl,-soname,libgascv.so.1
built=${CARGO_TARGET_DIR:-target}/dist
cp "$built/libgascv.so" "$out/libgascv.so.1"
ln -sf libgascv.so.1 "$out/libgascv.so"

# The raw archive also defines sin, memcpy and hundreds more, which would replace the program's own.
mapfile -t roots < <(readelf -sW "$built/libgascv.a" | awk '$5 == "GLOBAL" && $7 != "UND" && $8 ~ /^gascv_/ { print "-u" $8 }')
ld -r --gc-sections "${roots[@]}" "$built/libgascv.a" -o "$out/gascv.o"
objcopy --wildcard --keep-global-symbol='gascv_*' -R .llvmbc -R .llvmcmd --strip-debug "$out/gascv.o"
rm -f "$out/libgascv.a"
ar rcsD "$out/libgascv.a" "$out/gascv.o"
rm "$out/gascv.o"
