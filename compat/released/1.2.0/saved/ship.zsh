#compdef ship

_weaver_ship() {
  local current=$PREFIX line value more paths lead endings
  local -a typed given lines fields shown how expl
  local -i found=1
  typed=("${(@)words[1,CURRENT-1]}")
  [[ -o complete_aliases && -n $aliases[$words[1]] ]] && typed[1]=(${(z)aliases[$words[1]]})
  for value in "$typed[@]"; do
    if [[ $value == *\$* && $value != *[\(\`\[:?=]* ]]; then eval "value=$value"; else value=${(Q)value}; fi
    given+=("$value")
  done
  while [[ $given[1] == [[:IDENT:]]##=* ]]; do shift given; done
  [[ $given[1] == \~/* ]] && given[1]=$HOME${given[1]:1}
  [[ $compstate[quote] == \' ]] || current=${(Q)${:-$compstate[quote]$current$compstate[quote]}}
  _description values expl value
  lines=("${(@f)$(WEAVER_COMPLETION=${_matcher:+loose} "$given[1]" --completion=words -- "${(@)given[2,-1]}" "$current" 2>/dev/null </dev/null)}")
  fields=("${(@ps:\t:)${(@M)lines:#(file|directory)$'\t'*$'\t'*}[-1]}")
  paths=$fields[1] lead=$fields[2] endings=$fields[3]
  for line in "$lines[@]"; do
    fields=("${(@ps:\t:)line}")
    (( $#fields == 3 )) || continue
    case $fields[1] in
      word)
        value=$fields[2] shown=("$fields[2]${fields[3]:+  -- $fields[3]}") how=(${fields[3]:+-l})
        [[ -n $more ]] && how+=(-S '')
        [[ $value == \~/* && -z $compstate[quote] ]] && how+=(-Q) value=\~${(q)value[2,-1]}
        more=
        [[ -n $paths && $value == */ && -d ${value#$lead} ]] && continue
        compadd "$expl[@]" "$how[@]" -d shown -- "$value" && found=0
        ;;
      more) more=1 ;;
    esac
  done
  if [[ -n $paths ]]; then
    compset -P "${(b)lead}" || compset -P "${(b)${(q)lead}}" || compset -p $#lead
    _description files expl $paths
    if [[ $paths == directory ]]; then
      _path_files "$expl[@]" -/
    elif [[ -n $endings ]]; then
      _path_files "$expl[@]" -/ -g "(#i)*(${${(b)endings}//\//|})(-^/)"
    else
      _files
    fi && found=0
  fi
  return found
}

(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
compdef _weaver_ship ship
if [[ $zsh_eval_context[-1] == (loadautofunc|shfunc) ]]; then _weaver_ship "$@"; fi
