# Shared by the scripts: installing packages and building. Source it from bash.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# TELAR_EDITOR=OFF leaves out the editor, and with it X and OpenGL. The build folder remembers the choice.
editor=${TELAR_EDITOR:-$(sed -n 's/^TELAR_EDITOR:BOOL=//p' "$root/build/CMakeCache.txt" 2>/dev/null || true)}
case ${editor^^} in
  '' | ON | YES | TRUE | 1) editor=ON ;;
  OFF | NO | FALSE | 0) editor=OFF ;;
  *)
    echo "TELAR_EDITOR cannot be $editor; use ON or OFF" >&2
    exit 2
    ;;
esac

# packages_in LIST...: prints scripts/packages/LIST.txt, and with the editor any LIST-editor.txt.
packages_in() {
  local list
  for list in "${@/#/$root/scripts/packages/}"; do
    cat "$list.txt"
    [[ $editor == OFF || ! -f $list-editor.txt ]] || cat "$list-editor.txt"
  done | grep -v '^\(#\|$\)'
}

# install_packages LIST...: installs what is missing of them.
install_packages() {
  local package wanted missing=()
  mapfile -t wanted < <(packages_in "$@")

  if ! command -v apt-get >/dev/null; then
    echo "There is no apt here. If the build fails, install your system's versions of these Debian packages:" >&2
    printf '  %s\n' "${wanted[@]}" >&2
    return
  fi
  for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  echo "Installing ${missing[*]}" >&2
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  "${apt[@]}" update
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# configure FOLDER [CMAKE OPTION...]
configure() {
  local generator=()
  [[ -f $root/$1/CMakeCache.txt ]] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  cmake -S "$root" -B "$root/$1" "${generator[@]}" --log-level=WARNING -DTELAR_EDITOR="$editor" "${@:2}" >/dev/null
}

# build FOLDER [TARGET...]
build() {
  local targets=("${@:2}")
  cmake --build "$root/$1" --parallel "$jobs" --target "${targets[@]:-all}"
}
