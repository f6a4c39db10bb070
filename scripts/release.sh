#!/usr/bin/env bash
# Builds the release archives and their checksums: scripts/release.sh [FOLDER] (default dist).
# It needs Go, tar and zip.
set -euo pipefail
mkdir -p "${1:-dist}"
out=$(cd "${1:-dist}" && pwd)
cd "$(dirname "$0")/.."

version=$(go run ./cmd/steelcalc version | grep -oE '[0-9]+\.[0-9]+\.[0-9]+' | head -1)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

archives=()
for os in linux darwin windows; do
  for arch in amd64 arm64; do
    name=steelcalc-$version-${os/darwin/macos}-$arch
    mkdir -p "$stage/$name/licences"
    GOOS=$os GOARCH=$arch CGO_ENABLED=0 go build -trimpath -ldflags=-s -o "$stage/$name/" ./cmd/steelcalc
    cp -R README.md LICENSE docs examples editors "$stage/$name"
    cp fonts/LICENSE-* report/internal/pdf/*.LICENSE "$stage/$name/licences"
    # Most of the libraries' licences ask to travel with a binary.
    GOOS=$os GOARCH=$arch go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/steelcalc | sort -u |
      while read -r module folder; do
        cat "$folder"/LICEN[SC]E* "$folder"/COPYING* >"$stage/$name/licences/${module//\//_}.txt" 2>/dev/null || true
      done
    if [[ $os == windows ]]; then
      archives+=("$name.zip")
      rm -f "$out/$name.zip"
      (cd "$stage" && zip -qr "$out/$name.zip" "$name")
    else
      archives+=("$name.tar.gz")
      tar -czf "$out/$name.tar.gz" -C "$stage" "$name"
    fi
  done
done

checksum=(sha256sum)
command -v sha256sum >/dev/null || checksum=(shasum -a 256)
cd "$out"
"${checksum[@]}" "${archives[@]}" | tee SHA256SUMS
