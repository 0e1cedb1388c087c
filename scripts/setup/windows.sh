#!/usr/bin/env bash
# Installs, on Debian 12, what `make test-windows` needs beyond scripts/setup/cross.sh: 64- and 32-bit wine, and zip.
set -euo pipefail

tools=$(realpath -m "${GASCV_TOOLS:-$HOME/.cache/gascv}/windows")
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
((EUID == 0)) || apt=(sudo "${apt[@]}")

packages=(wine wine64 libc6-i386 lib32gcc-s1 zip unzip)
if [[ $(dpkg-query -Wf '${db:Status-Status}\n' "${packages[@]}" 2>&1 | sort -u) != installed ]]; then
    "${apt[@]}" update
    "${apt[@]}" install -y --no-remove --no-install-recommends "${packages[@]}"
fi

# Installing wine32 would add an architecture to dpkg, and hundreds of packages. A console program
# needs none of them, so it is unpacked here instead, through private package lists.
root=$tools/wine32
[[ -e $root/complete ]] && exit
rm -rf "$root"
mkdir -p "$root/download/lists/partial"
cd "$root/download"
i386=(apt-get -qq -o "Dir::State::Lists=$PWD/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
    -o APT::Architectures::=i386 -o "APT::Sandbox::User=$(id -un)")
"${i386[@]}" update
"${i386[@]}" download wine32:i386 libwine:i386 wine libz-mingw-w64
for package in *.deb; do dpkg -x "$package" "$root"; done

# The package's own script makes wine's zlib1.dll, without which nothing starts.
dpkg -e libwine_*.deb control
sed "s#/usr/#$root/usr/#g" control/postinst | sh -s configure

cd "$root"
rm -r download
touch complete
