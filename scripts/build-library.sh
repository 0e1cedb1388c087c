#!/usr/bin/env bash
# build-library.sh PLATFORM DIRECTORY: the C libraries for a platform of scripts/platforms.sh, proven at link
# time not to panic. Linux gets libgascv.a and libgascv.so; Cortex-M gets libgascv.a and libgascv-2016.a.
set -euo pipefail

if [ $# != 2 ]; then
    echo "usage: $0 PLATFORM DIRECTORY" >&2
    exit 2
fi
platform=$1 out=$(realpath -m "$2")
cd "$(dirname "$0")/.."
# shellcheck source=scripts/platforms.sh
. scripts/platforms.sh
select_platform "$platform"
need "${prefix}gcc"
# Under make -j, Cargo would look for a job server that make has not passed on.
unset MAKEFLAGS MFLAGS

# A folder each, or the M4F's and the M7's products would have the same path.
folder=${CARGO_TARGET_DIR:-target}
[ "$platform" = host ] || folder=$folder/cross/$platform
mkdir -p "$out" "$folder"
# Builds with other features share that path too, and Cargo's lock ends before the products are read.
exec 9>"$folder/build-library.lock"
flock 9
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# compile PROFILE ARGUMENT...: runs `cargo rustc`, and sets `built` to the folder of its products.
compile() {
    local profile=$1 cargo=("${CARGO:-cargo}" rustc)
    shift
    built=$folder/$profile
    if [ "$platform" != host ]; then
        built=$folder/$triple/$profile
        # The host's flags, such as target-cpu=native, do not suit another processor.
        cargo=(env -u CARGO_ENCODED_RUSTFLAGS "RUSTFLAGS=$rustflags" scripts/cross-cargo.sh "$triple" rustc)
    fi
    "${cargo[@]}" --quiet --package gascv --lib --target-dir "$folder" --profile "$profile" \
        --features prove-no-panic "$@" 9>&-
}

# archive NAME: the archive just built, as one object in which only gascv_* is global. The raw one also
# defines sin, memcpy and hundreds more, which would replace the program's own.
archive() {
    local object=$scratch/gascv.o roots needless=(-R .llvmbc -R .llvmcmd -R .comment -R .llvm_addrsig)
    mapfile -t roots < <("${prefix}readelf" -sW "$built/libgascv.a" |
        awk '$5 == "GLOBAL" && $7 != "UND" && $8 ~ /^gascv_/ { print "-u" $8 }')
    # --unique keeps sections of the same name apart, so that the program's linker can drop each by itself.
    "${prefix}ld" -r --unique='.text*' --unique='.rodata*' --gc-sections "${roots[@]}" "$built/libgascv.a" -o "$object"

    if "${prefix}readelf" -rW "$object" | grep a_panic_path_remains >/dev/null; then
        echo "$1 for $platform can panic, through these calls:" >&2
        "${prefix}objdump" -drC "$object" |
            awk '/^[0-9a-f]+ </ { $1 = ""; caller = $0 } $2 ~ /^R_/ && /panic|_fail/ { $1 = $2 = ""; print caller $0 }' >&2
        exit 1
    fi

    # Newlib's objects lack this note, and the linker warns of a mixture.
    $bare_metal && needless+=(-R .note.GNU-stack)
    "${prefix}objcopy" --wildcard --keep-global-symbol='gascv_*' "${needless[@]}" --strip-debug --discard-locals "$object"
    # Names that only dropped code referred to would still pull their definitions into the program.
    "${prefix}readelf" -sW "$object" | awk '$7 == "UND" && $8 { print $8 } END { print "" }' >"$scratch/undefined"
    "${prefix}objcopy" --strip-unneeded-symbols="$scratch/undefined" "$object"

    rm -f "$out/$1"
    "${prefix}ar" rcsD "$out/$1" "$object"
}

if $bare_metal; then
    compile firmware --crate-type staticlib --no-default-features
    archive libgascv-2016.a
    compile firmware --crate-type staticlib
else
    compile dist --crate-type cdylib,staticlib -- ${prefix:+-C "linker=${prefix}gcc"} \
        -C link-arg=-Wl,-z,defs -C link-arg=-Wl,-soname,libgascv.so.1
    "${prefix}strip" --strip-unneeded -R .comment "$built/libgascv.so" -o "$out/libgascv.so.1"
    ln -sf libgascv.so.1 "$out/libgascv.so"
fi
# Last, since make takes it as the sign that all are there.
archive libgascv.a
