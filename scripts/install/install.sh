#!/usr/bin/env bash
# install.sh install|uninstall BUILT PREFIX LIBDIR DESTDIR: BUILT is the folder that holds the libraries.
set -euo pipefail
cd "$(dirname "$0")/../.."
action=$1 built=$2 destdir=$5

# Make passes "~/x" on as it is.
absolute() { realpath --canonicalize-missing --no-symlinks -- "${1/#\~\//$HOME/}"; }
prefix=$(absolute "${3:-/}")
libdir=$(absolute "$4")
includedir=${prefix%/}/include
cmakedir=$libdir/cmake/gascv
[[ -z $destdir ]] || destdir=$(absolute "$destdir")

version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
major=${version%%.*}

# put MODE PATH < CONTENT
put() {
    if [[ $action == install ]]; then
        install -D -m "$1" /dev/stdin "$destdir$2"
        echo "Installed $destdir$2"
    else
        rm -fv -- "$destdir$2"
    fi
}

# copy MODE FILE PATH. Uninstalling needs no FILE.
copy() {
    if [[ $action == install ]]; then put "$1" "$3" <"$2"; else put "$1" "$3"; fi
}

# link TARGET PATH
link() {
    if [[ $action == install ]]; then ln -sfn "$1" "$destdir$2"; else rm -fv -- "$destdir$2"; fi
}

# pkg-config takes these characters as syntax unless they are escaped.
escaped() { printf %s "$1" | sed 's/[\\ "#'\'']/\\&/g'; }

# fill TEMPLATE PATH
fill() {
    local text pc_libdir=$libdir
    [[ $libdir != "$prefix"/* ]] || pc_libdir="\${prefix}${libdir#"$prefix"}"
    text=$(<"scripts/install/$1.in")
    text=${text//@VERSION@/"$version"}
    text=${text//@MAJOR@/"$major"}
    text=${text//@POINTER_SIZE@/"$(($(getconf LONG_BIT) / 8))"}
    text=${text//@PREFIX@/"$(escaped "$prefix")"}
    text=${text//@LIBDIR@/"$(escaped "$pc_libdir")"}
    text=${text//@TO_INCLUDEDIR@/"$(realpath -ms --relative-to="$cmakedir" "$includedir")"}
    put 644 "$2/$1" <<<"$text"
}

for header in include/*.h*; do
    copy 644 "$header" "$includedir/${header##*/}"
done
copy 644 "$built/libgascv.a" "$libdir/libgascv.a"
copy 755 "$built/libgascv.so" "$libdir/libgascv.so.$version"
link "libgascv.so.$version" "$libdir/libgascv.so.$major"
link "libgascv.so.$major" "$libdir/libgascv.so"
fill gascv.pc "$libdir/pkgconfig"
fill gascv-config.cmake "$cmakedir"
fill gascv-config-version.cmake "$cmakedir"

if [[ $action == uninstall && -d $destdir$cmakedir ]]; then
    rmdir --ignore-fail-on-non-empty "$destdir$cmakedir"
elif [[ $action == install && -z $destdir ]]; then
    echo "For programs to find libgascv.so.$major, run ldconfig as root, or add $libdir to LD_LIBRARY_PATH."
fi
