#!/usr/bin/env bash
# Installs the library, and uses it from outside the checkout with the commands that docs/c.md gives.
# shellcheck source=tests/packaging/common.sh
source "$(dirname "$0")/common.sh"
checkout=$PWD
version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
major=${version%%.*}
unset MAKEFLAGS DESTDIR LIBDIR LD_LIBRARY_PATH

in_checkout() { quietly make -C "$checkout" "$@"; }
files() { find "$1" ! -type d -printf '%P %m %l\n' | sed 's/ $//' | sort; }
needed() { readelf -d "$1" | grep -o 'libgascv[.a-z0-9]*' || true; }

# check WHAT PROGRAM NEEDED: it prints the right result, and needs that shared library or none.
check() { same "$1" "$("$2" && needed "$2")" "$(minimal_output && echo "$3")"; }

mkdir "$outside/user"
cp c-examples/{minimal,validate}.c "$outside/user"
cp -r c-examples/harness "$outside/user"
code_blocks cmake docs/c.md >"$outside/user/CMakeLists.txt"
headers=$(printf '%s 644\n' include/*.h*)
cd "$outside/user"

prefix=$outside/prefix
(umask 077 && in_checkout install PREFIX="$prefix")
in_checkout install PREFIX="$prefix"
same "make install, done twice, gives these files" "$(files "$prefix")" "$(sort <<LIST
$headers
lib/cmake/gascv/gascv-config-version.cmake 644
lib/cmake/gascv/gascv-config.cmake 644
lib/libgascv.a 644
lib/libgascv.so 777 libgascv.so.$major
lib/libgascv.so.$major 777 libgascv.so.$version
lib/libgascv.so.$version 755
lib/pkgconfig/gascv.pc 644
LIST
)"
same "all can read its folders, whatever the umask" "$(find "$prefix" -type d ! -perm 755)" ""

export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
same "pkg-config has the version" "$(pkg-config --modversion gascv)" "$version"
eval "$(code_blocks sh "$checkout/docs/c.md" | grep '^cc ')"
LD_LIBRARY_PATH=$prefix/lib check "pkg-config links the shared library" ./minimal "libgascv.so.$major"
check "pkg-config links the static library" ./minimal-static ""
same "the validation program passes" "$(LD_LIBRARY_PATH=$prefix/lib ./validate | tail -n 1)" \
    "PASS: 64 of 64 numbers of Annex D agree to the printed digit"

read -ra flags < <(pkg-config --static --cflags --libs gascv)
cc -static harness/*.c "${flags[@]}" -o analyses
same "the harness, wholly static, gives example 3's Wobbe index and its uncertainty" \
    "$(./analyses harness/annex_d.csv | awk '$1 == "gross_wobbe" { last = sprintf("%.5f %s", $2, $3) } END { print last }')" \
    "50.30318 0.021588"

touch "$prefix/lib/another.so"
in_checkout uninstall PREFIX="$prefix"
same "make uninstall removes its own files and no others" "$(find "$prefix" ! -type d -printf '%P')" lib/another.so

# As a distribution does it: staged, with its own LIBDIR. The tree is then moved.
in_checkout install DESTDIR="$outside/the stage" PREFIX="$outside/R&D tools" LIBDIR="$outside/R&D tools/lib/gascv-$major"
[[ ! -e "$outside/R&D tools" ]] || fail "DESTDIR was ignored"
same "no staged file names DESTDIR or the checkout" "$(grep -rlIF -e "the stage" -e "$checkout/" "$outside/the stage")" ""
mv "$outside/the stage$outside/R&D tools" "$outside"
export PKG_CONFIG_PATH="$outside/R&D tools/lib/gascv-$major/pkgconfig"
eval "cc -static minimal.c $(pkg-config --static --cflags --libs gascv) -o spaced"
check "pkg-config copes with a space in the prefix" ./spaced ""

mv "$outside/R&D tools" "$outside/moved here"
cat >>CMakeLists.txt <<CMAKE
add_executable(minimal-static minimal.c)
target_link_libraries(minimal-static PRIVATE gascv::gascv_static)

find_package(gascv $version EXACT REQUIRED)
set(installed "\${gascv_DIR}")
foreach(unfit 0.9 $major.99 $((major + 1)))
    set(gascv_DIR "\${installed}" CACHE PATH "" FORCE)
    find_package(gascv \${unfit} QUIET)
    if(gascv_FOUND)
        message(FATAL_ERROR "version $version was taken for \${unfit}")
    endif()
endforeach()
CMAKE
quietly cmake -S . -B moved -Dgascv_DIR="$outside/moved here/lib/gascv-$major/cmake/gascv"
quietly cmake --build moved
check "find_package links the shared library of a moved tree" moved/minimal "libgascv.so.$major"
check "find_package links the static library of a moved tree" moved/minimal-static ""

in_checkout install PREFIX="$prefix"
quietly cmake -S . -B plain -DCMAKE_PREFIX_PATH="$prefix"
quietly cmake --build plain --target minimal
check "find_package finds it by CMAKE_PREFIX_PATH" plain/minimal "libgascv.so.$major"
