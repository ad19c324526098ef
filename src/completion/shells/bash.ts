import { CALLBACK, functionName, isPlain, shell, singleQuote } from "../protocol.js";
import { bashWords } from "./bash-words.js";

/** A bash script that asks the program. `read` would merge the tabs around an empty field, so the line is cut by hand. */
export function bashScript(program: string): string {
  return bashAround(
    program,
    shell`${functionName(program)}_find() {
  local command=@{words[0]} line kind value
  [[ $command == \~/* ]] && command=$HOME@{command:1}
  while IFS= read -r line; do
    [[ $line == *$'\t'*$'\t'* ]] || continue
    kind=@{line%%$'\t'*} line=@{line#*$'\t'}
    value=@{line%%$'\t'*} line=@{line#*$'\t'}
    case $kind in
      word) values+=("$value") abouts+=("$line") ;;
      more) more[@{#values[@]}]=1 ;;
      file | directory) paths=$kind lead=$value extensions=$line ;;
    esac
  done < <("$command" ${CALLBACK} -- "@{words[@]:1}" 2>/dev/null </dev/null)
}`,
  );
}

/**
 * Defines `_paths`, which adds the paths that go on from `word`, for when readline cannot: it knows no lead and no
 * extensions, and gives files only if there is nothing else. The subshell keeps the user's options as they are.
 * A path that a callback gave too must not count twice, or a lone candidate would not be seen as one.
 */
function bashPaths(name: string): string {
  return shell`${name}_paths() {
  local real=@{word:@{#lead}} entry
  [[ $real == \~/* ]] && real=$HOME@{real:1}
  while IFS= read -rd '' entry; do
    entry=$word@{entry:@{#real}}
    [[ $entry == "@{values[0]-}" ]] && continue
    [[ $entry == */ ]] && more[@{#values[@]}]=1
    values+=("$entry")
  done < <(
    set +f
    shopt -u failglob nocaseglob
    shopt -s nullglob nocasematch
    IFS=/ read -ra endings <<<"$extensions"
    for entry in "$real"*; do
      if [[ -d $entry ]]; then
        printf '%s/\0' "$entry"
      elif [[ $paths == file ]]; then
        for ending in "@{endings[@]:-}"; do [[ $entry == *"$ending" ]] && printf '%s\0' "$entry" && break; done
      fi
    done
  )
}`;
}

/**
 * All of a bash script but its `_find` function, which reads `words`, and fills `values` with their `abouts` and `more`,
 * and `paths` with their `lead` and `extensions`.
 *
 * Readline replaces only `$2`, which may be just the end of the word. A reply is `$2` as it was typed and then the rest
 * of the value, so the user's quotes and variables stay. Type 63 only lists, so its entries can carry descriptions.
 * Readline closes an open quote unless the reply ends with that mark, and drops it if the reply starts with one.
 *
 * Bash 3.2, which macOS has, lacks `compopt`. There the script turns the space off for good and adds it itself.
 */
export function bashAround(program: string, find: string): string {
  const name = functionName(program);
  const registered = `-F ${name} ${isPlain(program) ? program : `-- ${singleQuote(program)}`}`;
  return shell`# bash completion for ${program}
# shellcheck shell=bash

${find}

${bashWords(name, program)}

${bashPaths(name)}

${name}() {
  local line=@{COMP_LINE:0:COMP_POINT} typed=$2 words word quote target kept value i space=''
  local values=() abouts=() more=() paths='' lead='' extensions='' variable='\$\{?[[:alnum:]_]*$'
  COMPREPLY=()
  ${name}_split "@{line%"$2"}"
  kept=$word
  ${name}_split "$line"
  if [[ $quote != \' && $2 =~ $variable && $2 != *\\@{BASH_REMATCH[0]} ]]; then
    compopt -o bashdefault 2>/dev/null
    return 0
  elif [[ $target ]]; then
    paths='file'
  else
    ${name}_unalias
    ${name}_find
  fi
  if [[ $paths ]]; then
    [[ $paths == file ]] && value=default || value=dirnames
    [[ @{#values[@]}$extensions == 0 && $lead == "$kept" ]] && compopt -o "$value" 2>/dev/null && return 0
    ${name}_paths
  fi

  [[ $quote != \' && @{typed##*[!\\]} == \\ ]] && typed=@{typed%?}
  if [[ @{#values[@]} == 1 && @{more[0]-} ]]; then
    compopt -o nospace 2>/dev/null
  elif ! type compopt &>/dev/null; then
    space=' '
  fi
  for ((i = 0; i < @{#values[@]}; i++)); do
    if [[ @{COMP_TYPE-} == 63 && @{#values[@]} -gt 1 ]]; then
      value=@{values[i]#"$kept"}
      ((i < @{#abouts[@]})) || value=@{values[i]#"$lead"} value=@{value#"@{value%/?*}"/}
      [[ @{abouts[i]-} ]] && printf -v value '%-*s' $((@{COLUMNS:-80} / 2)) "$value  -- @{abouts[i]}"
    else
      value=@{values[i]:@{#word}}
      ${name}_quote
      value=$typed$value
      [[ $quote && $value == "$quote"* ]] && value=$quote$value
      [[ @{#values[@]} == 1 ]] && value+=@{quote:-$space}
    fi
    COMPREPLY+=("$value")
  done
  return 0
}

complete ${registered}
type compopt &>/dev/null || complete -o nospace -o bashdefault ${registered}`;
}
