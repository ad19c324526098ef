import { shell } from "./protocol.js";

/** As much of the grammar as completion needs, in bash, over the tables that `standaloneBash` writes. */
export function standaloneScanner(name: string): string {
  return shell`
# Enters the command $1. The options and subcommands of its default subcommand are valid too.
${name}_enter() {
  local next=$1
  all_children=() all_listed=()
  while [[ $next ]]; do
    ${name}_command "$next"
    all_children+=("@{children[@]}") all_listed+=("@{listed[@]}") next=$standby
  done
}

# Describes the option spelled $1, and sets id to its number.
${name}_option() {
  local spelling
  for id in "@{scope[@]}"; do
    ${name}_field "$id"
    for spelling in "@{names[@]}"; do [[ $spelling == "$1" ]] && return 0; done
  done
  return 1
}

# Reads the word $1 as options, and fails if it is none.
${name}_read_options() {
  local at
  if ${name}_option "@{1%%=*}"; then
    ((uses[id] += 1))
    [[ $takes == next && $1 != *=* ]] && awaiting=$id
  elif [[ $1 != -?* || $1 == -[0-9.]* ]]; then
    return 1
  elif [[ $1 != --* ]]; then
    for ((at = 1; at < @{#1}; at++)); do
      ${name}_option "-@{1:at:1}" || break
      ((uses[id] += 1))
      [[ $takes == next && $at == $((@{#1} - 1)) ]] && awaiting=$id
      [[ $takes ]] && break
    done
  fi
  return 0
}

# Reads the word $1 as a subcommand or a parameter.
${name}_read_positional() {
  local at
  if [[ -z $ended ]]; then
    for ((at = 0; at < @{#all_children[@]}; at += 2)); do
      [[ @{all_children[at]} == "$1" ]] && ${name}_enter "@{all_children[at + 1]}" && return
    done
    [[ $1 == help && @{#parameters[@]} == 0 ]] && return
  fi
  all_children=() all_listed=()
  [[ $ended && $rest ]] && return
  ((position < @{#parameters[@]})) || return
  ${name}_field "@{parameters[position]}"
  if [[ $closing && $closing == "$1" ]]; then
    ((position += 2))
  elif ((most == 1)); then
    ((position += 1))
  fi
  ended+=$ends
}

# Offers the values of the field $1, for a word in which they start after $2.
${name}_values() {
  local lead=$2 choice
  ${name}_field "$1"
  [[ $separator && @{word#"$lead"} == *"$separator"* ]] && lead=@{word%"$separator"*}$separator
  for choice in "@{choices[@]}"; do
    [[ $lead$choice == "$word"* ]] && values+=("$lead$choice") abouts+=('')
  done
  paths=$files
}

${name}_options() {
  local other spelling
  for id in "@{scope[@]}"; do
    ${name}_field "$id"
    ((@{uses[id]:-0} < most)) || continue
    for other in "@{!uses[@]}"; do [[ $clashes == *" $other:$id "* ]] && continue 2; done
    for spelling in "@{offered[@]}"; do
      [[ $spelling == "$1"* ]] && values+=("$spelling") abouts+=("$about")
    done
  done
}

${name}_find() {
  local names offered about takes most choices separator files closing ends
  local scope parameters rest children standby listed clashes all_children all_listed
  local uses=() awaiting='' ended='' position=0 word id at
  ${name}_enter 0
  for word in "@{words[@]:1:@{#words[@]} - 2}"; do
    if [[ $awaiting && $word != -- ]] && ! ${name}_option "@{word%%=*}"; then
      awaiting=''
      continue
    fi
    awaiting=''
    if [[ -z $ended && $word == -- ]]; then
      ended=1 all_listed=()
    elif [[ $ended ]] || ! ${name}_read_options "$word"; then
      ${name}_read_positional "$word"
    fi
  done

  word=@{words[@{#words[@]} - 1]}
  if [[ $awaiting ]]; then
    ${name}_values "$awaiting" ''
  elif [[ -z $ended && $word == *=* ]] && ${name}_option "@{word%%=*}"; then
    [[ $takes ]] && ${name}_values "$id" "@{word%%=*}="
  elif [[ -z $ended && $word == -* ]]; then
    ${name}_options "$word"
  else
    for ((at = 0; at < @{#all_listed[@]}; at += 2)); do
      [[ @{all_listed[at]} == "$word"* ]] && values+=("@{all_listed[at]}") abouts+=("@{all_listed[at + 1]}")
    done
    if [[ $ended && $rest ]]; then
      ${name}_values "$rest" ''
    elif ((position < @{#parameters[@]})); then
      ${name}_values "@{parameters[position]}" ''
    elif [[ -z $ended$word && @{#all_listed[@]} == 0 ]]; then
      ${name}_options --
    fi
  fi
}`;
}
