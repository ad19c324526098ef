import type { CliConfig } from "../../index.js";
import { shell } from "../protocol.js";

/** As much of the grammar as completion needs, in bash, over the tables that `standaloneBash` writes. */
export function standaloneScanner(name: string, { abbreviations, dashless, files }: CliConfig): string {
  const readsFiles = files?.some(({ kind }) => kind === "args");
  return shell`
# Enters the command $1.
${name}_enter() {
  ${name}_command "$1"
  [[ $chain ]] && position=0 filled=0 && ${name}_forget "@{fresh[@]}"
  valid=$names valid_ids=("@{scope[@]}")
  ${name}_reach "$1" 0
}

# Finds what may follow the command $1 and $2 of its parameters: subcommands, its default's too, and a pending parameter.
${name}_reach() {
  local next=$1 taken=$2
  all_children=() all_listed=() pending=() outside=''
  while [[ $next ]]; do
    ${name}_command "$next"
    if ((taken < @{#before[@]})); then
      pending=("@{before[taken]}" "$next" $((taken + 1)))
      return
    fi
    all_children+=("@{children[@]}") all_listed+=("@{listed[@]}") outside=$external next=$standby taken=0
  done
}

# Sets child to the number of the subcommand named $1.
${name}_child() {
  local at
  for ((at = 0; at < @{#all_children[@]}; at += 2)); do
    [[ @{all_children[at]} == "$1" ]] && child=@{all_children[at + 1]} && return 0
  done
  return 1
}

# Describes the option spelled $1, and sets id to its number.
${name}_option() {
  local spelled=$1 meant='' spelling
  if [[ $valid =~ " $1="([0-9]+) ]]; then
    meant=@{BASH_REMATCH[1]}
  elif [[ $abbreviations && $1 == --?* ]]; then
    for id in "@{valid_ids[@]}"; do
      ${name}_field "$id"
      for spelling in "@{offered[@]}" "@{aliases[@]}"; do
        [[ $spelling == "$1"* && $valid == *" $spelling=$id "* ]] || continue
        [[ $meant && $meant != "$id" ]] && return 1
        meant=$id spelled=$spelling
      done
    done
  fi
  [[ $meant ]] || return 1
  id=$meant
  ${name}_field "$id"
  [[ $negations == *" $spelled "* ]] && takes='' ends=''
  return 0
}

# Whether the whole of the word $1 is options.
${name}_is_options() {
  local at
  ${name}_option "@{1%%=*}" && return 0
  [[ $1 == -[!-]* ]] || return 1
  for ((at = 1; at < @{#1}; at++)); do
    ${name}_option "-@{1:at:1}" || return 1
    [[ $takes ]] && break
  done
  return 0
}

# Starts a value of the option just described. $1 is set if its first word is at hand.
${name}_start() {
  if [[ $takes == next || ($takes && $1) ]]; then
    owed+=("@{parts[@]}")
    [[ $1 ]] && ${name}_take
  else
    [[ $takes && $extent == detached ]] && open=$id
    ended+=$ends
  fi
}

# Gives a word to the option that is owed one.
${name}_take() {
  ${name}_field "@{owed[0]}"
  owed=("@{owed[@]:1}")
  [[ $finishes ]] || return
  ((counts[finishes] += 1))
  [[ $extent == variadic ]] && ((counts[finishes] < max)) && open=$finishes
  ended+=$ends
}

# Reads the word $1 as options, and fails if it is none. $2 is set if it needs no dash.
${name}_read_options() {
  local at
  if ${name}_option "@{1%%=*}"; then
    ${name}_use
    ${name}_start "@{1//[!=]/}"
  elif [[ $2 && $1 == [!-]* ]]; then
    for ((at = 0; at < @{#1}; at++)); do
      ${name}_option "-@{1:at:1}" && ${name}_use && ${name}_start ''
    done
  elif [[ $1 != -?* || $1 == -[0-9.]* ]] || ${name}_child "$1"; then
    return 1
  elif [[ $1 != --* ]]; then
    for ((at = 1; at < @{#1}; at++)); do
      ${name}_option "-@{1:at:1}" || break
      ${name}_use
      ${name}_start "@{1:at+1}"
      [[ $takes ]] && break
    done
  fi
  return 0
}

# Whether the list just described refuses the word $1.
${name}_refuses() {
  local at
  ((filled < max)) || return 0
  [[ $accepts == number ]] && [[ ! $1 =~ ^[-+]?\.?[0-9] ]] && return 0
  [[ $accepts == choice ]] || return 1
  for ((at = 0; at < @{#choices[@]}; at += 2)); do [[ @{choices[at]} == "$1" ]] && return 1; done
  return 0
}

# Reads the word $1 as a subcommand or a parameter.
${name}_read_positional() {
  if [[ -z $ended ]] && ${name}_child "$1"; then
    ${name}_enter "$child"
    return
  elif ((@{#pending[@]})); then
    ${name}_reach "@{pending[1]}" "@{pending[2]}"
    return
  fi
  [[ -z $ended && $1 == help && @{#parameters[@]} == 0 ]] && return
  [[ -z $ended && $outside ]] && ${name}_enter "$outside" && ended=1
  all_children=() all_listed=() outside=''
  [[ $ended && $rest ]] && return
  while ((position < @{#parameters[@]})); do
    ${name}_field "@{parameters[position]}"
    if [[ $extent == refused ]] && ((position + 1 < @{#parameters[@]})) && ${name}_refuses "$1"; then
      ((position += 1, filled = 0))
      continue
    elif [[ $closing && $closing == "$1" ]]; then
      ((position += 2, filled = 0))
    elif ((most == 1)); then
      ((position += 1))
    else
      ((filled += 1))
      ((@{#turns[@]})) && ((filled % @{#turns[@]} == 0)) && ${name}_forget "@{renews[@]}"
    fi
    ended+=$ends
    return
  done
}

# Offers the word $1 with the description $2, if it fits and is new.
${name}_offer() {
  [[ $1 == "$word"* && $seen != *$'\n'"$1"$'\n'* ]] || return
  [[ $1 == *[/=] ]] && more[@{#values[@]}]=1
  values+=("$1") abouts+=("$2") seen+=$1$'\n'
}

# Offers the values of the field $1, for a word in which they start after $2.
${name}_values() {
  local start=$2 at
  ${name}_field "$1"
  [[ $separator && @{word#"$start"} == *"$separator"* ]] && start=@{word%"$separator"*}$separator
  for ((at = 0; at < @{#choices[@]}; at += 2)); do ${name}_offer "$start@{choices[at]}" "@{choices[at + 1]}"; done
  [[ $files ]] || return
  [[ $divider && @{word#"$start"} == *"$divider"* ]] && start=@{word%"$divider"*}$divider
  if [[ $paths != file ]]; then
    paths=$files lead=$start extensions=$endings
  elif [[ $files == file ]]; then
    extensions=@{extensions:+@{endings:+$extensions/$endings}}
  fi
  certain+=$declared
}

# Offers the values of the option that ends a group of short ones.
${name}_group() {
  local at
  ${name}_option "$word" && return
  for ((at = 1; at < @{#word}; at++)); do
    ${name}_option "-@{word:at:1}" || return
    [[ $takes ]] || continue
    ((at + 1 < @{#word})) && ${name}_values "$id" "@{word:0:at+1}"
    return
  done
}

# Offers the values of each parameter that the word may be for.
${name}_parameters() {
  local at trailing=''
  for ((at = position; at < @{#parameters[@]}; at++, filled = 0)); do
    ${name}_field "@{parameters[at]}"
    [[ -z $extent || $filled -lt $max ]] && ${name}_turn "@{parameters[at]}"
    [[ $extent == leading ]] && trailing=1
    [[ $extent$trailing && $filled -ge $min ]] || break
  done
}

# Offers those of the spellings after $1 that the option just described still has. $1 is as for _options.
${name}_spellings() {
  local spelling status=1
  for spelling in "@{@:2}"; do
    [[ $spelling == "$word"* && $valid == *" @{spelling%=}=$id "* ]] || continue
    [[ ($1 == long && $spelling == -?) || ($1 == letters && $spelling != -?) ]] && continue
    [[ $1 == letters ]] && spelling=@{spelling:1}
    ${name}_offer "$spelling" "$about"
    status=0
  done
  return $status
}

# Offers options by any name, by their long names, or as letters, as $1 says.
${name}_options() {
  local other used
  for id in "@{valid_ids[@]}"; do
    ${name}_field "$id"
    used=@{uses[id]:-0}
    [[ $extent == variadic ]] && used=@{counts[id]:-0}
    ((used < most)) || continue
    for other in "@{!uses[@]}"; do [[ $clashes == *" $other:$id "* ]] && continue 2; done
    ${name}_spellings "$1" "@{offered[@]}" || ${name}_spellings "$1" "@{aliases[@]}"
  done
}

# Files that are only likely would bury the words.
${name}_find() {
  local certain=''
  ${name}_scan
  [[ $certain || @{#values[@]} == 0 ]] || paths=''
}

${name}_scan() {
  local turns loop renews divider endings declared reads_files=${readsFiles ? "1" : "''"}
  local offered aliases negations about takes parts finishes extent accepts most min max choices separator files closing ends
  local scope names before parameters rest children external standby listed clashes chain needs stride fresh
  local valid valid_ids all_children all_listed pending outside child word id at was_open seen=$'\n'
  local uses=() counts=() owed=() open='' ended='' position=0 filled=0
  local abbreviations=${abbreviations ? "1" : "''"} dashless=${dashless ? "1" : "''"}
  ${name}_enter 0
  for word in "@{words[@]:1:@{#words[@]} - 2}"; do
    was_open=$open open=''
    if ((@{#owed[@]})) && [[ $word != -- ]] && ! ${name}_is_options "$word"; then
      ${name}_take
      continue
    fi
    owed=()
    if [[ $was_open && ($word != -?* || $word == -[0-9.]*) ]] && ! ${name}_is_options "$word" && ! ${name}_child "$word"; then
      ${name}_field "$was_open"
      ${name}_start 1
    elif [[ -z $ended && $word == -- ]]; then
      ended=1
    elif [[ $ended ]] || ! ${name}_read_options "$word" "$dashless"; then
      ${name}_read_positional "$word"
    fi
    dashless=''
    ${name}_go_on
  done

  word=@{words[@{#words[@]} - 1]}
  if ((@{#owed[@]})); then
    ${name}_values "@{owed[0]}" ''
    return
  elif [[ $ended ]]; then
    all_listed=()
  elif [[ $word == *=* ]] && ${name}_option "@{word%%=*}"; then
    [[ $takes ]] && ${name}_values "$id" "@{word%%=*}="
    return
  fi
  for ((at = 0; at < @{#all_listed[@]}; at += 2)); do ${name}_offer "@{all_listed[at]}" "@{all_listed[at + 1]}"; done
  if [[ -z $ended && $word == -* && $word != -[0-9.]* ]]; then
    [[ $word == -[!-]* ]] && ${name}_group
  elif [[ -z $ended && $reads_files && $word == @* && $word != @@* ]]; then
    paths='file' lead=@ certain=1
  elif [[ $dashless ]]; then
    [[ $word ]] || ${name}_options letters
  elif [[ $open ]]; then
    ${name}_values "$open" ''
  elif ((@{#pending[@]})); then
    ${name}_values "@{pending[0]}" ''
  elif [[ $ended && $rest ]]; then
    ${name}_values "$rest" ''
  elif ((position < @{#parameters[@]})); then
    ${name}_parameters
  elif [[ -z $ended$word && @{#all_listed[@]} == 0 ]]; then
    ${name}_options long
  fi
  [[ -z $ended && $word ]] && ${name}_options any
}`;
}
