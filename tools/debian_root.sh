#!/bin/sh
# debian_root.sh SUITE [ARCHITECTURE PACKAGE...]
#
# Prints the folder of a minimal Debian system, which debootstrap builds on first use from this
# machine's own apt source. With an architecture, the packages are only unpacked, to compile against.
# Needs root. Delete the folder to start afresh.
set -eu

suite=$1
architecture=${2:-}
root=${NASHD_ROOTS:-${XDG_CACHE_HOME:-$HOME/.cache}/nashd}/$suite${architecture:+-$architecture}

debian_source() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1
}

if [ ! -e "$root/.complete" ]; then
  {
    sh "$(dirname "$0")/install_packages.sh" debootstrap debian-archive-keyring
    [ -n "$(debian_source)" ] || apt-get update
    rm -rf "$root"
    mkdir -p "$root"
    if [ -z "$architecture" ]; then
      debootstrap --variant=minbase --include=make,ca-certificates "$suite" "$root" "$(debian_source)"
    else
      shift 2
      debootstrap --variant=minbase --download-only --arch="$architecture" \
        --include="$(echo "$*" | tr ' ' ,)" "$suite" "$root" "$(debian_source)"
      for package in "$root"/var/cache/apt/archives/*.deb; do
        dpkg-deb --extract "$package" "$root"
      done
    fi
    touch "$root/.complete"
  } >&2
fi
echo "$root"
