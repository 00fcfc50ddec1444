#!/usr/bin/env bash
# Installs the packed tarball, then the committed HEAD by git URL, each into an empty folder, and uses them.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' > package.json
  npm install --no-audit --no-fund --loglevel=error "$2"

  npx --no-install plantwright init
  npx --no-install plantwright run wind-hydrogen/study.yaml --out out | grep LCOH
  npx --no-install plantwright init custom-technology
  npx --no-install plantwright run custom-technology/study.yaml --out out > /dev/null

  cp "$root/test/types/usage.ts" .
  node "$root/node_modules/typescript-7/bin/tsc" --strict --module nodenext --target es2022 --lib es2023 \
    --typeRoots "$root/node_modules/@types" --types node --skipLibCheck usage.ts
  node usage.js
  echo "The $1 install works."
}

cd "$root"
tarball="$scratch/$(npm pack --silent --pack-destination "$scratch" | tail -n 1)"
node scripts/try-consumers.js "$tarball"
try tarball "$tarball"
try git "git+file://$root#$(git -C "$root" rev-parse HEAD)"
