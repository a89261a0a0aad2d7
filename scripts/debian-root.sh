# Shared by the scripts that test in a minimal Debian 12 root. Source it from bash, after common.sh.
# It gives `work`, a scratch folder that is removed at the end, and in which `make_debian_root` makes `debian`.

if ((EUID != 0)); then
  echo "$0 makes a chroot, so run it with sudo" >&2
  exit 2
fi
install_packages debian-root
work=$(mktemp -d -p /var/tmp telar.XXXXXX)
debian=$work/debian
trap 'rm -rf --one-file-system "$work"' EXIT

# From the mirror that this machine's apt uses for Debian 12, or else debootstrap's own.
make_debian_root() {
  local mirror downloads=${XDG_CACHE_HOME:-$HOME/.cache}/telar/debootstrap
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Codename: bookworm' | sed -n 1p)
  mkdir -p "$downloads"
  echo "Making a minimal Debian 12 in $debian" >&2
  unshare --mount debootstrap --variant=minbase --cache-dir="$downloads" bookworm "$debian" ${mirror:+"$mirror"} \
    >"$work/debootstrap.log" || { tail "$work/debootstrap.log" >&2 && return 1; }
  printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$debian/usr/sbin/policy-rc.d" # Packages start no services.

  # How apt reaches the mirror from here holds in the root too.
  apt-config dump | grep -E '^Acquire::(https?::Proxy|Check-(Date|Valid-Until))' >"$debian/etc/apt/apt.conf.d/90host" || true
  cp /etc/hosts "$debian/etc/hosts"
}

# in_debian_root COMMAND: runs it in bash as that root's administrator, with this machine's compiler cache.
# ccache hashes the language too, so its entries are shared only if they were made under LANG=C.UTF-8.
# Its mounts and processes are in namespaces of their own, so none outlives it, however it ends.
in_debian_root() {
  local cache
  cache=$(ccache --get-config cache_dir 2>/dev/null || echo "$work/ccache")
  mkdir -p "$cache" "$debian/ccache"
  unshare --mount --pid --ipc --kill-child --mount-proc="$debian/proc" bash -ec '
    mount --bind "$1" "$0/ccache"
    mount --rbind /dev "$0/dev"
    mount -t tmpfs shm "$0/dev/shm"
    chroot "$0" env -i HOME=/root PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8 \
      CCACHE_DIR=/ccache CCACHE_NOHASHDIR=1 \
      CCACHE_MAXSIZE="$2" CMAKE_BUILD_PARALLEL_LEVEL="$3" bash -euo pipefail -c "$4"
    exit' "$debian" "$cache" "$(ccache --get-config max_size 2>/dev/null || echo 5G)" "$jobs" "$1"
}

# clone_into FOLDER: a clone of this checkout's last commit.
clone_into() { git clone -q --upload-pack="git -c safe.directory='*' upload-pack" "file://$root" "$1"; }
