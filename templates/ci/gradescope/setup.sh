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
tar -xzf node-*.tar.gz --strip-components=1
rm node-*.tar.gz
export PATH="$root/node/bin:$PATH"

cd "$root/source"
npm install --no-audit --no-fund
useradd --system --create-home kata
chmod -R a+rX "$root/source"
