#!/usr/bin/env bash
# cross-cargo.sh TRIPLE COMMAND [ARGUMENT...]: runs `cargo COMMAND --target TRIPLE ARGUMENT...` with your own
# Rust if it has that target, and otherwise with the one that `make setup-cross` unpacks.
set -euo pipefail

if [ $# -lt 2 ]; then
    echo "usage: $0 TRIPLE COMMAND [ARGUMENT...]" >&2
    exit 2
fi
triple=$1 command=$2
shift 2

has_core() {
    compgen -G "$(rustc --print target-libdir --target "$triple" 2>/dev/null)/libcore-*.rlib" >/dev/null
}

if has_core; then
    exec "${CARGO:-cargo}" "$command" --target "$triple" "$@"
fi

debian=${GASCV_TOOLS:-$HOME/.cache/gascv}/cross/usr
if [ ! -x "$debian/bin/cargo" ]; then
    echo "Rust for $triple is missing; install it with: rustup target add $triple" >&2
    echo "or, on Debian 12 without rustup's targets: make setup-cross" >&2
    exit 1
fi
debian=$(realpath "$debian")
PATH=$debian/bin:$PATH
LD_LIBRARY_PATH=$debian/lib/$(uname -m)-linux-gnu
export PATH LD_LIBRARY_PATH RUSTC=$debian/bin/rustc

if has_core; then
    exec cargo "$command" --target "$triple" "$@"
fi
RUSTC_BOOTSTRAP=1 exec cargo "$command" --target "$triple" -Zbuild-std=core "$@"
