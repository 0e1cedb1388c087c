#!/usr/bin/env bash
# notices.sh TRIPLE DIRECTORY: collects the licences of others' code in that target's libraries, from the
# very crates and toolchain that they are built with. It fails if one cannot be found.
set -euo pipefail
shopt -s nullglob
triple=$1 out=$(realpath -m "$2")
cd "$(dirname "$0")/../.."
cargo=${CARGO:-cargo}

mkdir -p "$out"
printf '%s\n\n' 'The libraries hold code from these. Each folder has the notices that came with it.' >"$out/README.txt"

# notice FOLDER DESCRIPTION FILE...: copies those of the files that exist.
notice() {
    local file
    for file in "${@:3}"; do
        [ ! -e "$file" ] || { mkdir -p "$out/$1" && cp -RL "$file" "$out/$1"; }
    done
    if [ ! -d "$out/$1" ]; then
        echo "No licence was found for $1; looked for: ${*:3}" >&2
        exit 1
    fi
    printf '%-26s %s\n' "$1" "$2" >>"$out/README.txt"
}

metadata=$("$cargo" metadata --quiet --locked --format-version 1 --filter-platform "$triple")
crates=$("$cargo" tree --quiet --locked --package gascv --target "$triple" --edges normal --prefix none --format '{p} {l}')
while read -r crate version licence; do
    folder=$crate-${version#v}
    source=$(grep -o "\"manifest_path\":\"[^\"]*/$folder/" <<<"$metadata" | cut -d'"' -f4)
    notice "$folder" "$licence" "$source"{LICEN[CS]E,COPYRIGHT}*
done < <(sed '1d; s/ (\*)$//' <<<"$crates" | sort -u)

# The choice of toolchain is that of scripts/cross-cargo.sh.
documents=$(rustc --print sysroot)/share/doc
compgen -G "$(rustc --print target-libdir --target "$triple")/libcore-*.rlib" >/dev/null ||
    documents=${GASCV_TOOLS:-$HOME/.cache/gascv}/cross/usr/share/doc
notice rust 'core: MIT OR Apache-2.0; compiler-builtins: MIT AND Apache-2.0 WITH LLVM-exception' \
    "$documents"/rust/{COPYRIGHT-library.html,COPYRIGHT,LICENSE-*,licenses/{MIT,Apache-2.0,LLVM-exception,Unicode-3.0}.txt} \
    "$documents"/libstd-rust{,-web}-dev/copyright

if [[ $triple = *-windows-* ]]; then
    notice mingw-w64 "The DLL's start-up code" /usr/share/doc/mingw-w64-common/copyright
fi
