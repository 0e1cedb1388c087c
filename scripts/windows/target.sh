# shellcheck shell=bash disable=SC2034
# The Windows targets and their tools. Source this file.

# select_target TRIPLE: sets triple, bits, prefix (of the MinGW tools) and machine (as Microsoft's tools name it).
select_target() {
    triple=$1 prefix=${1%%-*}-w64-mingw32-
    case $1 in
    x86_64-pc-windows-gnu) bits=64 machine=x64 ;;
    i686-pc-windows-gnu) bits=32 machine=x86 ;;
    *)
        echo "'$1' is not a Windows target; choose x86_64-pc-windows-gnu or i686-pc-windows-gnu." >&2
        exit 2
        ;;
    esac
    command -v "${prefix}gcc" >/dev/null || missing "${prefix}gcc" 'make setup-windows'
}

# missing TOOL COMMAND: stops, and says what installs it.
missing() {
    echo "$1 is missing; install it with: $2" >&2
    exit 1
}

# LLD in the guise of Microsoft's link.exe. Every rustup toolchain has a copy.
lld_link() {
    local rust_lld
    rust_lld=$(rustc --print target-libdir)/../bin/rust-lld
    if [ -x "$rust_lld" ]; then
        "$rust_lld" -flavor link "/machine:$machine" "$@"
    else
        command -v lld-link >/dev/null || missing lld-link 'apt-get install lld'
        lld-link "/machine:$machine" "$@"
    fi
}
