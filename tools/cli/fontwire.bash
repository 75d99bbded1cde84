# shellcheck shell=bash
# Completion for fontwire. Options and their words come from the command's own --help.
_fontwire() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
  if ((COMP_CWORD == 1)); then
    words="convert subset merge diff info dump check measure reference match specimen --help --version"
  elif [[ $current == -* ]]; then
    words=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(-h,\)\{0,1\}\(--[a-z-]*\).*/\2/p')
  elif [[ $previous =~ ^--(to|from|type|dialect|missing)$ ]]; then
    words=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n "s/^  $previous \([a-z|]*\).*/\1/p" | tr '|' ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _fontwire fontwire
