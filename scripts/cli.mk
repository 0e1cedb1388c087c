# The command-line tool. Its tests run with the workspace's, in `make test`.

.PHONY: test-cli-install bench-cli
test-packaging: test-cli-install
bench: bench-cli

test-cli-install:
	$(call need,git,make setup-host)
	CARGO='$(CARGO)' cli/tests/install.sh

bench-cli:
	$(call need,/usr/bin/time,make setup-host)
	$(CARGO) build --locked --quiet --release --package gascv-cli
	cli/benches/throughput.sh "$${CARGO_TARGET_DIR:-target}/release/gascv" $(BUILD)/bench
