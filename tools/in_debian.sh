#!/bin/sh
# in_debian.sh SUITE COMMAND
#
# Runs a shell command in a copy of this checkout, without its build, inside a Debian system of
# that suite. Needs root. The mounts are private to the command, and end with it.
set -eu

root=$(sh "$(dirname "$0")/debian_root.sh" "$1")
rm -rf "$root/nashd" "$root/corpus"
mkdir "$root/nashd"
tar --create --exclude ./build --exclude ./.tools --exclude ./results --exclude '*.mex' . |
  tar --extract --no-same-owner --directory "$root/nashd"
[ -z "${NASHD_CORPUS:-}" ] || cp -R "$NASHD_CORPUS" "$root/corpus"
cp /etc/resolv.conf /etc/hosts "$root/etc/"
apt-config dump | grep -i '^Acquire::https\{0,1\}::Proxy' >"$root/etc/apt/apt.conf.d/proxy" || true

# shellcheck disable=SC2016
exec env -u MAKEFLAGS -u MAKELEVEL -u TMPDIR -u LC_ALL \
  PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LANG=C.UTF-8 NASHD_CORPUS="${NASHD_CORPUS:+/corpus}" \
  unshare --mount sh -ec '
    mount --rbind /proc "$1/proc"
    mount --rbind /dev "$1/dev"
    exec chroot "$1" sh -ec "cd /nashd; $2"' sh "$root" "$2"
