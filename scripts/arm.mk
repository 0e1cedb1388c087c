# Libraries for other platforms, and their tests on ARM. See docs/embedded.md.

.PHONY: dist

# Some systems put a CPU of their own in the environment.
dist:
	@scripts/dist.sh '$(TARGET)' '$(if $(filter command line,$(origin CPU)),$(CPU))'
