#!/usr/bin/env bash
# Installs, on Debian 12, what the targets for this machine need: test, lint, test-packaging and test-scada.
set -euo pipefail

packages=(build-essential ca-certificates git cmake pkg-config shellcheck python3 time libmodbus-dev mbpoll)
if ! command -v cargo >/dev/null; then
    # Debian's plain rustc is too old.
    packages+=(rustc-web cargo-web rustfmt-web rust-web-clippy)
elif command -v rustup >/dev/null && ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    rustup component add rustfmt clippy
fi

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
[[ $EUID == 0 ]] || apt=(sudo "${apt[@]}")
"${apt[@]}" update
"${apt[@]}" install --yes --no-upgrade --no-remove --no-install-recommends "${packages[@]}"
# The cross tools need the current C library. Upgrading it now lets them be installed while a build runs.
"${apt[@]}" install --yes --no-remove --no-install-recommends libc6-dev
