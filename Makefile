# `make demo` and `make test` need Rust and a C and C++ compiler. The other targets are in scripts/*.mk.

CARGO ?= cargo
BUILD := build
HOST_LIB := $(BUILD)/host/lib
STRICT := -Wall -Wextra -Werror -pedantic
RUST_SOURCES := Cargo.toml Cargo.lock $(shell find src -name '*.rs')

# $(call need,TOOL,COMMAND): stops, and says what installs a missing tool.
need = @command -v $(1) >/dev/null || { echo "$(1) is missing; install it with: $(2)" >&2; exit 1; }

.PHONY: libs header clean
.DELETE_ON_ERROR:

libs: $(HOST_LIB)/libgascv.a

$(HOST_LIB)/libgascv.a: $(RUST_SOURCES) scripts/build-library.sh
	scripts/build-library.sh host $(HOST_LIB)

header:
	GASCV_BLESS=1 $(CARGO) test --test header

clean:
	rm -rf $(BUILD) dist target

include $(wildcard scripts/*.mk)
