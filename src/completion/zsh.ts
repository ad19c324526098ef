import { singleQuote } from "../inside.js";
import { CALLBACK, functionName, isPlain, shell } from "./protocol.js";

/** A zsh script that asks the program. It can be sourced, or saved as `_program` in a folder of `fpath`. */
export function zshScript(program: string): string {
  const name = functionName(program);
  // compdef would read an `=` or a leading dash in the name as its own syntax.
  const register = isPlain(program)
    ? `compdef ${name} ${program}`
    : `() { _comps[$1]=${name} } ${singleQuote(program)}`;
  return shell`#compdef ${program}

${name}() {
  local command=@{(Q)words[1]} current=$PREFIX line shown paths lead
  local -a fields closed closed_shown open open_shown layout
  local -i found=1
  [[ $command == \~/* ]] && command=$HOME@{command[2,-1]}
  [[ $compstate[quote] == \' ]] || current=@{(Q)@{:-$compstate[quote]$current$compstate[quote]}}
  for line in "@{(@f)$("$command" ${CALLBACK} -- "@{(@Q)words[2,CURRENT-1]}" "$current" 2>/dev/null </dev/null)}"; do
    fields=("@{(@ps:\t:)line}")
    case $fields[1] in
      word)
        # The lists are made here, since _describe would read colons and backslashes in them.
        shown=$fields[2]
        [[ -n $fields[3] ]] && shown+="  -- $fields[3]" && layout=(-l)
        if [[ $fields[2] == *[/=] ]]; then
          open+=("$fields[2]") open_shown+=("$shown")
        else
          closed+=("$fields[2]") closed_shown+=("$shown")
        fi
        ;;
      file | directory) paths=$fields[1] lead=$fields[2] ;;
    esac
  done
  compadd $layout -d closed_shown -a closed && found=0
  compadd $layout -S '' -d open_shown -a open && found=0
  if (( found )) && [[ -n $paths ]]; then
    compset -p $#lead
    if [[ $paths == file ]]; then _files && found=0; else _files -/ && found=0; fi
  fi
  return found
}

(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
${register}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${name} "$@"; fi`;
}
