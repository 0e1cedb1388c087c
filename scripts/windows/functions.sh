#!/usr/bin/env bash
# Prints the name of each function that include/gascv.h declares.
set -euo pipefail
sed -nE 's/^[a-z].*[ *](gascv_[a-z0-9_]+)\(.*/\1/p' "$(dirname "$0")/../../include/gascv.h"
