#!/usr/bin/env bash
# Installs, on Debian 12, what builds and runs the library for ARM, and builds it for Windows.
# The C compilers are system packages. Rust for the targets that rustup lacks, and QEMU's system
# emulator, are only unpacked into a private folder: installing them would displace other packages.
set -euo pipefail

tools=${GASCV_TOOLS:-$HOME/.cache/gascv}/cross
tested_rust=1.85.0+dfsg3-1~deb12u3
windows_targets=(x86_64-pc-windows-gnu i686-pc-windows-gnu)
targets=(thumbv6m-none-eabi thumbv7em-none-eabihf armv7-unknown-linux-gnueabihf aarch64-unknown-linux-gnu
    "${windows_targets[@]}")

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

lists_are_fresh=false
update_lists() {
    $lists_are_fresh || as_root apt-get -o DPkg::Lock::Timeout=600 update -qq
    lists_are_fresh=true
}

install() {
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    update_lists
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=600 install -qy --no-remove \
        --no-install-recommends "${missing[@]}"
}

# Installs the shared libraries that packages need, without the packages themselves.
install_libraries_of() {
    local libraries
    mapfile -t libraries < <(apt-cache depends --important "$@" |
        awk '$1 == "Depends:" && $2 ~ /^(lib|zlib)/ && $2 !~ /rust/ { print $2 }' | sort -u)
    install "${libraries[@]}"
}

# unpack APT-GET-ARGUMENT...
unpack() {
    local folder deb
    folder=$(mktemp -d "$tools/download.XXXXXX")
    (cd "$folder" && apt-get -o APT::Sandbox::User="$(id -un)" download -qq "$@")
    for deb in "$folder"/*.deb; do dpkg -x "$deb" "$tools"; done
    rm -r "$folder"
}

rustup_has_every_target() {
    local target
    for target in "${targets[@]}"; do
        [ -d "$(rustc --print target-libdir --target "$target" 2>/dev/null)" ] || return 1
    done
}

unpack_rust() {
    local version=$tested_rust
    if ! apt-cache madison rustc-web | grep -F "$version" >/dev/null; then
        version=$(apt-cache policy rustc-web | awk '$1 == "Candidate:" { print $2 }')
        if [ -z "$version" ]; then
            echo "This system has no rustc-web package; run: rustup target add ${targets[*]}" >&2
            exit 1
        fi
        echo "Debian no longer has Rust $tested_rust; taking $version." >&2
    fi
    local packages=({rustc-web,cargo-web,rust-web-src,libstd-rust-web-dev}"=$version"
        "libstd-rust-web-$(cut -d. -f1,2 <<<"$version")=$version")
    install_libraries_of "${packages[@]}"
    unpack "${packages[@]}"

    # Private package lists leave dpkg's architectures as they are.
    local arm=(-o "Dir::State::Lists=$tools/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
        -o APT::Architectures::=armhf -o APT::Architectures::=arm64 -o "APT::Sandbox::User=$(id -un)")
    mkdir -p "$tools/lists/partial"
    apt-get "${arm[@]}" update -qq
    unpack "${arm[@]}" libstd-rust-web-dev:{armhf,arm64}"=$version"
    rm -r "$tools/lists"
}

# A Windows DLL needs two start files, which -Zbuild-std does not make.
compile_start_files() {
    local target file rustlib=$tools/usr/lib/rustlib
    for target in "${windows_targets[@]}"; do
        mkdir -p "$rustlib/$target/lib"
        for file in rsbegin rsend; do
            RUSTC_BOOTSTRAP=1 LD_LIBRARY_PATH=$tools/usr/lib/$(uname -m)-linux-gnu "$tools/usr/bin/rustc" \
                --target "$target" --emit=obj -O -C panic=abort -A warnings -o "$rustlib/$target/lib/$file.o" \
                "$rustlib/src/rust/library/rtstartup/$file.rs"
        done
    done
}

mkdir -p "$tools"
tools=$(realpath "$tools")
export LC_ALL=C

install make cmake gcc libc6-dev qemu-user gcc-arm-none-eabi libnewlib-arm-none-eabi libstdc++-arm-none-eabi-dev \
    gcc-arm-linux-gnueabihf libc6-dev-armhf-cross gcc-aarch64-linux-gnu libc6-dev-arm64-cross \
    gcc-mingw-w64-x86-64-win32 gcc-mingw-w64-i686-win32

if ! command -v qemu-system-arm >/dev/null && ! "$tools/usr/bin/qemu-system-arm" --version &>/dev/null; then
    update_lists
    install_libraries_of qemu-system-arm
    unpack qemu-system-arm
fi

# The last start file is the last thing made, so an interrupted run starts again.
if ! rustup_has_every_target && ! { [ -f "$tools/usr/lib/rustlib/${windows_targets[-1]}/lib/rsend.o" ] &&
    LD_LIBRARY_PATH=$tools/usr/lib/$(uname -m)-linux-gnu "$tools/usr/bin/cargo" --version &>/dev/null; }; then
    update_lists
    unpack_rust
    compile_start_files
fi
echo "The cross tools are ready."
