#!/usr/bin/env bash
# Uses the crate from outside the checkout: as `cargo package` packs it, and from a git URL.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"
cargo=${CARGO:-cargo}
export CARGO_TARGET_DIR=$PWD/build/packaging

# depend WHAT SOURCE: a new program, with that source for gascv, computes example 1 of Annex D.
depend() {
    local user
    user=$(mktemp -d -p "$outside")
    mkdir "$user/src"
    cp tests/packaging/user.rs "$user/src/main.rs"
    printf '[package]\nname = "user"\nedition = "2024"\n\n[dependencies]\ngascv = { %s }\n' "$2" >"$user/Cargo.toml"
    same "$1" "$(cd "$user" && "$cargo" run --quiet)" "38.410611"
}

rm -f "$CARGO_TARGET_DIR"/package/gascv-*.crate
quietly "$cargo" package --locked --package gascv --allow-dirty --no-verify
mkdir "$outside/packed"
tar -xf "$CARGO_TARGET_DIR"/package/gascv-*.crate -C "$outside/packed" --strip-components=1
for file in LICENSE-MIT LICENSE-APACHE README.md include/gascv.h; do
    cmp "$file" "$outside/packed/$file" || fail "the package lacks $file"
done
depend "the packaged crate works as a dependency" "path = \"$outside/packed\""
depend "the last commit works as a git dependency" "git = \"file://$PWD\", rev = \"$(git rev-parse HEAD)\""
