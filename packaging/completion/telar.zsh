#compdef telar
# Completion for zsh. `telar complete` says which paths fit, if any, and then which words.
local -a lines
lines=(${(f)"$(${~words[1]} complete -- "${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
case $lines[1] in
  files) _files ;;
  folders) _files -/ ;;
esac
shift lines
compadd -S '' -- ${(M)lines:#*=}
compadd -- ${lines:#*=}
(( compstate[nmatches] ))
