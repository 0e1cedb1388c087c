# Rewrites include/gascv.h for LabVIEW's import wizard, which has a C parser of its own.

BEGIN {
    print "/*"
    print " * gascv for LabVIEW's Import Shared Library wizard; C programs use gascv.h, which also explains"
    print " * each name. Generated from it by `make labview-header`. Do not edit."
    print " * SPDX-License-Identifier: MIT OR Apache-2.0"
    print " *"
    print " * int is I32, unsigned int U32, unsigned char U8 and double DBL. Every function is cdecl."
    print " * name[] is an array and char * a C string; any other pointer leads to one number or cluster."
    print " */"
    print ""
}

function classic(text) {
    gsub(/uint32_t/, "unsigned int", text)
    gsub(/int32_t/, "int", text)
    gsub(/uint8_t/, "unsigned char", text)
    gsub(/struct /, "", text)
    return text
}

# An array's length moves to a comment, since it is the node's "Minimum size" and no part of the type.
function print_prototype(text,    array, sizes) {
    gsub(/ +/, " ", text)
    gsub(/char text\[\]/, "char *text", text)
    gsub(/gascv_stream \*stream/, "double stream[" stream_length "]", text)
    while (match(text, /[a-z_]+\[[0-9]+\]/)) {
        array = substr(text, RSTART, RLENGTH)
        sizes = sizes (sizes ? ", " : "") array
        sub(/\[[0-9]+\]/, "[]", text)
    }
    print ""
    if (sizes) print "/* Minimum size: " sizes " */"
    print classic(text)
}

/^ *\/\// { next }

/^#define GASCV_[A-Z0-9_]+ / { print }

# An array inside a cluster is a handle, so a stream cannot be a cluster. It is its one array instead.
/^typedef struct gascv_stream /, /^}/ {
    if (match($0, /\[[0-9]+\]/)) stream_length = substr($0, RSTART + 1, RLENGTH - 2)
    next
}

/^typedef struct /, /^}/ {
    print /^typedef/ ? "\ntypedef struct {" : classic($0)
    next
}

/^[a-z].*[ *]gascv_[a-z0-9_]+\(/, /;$/ {
    prototype = prototype $0
    if (/;$/) {
        print_prototype(prototype)
        prototype = ""
    }
}
