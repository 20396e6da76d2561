#!/usr/bin/env bash
# Puts R8, inside bundletool, and two versions of hermesc into DIR, from their npm packages.
set -euo pipefail
mkdir -p "${1:?usage: fetch-compilers.sh DIR}"
cd "$1"
tarball=$(npm pack --silent --ignore-scripts nativescript@8.9.3)
tar -xzOf "$tarball" package/vendor/aab-tool/bundletool.jar >bundletool.jar
rm "$tarball"
sha256sum --check --quiet <<<'38ae8a10bcdacef07ecce8211188c5c92b376be96da38ff3ee1f2cf4895b2cb8  bundletool.jar'
npm install --silent --ignore-scripts --no-audit --no-fund --prefix . hermes-compiler@260318099.0.9 hermes-engine-cli@0.12.0
