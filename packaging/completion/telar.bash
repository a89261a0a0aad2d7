# Completion for bash. `telar complete` says which paths fit, if any, and then which words.
_telar() {
  local lines word=${2#=} paths=()
  mapfile -t lines < <("${1/#\~/$HOME}" complete -- "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$word" 2>/dev/null)
  case ${lines[0]-} in
    files) mapfile -t paths < <(compgen -f -- "$word") ;;
    folders) mapfile -t paths < <(compgen -d -- "$word") ;;
  esac
  COMPREPLY=("${lines[@]:1}" "${paths[@]}")
  if ((${#paths[@]})); then compopt -o filenames 2>/dev/null; fi
  if [[ ${lines[1]-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
  return 0
} && complete -F _telar telar
