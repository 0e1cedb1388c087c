#!/usr/bin/env bash
# run.sh TRIPLE DIRECTORY: builds dist/TRIPLE, inspects it, and runs programs against it under wine.
# DIRECTORY holds same_bits.txt from this computer, and gets a folder for the work.
set -euo pipefail
reference=$(realpath "$2/same_bits.txt")
work=$(realpath "$2")/$1
cd "$(dirname "$0")/../.."
# shellcheck source=scripts/windows/target.sh
. scripts/windows/target.sh
select_target "$1"
# shellcheck source=tests/windows/wine.sh
. tests/windows/wine.sh
select_wine "$bits"

dist=dist/$triple
bin=$work/bin
functions=$(scripts/windows/functions.sh | sort)

# compile NAME ARGUMENT...
compile() {
    "${prefix}gcc" -std=c99 -O2 -Wall -Wextra -Werror -pedantic "-I$dist/include" "${@:2}" -o "$bin/$1.exe"
}

# run NAME: its output, with Unix line ends.
run() {
    in_wine "$bin/$1.exe" | tr -d '\r'
}

# passes NAME ARGUMENT...: the program compiles and exits with 0. Only a failure shows its output.
passes() {
    compile "$@"
    run "$1" >"$bin/$1.txt" || { cat "$bin/$1.txt"; false; }
}

gives_the_reference_bits() {
    passes same_bits tests/same_bits/same_bits.c "$@" "$dist/lib/libgascv.dll.a"
    diff "$reference" "$bin/same_bits.txt"
}

headers() {
    "${prefix}objdump" -p "$dist/lib/gascv.dll"
}

exports_the_header_undecorated_and_nothing_else() {
    diff <(echo "$functions") <(headers | sed -n '/Ordinal\/Name Pointer/,/^$/s/.*[0-9]\] //p' | sort)
    diff <(echo "$functions") <(sed -n 's/^ \+//p' "$dist/lib/gascv.def" | sort)
}

imports_only_system_dlls() {
    diff <(printf '%s\n' KERNEL32.dll msvcrt.dll) <(headers | sed -n 's/.*DLL Name: //p' | LC_ALL=C sort)
}

allows_aslr_and_dep() {
    [ "$(headers | grep -cwE 'DYNAMIC_BASE|NX_COMPAT')" = 2 ]
}

has_the_crates_version() {
    passes version tests/windows/version.c "-L$dist/lib" -lgascv -lversion
}

links_through_the_microsoft_import_library() {
    compile object -c tests/windows/import_library.c
    lld_link /entry:start /subsystem:console /safeseh:no "/out:$bin/microsoft.exe" "$bin/object.exe" "$dist/lib/gascv.lib"
    run microsoft
}

passes_the_validation_program() {
    passes validate c-examples/validate.c "$dist/lib/libgascv.dll.a"
}

gives_the_bits_of_linux() {
    gives_the_reference_bits
}

gives_them_with_pointers_at_4_mod_8() {
    gives_the_reference_bits -DMISALIGN
}

gives_them_with_a_4_byte_stack_and_a_single_precision_x87() {
    local names=${functions//$'\n'/,}
    gives_the_reference_bits -DMISALIGN "-DFUNCTIONS=$names" tests/windows/strict_caller.S "-Wl,--wrap=${names//,/,--wrap=}"
}

takes_labviews_layouts() {
    cmp "$bin/gascv.dll" "$bin/gascv$bits.dll"
    passes labview -Ibindings/labview tests/windows/labview.c
}

# page_block LANGUAGE: the page's first block of that language.
page_block() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`\$/q;/^\`\`\`/!p}" docs/windows.md
}

runs_the_program_in_the_docs() {
    page_block c >"$bin/page.c"
    passes page "$bin/page.c" "-L$dist/lib" -lgascv
    diff <(page_block text) "$bin/page.txt"
}

is_in_its_release_archive() {
    scripts/release/pack.sh "$triple" "$bin/release" >/dev/null
    unzip -q "$bin"/release/*.zip -d "$bin/unpacked"
    (cd "$bin"/unpacked/* && sha256sum --check --quiet --strict SHA256SUMS && test -s third-party/mingw-w64/copyright)
    diff -r "$dist/lib" "$bin"/unpacked/*/lib
}

checks=(exports_the_header_undecorated_and_nothing_else imports_only_system_dlls allows_aslr_and_dep
    has_the_crates_version links_through_the_microsoft_import_library passes_the_validation_program
    takes_labviews_layouts runs_the_program_in_the_docs is_in_its_release_archive gives_the_bits_of_linux)
[ "$bits" = 64 ] || checks+=(gives_them_with_pointers_at_4_mod_8 gives_them_with_a_4_byte_stack_and_a_single_precision_x87)

scripts/dist.sh "$triple" >/dev/null
rm -rf "$bin"
mkdir -p "$bin"
cp "$dist"/lib/*.dll "$bin"

finish() {
    [ $? = 0 ] || echo "FAILED: $bits-bit $check" >&2
    stop_wine
}
check=has_a_working_wine
trap finish EXIT
start_wine
for check in "${checks[@]}"; do
    "$check"
    echo "ok: $bits-bit $check"
done
