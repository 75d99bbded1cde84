# shellcheck shell=bash
# Completion for fontwire. Commands, options and their words all come from its own --help.
_fontwire() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=() words
  ((COMP_CWORD == 1)) || command=("${COMP_WORDS[1]}")
  if [[ $current == -* ]]; then
    words=$("$1" "${command[@]}" --help 2>/dev/null | sed -n 's/^  \(-h,\)\{0,1\}\(--[a-z-]*\).*/\2/p')
  elif ((COMP_CWORD == 1)) || [[ $previous == help ]]; then
    words="help $("$1" --help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p')"
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    words=$("$1" "${command[@]}" --help 2>/dev/null | awk -v option="$previous" '$1 == option && $2 ~ /\|/ { print $2 }' |
      tr '|' '\n' | grep -x '[a-z]*')
  fi
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
}
complete -o default -F _fontwire fontwire
