import { singleQuote } from "../inside.js";
import { CALLBACK, functionName, isPlain, shell } from "./protocol.js";

/** A bash script that asks the program. */
export function bashScript(program: string): string {
  return bashAround(
    program,
    shell`${functionName(program)}_find() {
  local command=@{words[0]} kind value about
  [[ $command == \~/* ]] && command=$HOME@{command:1}
  while IFS=$'\t' read -r kind value about; do
    case $kind in
      word) values+=("$value") abouts+=("$about") ;;
      file | directory) paths=$kind ;;
    esac
  done < <("$command" ${CALLBACK} -- "@{words[@]:1}" 2>/dev/null </dev/null)
}`,
  );
}

/**
 * All of a bash script but its `_find` function, which reads `words` and fills `values`, `abouts` and `paths`.
 * It splits the line itself, because bash breaks words at `=` and `:`, and COMP_WORDBREAKS is shared by all programs.
 */
export function bashAround(program: string, find: string): string {
  const name = functionName(program);
  return shell`# bash completion for ${program}
# shellcheck shell=bash

${find}

# Sets words to the words of a line, without their quoting, and quote to the quote that is left open.
${name}_split() {
  local text=$1 word='' started='' character i
  words=() quote=''
  for ((i = 0; i < @{#text}; i++)); do
    character=@{text:i:1}
    if [[ $character == "$quote" ]]; then
      quote=''
    elif [[ $character == \\ && (-z $quote || ($quote == \" && @{text:i+1:1} == [\"\\$\`])) ]]; then
      i=$((i + 1)) word+=@{text:i:1} started=1
    elif [[ -z $quote && $character == [\"\'] ]]; then
      quote=$character started=1
    elif [[ -z $quote && $character == [[:space:]] ]]; then
      [[ $started ]] && words+=("$word")
      word='' started=''
    else
      word+=$character started=1
    fi
  done
  words+=("$word")
}

# Sets value to itself, written for the quote that is open.
${name}_quote() {
  local special close_single="'\\''" close_double='"\!"'
  if [[ $opening == \' ]]; then
    value=@{value//\'/"$close_single"}
  elif [[ $opening == \" ]]; then
    for special in \\ \" $ \`; do value=@{value//"$special"/"\\$special"}; done
    value=@{value//!/"$close_double"}
  elif [[ $value ]]; then
    printf -v value %q "$value"
  fi
}

${name}() {
  local line=@{COMP_LINE:0:COMP_POINT} words quote opening kept values=() abouts=() paths='' value i
  COMPREPLY=()
  # Redirections and variables are the shell's to complete.
  if [[ $3 == *[\<\>] || $2 == \$* ]]; then
    compopt -o bashdefault -o default 2>/dev/null
    return 0
  fi
  # Readline replaces only $2, which may be just the end of the word.
  ${name}_split "@{line%"$2"}"
  kept=@{words[@{#words[@]} - 1]} opening=$quote
  ${name}_split "$line"
  ${name}_find

  for ((i = 0; i < @{#values[@]}; i++)); do
    value=@{values[i]#"$kept"}
    # Type 63 only lists, so its entries can carry descriptions, one to a line.
    if [[ @{COMP_TYPE-} == 63 && @{#values[@]} -gt 1 ]]; then
      [[ @{abouts[i]} ]] && printf -v value '%-*s' $((@{COLUMNS:-80} / 2)) "$value  -- @{abouts[i]}"
    else
      [[ @{#values[@]} == 1 && $value == *[/=] ]] && compopt -o nospace 2>/dev/null
      ${name}_quote
    fi
    COMPREPLY+=("$value")
  done
  case $paths in
    file) compopt -o default 2>/dev/null ;;
    directory) compopt -o dirnames 2>/dev/null ;;
  esac
  return 0
}

complete -F ${name} ${isPlain(program) ? program : `-- ${singleQuote(program)}`}`;
}
