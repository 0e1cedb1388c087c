#!/usr/bin/env bash
# rust.sh PLATFORM DIRECTORY: the crate inside Rust firmware, and a control for the proof that nothing panics.
# shellcheck source=tests/arm/common.sh
. "$(dirname "$0")/common.sh"
target=$(realpath -m "${CARGO_TARGET_DIR:-target}")

# The library's lock file pins the firmware's dependencies too.
cp Cargo.lock tests/arm/rust-firmware
RUSTFLAGS='' scripts/cross-cargo.sh "$triple" rustc --quiet --manifest-path tests/arm/rust-firmware/Cargo.toml \
    --profile firmware --target-dir "$target/cross/$platform" -- -D warnings -C "linker=${prefix}ld" \
    -C "link-arg=-T$PWD/$example/cortex-m.ld"
cp "$target/cross/$platform/$triple/firmware/rust-firmware" "$folder/rust-firmware.elf"
run rust-firmware
ok "no_std Rust firmware with its own panic handler"

copy=$folder/can-panic
rm -rf "$copy"
mkdir -p "$copy/target/cross"
tar -c --exclude=./build --exclude=./dist --exclude=./target --exclude=./.git . | tar -x -C "$copy"
# A copy of the products saves building `core` again. Sharing them would pass the panic on to the real library.
flock "$target/cross/$platform/build-library.lock" cp -a "$target/cross/$platform" "$copy/target/cross"
cat >>"$copy/src/ffi/mod.rs" <<'RUST'

/// Panics unless `index` is 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn gascv_control(index: u32) -> i32 {
    [3, 7][index as usize]
}
RUST
if CARGO_TARGET_DIR=target "$copy/scripts/build-library.sh" "$platform" "$copy/lib" 2>"$copy/log"; then
    echo "An archive that can panic was built, so the proof proves nothing." >&2
    exit 1
fi
grep -q '<gascv_control>.*panic' "$copy/log" || { cat "$copy/log" && false; }
rm -r "$copy"
ok "a reachable panic stops the archive from being built"
