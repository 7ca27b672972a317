#!/usr/bin/env bash
# Runs once, as root, while Gradescope builds the image.
set -euo pipefail
root=${AUTOGRADER_DIR:-/autograder}

apt-get update
apt-get install -y bubblewrap ca-certificates curl

# Ubuntu's own Node is too old.
releases=https://nodejs.org/dist/latest-v24.x
mkdir -p "$root/node"
cd "$root/node"
curl -fsSL "$releases/SHASUMS256.txt" | grep 'linux-x64\.tar\.gz$' > checksum
curl -fsSL "$releases/$(awk '{ print $2 }' checksum)" -O
sha256sum --check checksum
tar -xzf node-*.tar.gz --strip-components=1 --no-same-owner
rm node-*.tar.gz
export PATH="$root/node/bin:$PATH"

cd "$root/source"
npm install --ignore-scripts --no-audit --no-fund
# An upload's run cannot install the rest of the packages, and has too little memory to build the bundles.
npm run -s kata -- warm

useradd --system kata
chmod -R a+rX,go-w "$root/source" "$root/node"
(umask 077 && head -c 32 /dev/urandom > "$root/seed-secret")
