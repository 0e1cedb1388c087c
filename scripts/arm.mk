# Libraries for other platforms, and their tests on ARM. See docs/embedded.md.

ARM := $(BUILD)/arm
CORTEX_M4F := thumbv7em-none-eabihf
CORTEX_M := thumbv6m-none-eabi $(CORTEX_M4F) $(CORTEX_M4F)-cortex-m7
ARM_LINUX := armv7-unknown-linux-gnueabihf aarch64-unknown-linux-gnu
ARM_SUPPORT := include/gascv.h $(wildcard tests/arm/*.[ch] tests/arm/*.sh c-examples/bare-metal/*.*)

.PHONY: dist arm-budgets arm-budgets-m4f
.PRECIOUS: $(ARM)/%/lib/libgascv.a

# Some systems put a CPU of their own in the environment.
dist:
	@scripts/dist.sh '$(TARGET)' '$(if $(filter command line,$(origin CPU)),$(CPU))'

$(ARM)/%/lib/libgascv.a: $(RUST_SOURCES) scripts/build-library.sh scripts/platforms.sh
	scripts/build-library.sh $* $(@D)

$(ARM)/%/costs.tsv: $(ARM)/%/lib/libgascv.a $(ARM_SUPPORT) benches/baseline.c
	tests/arm/measure.sh $* $(@D) >$@

arm-budgets: $(CORTEX_M:%=$(ARM)/%/costs.tsv)
	@awk -f tests/arm/report.awk $^

arm-budgets-m4f: $(ARM)/$(CORTEX_M4F)/costs.tsv
	@awk -f tests/arm/report.awk $^
