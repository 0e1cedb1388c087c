# Archives for those who have no Rust. See docs/release.md.

.PHONY: release test-release

release:
	@scripts/release/release.sh dist/release '$(TARGET)' '$(if $(filter command line,$(origin CPU)),$(CPU))'

test-release:
	$(call need,mcs,make setup-dotnet)
	$(call need,mono,make setup-dotnet)
	tests/release/unpacked.sh
