#!/usr/bin/env bash
# pack.sh NAME DIRECTORY: packs dist/NAME, with all that goes with it, and renews DIRECTORY/SHA256SUMS.
set -euo pipefail
name=$1 out=$(realpath -m "$2")
cd "$(dirname "$0")/../.."
export LC_ALL=C TZ=UTC

version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
top=gascv-$version-$name
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir -p "$out" "$scratch/$top"
cp -RP "dist/$name/include" "dist/$name/lib" "$scratch/$top"
# `dotnet build` leaves bin and obj beside the sources.
tar -c --exclude=bin --exclude=obj README.md LICENSE-* bindings c-examples docs | tar -x -C "$scratch/$top"
scripts/release/notices.sh "${name%-cortex-m7}" "$scratch/$top/third-party"

# With one date, owner and order, the same files make the same archive. Zip knows no date before 1980.
epoch=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date -d 1980-01-01 +%s)}
cd "$scratch/$top"
find . ! -type d -printf '%P\0' | sort -z | xargs -0 sha256sum >../SHA256SUMS
mv ../SHA256SUMS .
chmod -R u=rwX,go=rX .
find . -exec touch --no-dereference --date="@$epoch" {} +

cd "$scratch"
if [[ $name = *-windows-* ]]; then
    command -v zip >/dev/null || { echo "zip is missing; install it with: make setup-windows" >&2; exit 1; }
    archive=$top.zip
    find "$top" | sort | zip -q -X -9 -@ "$archive"
else
    archive=$top.tar.gz
    tar -c --sort=name --owner=0 --group=0 --numeric-owner "$top" | gzip -9n >"$archive"
fi
mv "$archive" "$out"

cd "$out"
sha256sum "gascv-$version"-* >SHA256SUMS
echo "$out/$archive"
