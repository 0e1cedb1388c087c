# `make help` lists the targets, which are in scripts/*.mk. This file holds what they share.

CARGO ?= cargo
BUILD := build
HOST_LIB := $(BUILD)/host/lib
TOOLS := $(abspath $(or $(GASCV_TOOLS),$(HOME)/.cache/gascv))
STRICT := -Wall -Wextra -Werror -pedantic
RUST_SOURCES := Cargo.toml Cargo.lock $(shell find src -name '*.rs')

# $(call need,TOOL,COMMAND): stops, and says what installs a missing tool.
need = @command -v $(1) >/dev/null || { echo "$(1) is missing; install it with: $(2)" >&2; exit 1; }
# $(call fenced,LANGUAGE,PAGE): prints the page's code blocks in that language.
fenced = sed -n '/^```$(1)$$/,/^```$$/{/^```/!p;}' $(2)

.PHONY: libs help header clean FORCE
.DELETE_ON_ERROR:

libs: $(HOST_LIB)/libgascv.a

$(HOST_LIB)/libgascv.a: $(RUST_SOURCES) scripts/build-library.sh scripts/platforms.sh
	$(call need,$(CARGO),make setup-host)
	CARGO='$(CARGO)' scripts/build-library.sh host $(HOST_LIB)

define HELP
make                       Build libgascv.a and libgascv.so in $(HOST_LIB)
make demo [GAS=file.csv]   Compute the sample gases, or your own analyses
make test                  Run the tests that need only Rust and a C and C++ compiler
make install [PREFIX=dir]  Install headers, libraries, pkg-config and CMake files; also uninstall
make dist TARGET=triple    Build for another target, in dist/<triple>
make release               Pack the release archives in dist
make scada                 Build the example Modbus server, build/host/scada
make bench                 Measure speed against a plain C baseline
make lint                  Run rustfmt, clippy, rustdoc and shellcheck
make header                Regenerate include/gascv.h and all that is made from it
make test-PART             Test packaging, scada, arm, windows, dotnet, python, release or oldest-rust
make setup-PART            Install the tools for host, cross, windows or dotnet (Debian 12)
make clean                 Remove all that was built
endef

help:
	@:$(info $(HELP))

header:
	GASCV_BLESS=1 $(CARGO) test --test header
	$(MAKE) labview-header

clean:
	rm -rf $(BUILD) dist target

# The only targets that install system packages.
setup-%: scripts/setup/%.sh FORCE
	$<

include $(wildcard scripts/*.mk)
