#!/usr/bin/env bash
# no-panic-control.sh DIRECTORY: a copy of the library, with one unchecked index added, must fail to link.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"
copy=$(realpath -m "$1")/source

rm -rf "$copy"
mkdir -p "$copy"
tar -c --exclude=./build --exclude=./dist --exclude=./target --exclude=./.git . | tar -x -C "$copy"
cat >>"$copy/src/ffi/mod.rs" <<'RUST'

/// Panics unless `index` is 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn gascv_control(index: u32) -> i32 {
    [3, 7][index as usize]
}
RUST

if CARGO_TARGET_DIR=$copy/../target "$copy/scripts/build-library.sh" host "$outside/lib" >"$outside/log" 2>&1; then
    fail "a library that can panic was linked, so the proof proves nothing"
fi
grep -q 'undefined.*a_panic_path_remains' "$outside/log" ||
    { cat "$outside/log" && fail "the build failed for another reason"; }
echo "ok: a reachable panic stops the library from linking"
