# bash completion for ship
# shellcheck shell=bash

_weaver_ship_find() {
  local command=${words[0]} line kind value
  [[ $command == \~/* ]] && command=$HOME${command:1}
  while IFS= read -r line; do
    [[ $line == *$'\t'*$'\t'* ]] || continue
    kind=${line%%$'\t'*} line=${line#*$'\t'}
    value=${line%%$'\t'*} line=${line#*$'\t'}
    case $kind in
      word) values+=("$value") abouts+=("$line") ;;
      more) more[${#values[@]}]=1 ;;
      file | directory) paths=$kind lead=$value extensions=$line ;;
    esac
  done < <("$command" --completion=words -- "${words[@]:1}" 2>/dev/null </dev/null)
}

_weaver_ship_split() {
  local text=$1 started='' depth=0 inner='' character next variable i
  local expands='^[$](([[:alpha:]_][[:alnum:]_]*)|\{([[:alpha:]_][[:alnum:]_]*)\})'
  words=() word='' quote='' target=''
  for ((i = 0; i < ${#text}; i++)); do
    character=${text:i:1} next=${text:i+1:1}
    if ((depth)); then
      word+=$character
      case $inner$character in
        \\ | \"\\) i=$((i + 1)) word+=$next ;;
        \"\" | \'\') inner='' ;;
        [\"\']) inner=$character ;;
        \() depth=$((depth + 1)) ;;
        \)) depth=$((depth - 1)) ;;
      esac
    elif [[ $character == "$quote" ]]; then
      quote=''
    elif [[ $quote == \' ]]; then
      word+=$character
    elif [[ $character == \\ && (-z $quote || $next == [\"\\$\`] || -z $next) ]]; then
      i=$((i + 1))
      [[ $next == $'\n' ]] || word+=$next started=1
    elif [[ $character$next == \$\( || $quote$character$next == [\<\>]\( ]]; then
      i=$((i + 1)) word+=$character$next depth=1 started=1
    elif [[ $character == \$ && ${text:i:256} =~ $expands ]]; then
      variable=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
      i=$((i + ${#BASH_REMATCH[0]} - 1)) word+=${!variable-} started=1
    elif [[ -z $quote && $character == [\"\'] ]]; then
      quote=$character started=1
    elif [[ -z $quote && $character == [[:space:]\<\>\&] ]]; then
      [[ $character == [\<\>] && $word != *[!0-9]* ]] && started=''
      [[ $started && -z $target ]] && words+=("$word")
      [[ $started ]] && target=''
      [[ $character == [\<\>] ]] && target=1
      word='' started=''
    else
      word+=$character started=1
    fi
  done
  words+=("$word")
}

_weaver_ship_unalias() {
  local seen=' ' meaning after word quote target i
  while [[ $seen != *" ${words[0]} "* ]] && meaning=$(alias -- "${words[0]}" 2>/dev/null); do
    seen+="${words[0]} " after=("${words[@]:1}")
    _weaver_ship_split "$meaning"
    _weaver_ship_split "${word#*=} "
    unset "words[${#words[@]} - 1]"
    for ((i = 0; i < ${#words[@]}; i++)); do
      [[ ${words[i]##*/} == 'ship' ]] && words=("${words[@]:i}") && break
    done
    words+=("${after[@]}")
  done
}

_weaver_ship_quote() {
  local special home='' close_single="'\\''" close_double='"\!"'
  if [[ $quote == \' ]]; then
    value=${value//\'/"$close_single"}
  elif [[ $quote == \" ]]; then
    for special in \\ \" $ \`; do value=${value//"$special"/"\\$special"}; done
    value=${value//!/"$close_double"}
  else
    [[ $value == \~/* ]] && home=${value:0:2} value=${value:2}
    [[ $value ]] && printf -v value %q "$value"
    value=$home$value
  fi
}

_weaver_ship_paths() {
  local real=${word:${#lead}} entry
  [[ $real == \~/* ]] && real=$HOME${real:1}
  while IFS= read -rd '' entry; do
    entry=$word${entry:${#real}}
    [[ $entry == "${values[0]-}" ]] && continue
    [[ $entry == */ ]] && more[${#values[@]}]=1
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
        for ending in "${endings[@]:-}"; do [[ $entry == *"$ending" ]] && printf '%s\0' "$entry" && break; done
      fi
    done
  )
}

_weaver_ship() {
  local line=${COMP_LINE:0:COMP_POINT} typed=$2 words word quote target kept value i space=''
  local values=() abouts=() more=() paths='' lead='' extensions='' variable='\$\{?[[:alnum:]_]*$'
  COMPREPLY=()
  _weaver_ship_split "${line%"$2"}"
  kept=$word
  _weaver_ship_split "$line"
  if [[ $quote != \' && $2 =~ $variable && $2 != *\\${BASH_REMATCH[0]} ]]; then
    compopt -o bashdefault 2>/dev/null
    return 0
  elif [[ $target ]]; then
    paths='file'
  else
    _weaver_ship_unalias
    _weaver_ship_find
  fi
  if [[ $paths ]]; then
    [[ $paths == file ]] && value=default || value=dirnames
    [[ ${#values[@]}$extensions == 0 && $lead == "$kept" ]] && compopt -o "$value" 2>/dev/null && return 0
    _weaver_ship_paths
  fi

  [[ $quote != \' && ${typed##*[!\\]} == \\ ]] && typed=${typed%?}
  if [[ ${#values[@]} == 1 && ${more[0]-} ]]; then
    compopt -o nospace 2>/dev/null
  elif ! type compopt &>/dev/null; then
    space=' '
  fi
  for ((i = 0; i < ${#values[@]}; i++)); do
    if [[ ${COMP_TYPE-} == 63 && ${#values[@]} -gt 1 ]]; then
      value=${values[i]#"$kept"}
      ((i < ${#abouts[@]})) || value=${values[i]#"$lead"} value=${value#"${value%/?*}"/}
      [[ ${abouts[i]-} ]] && printf -v value '%-*s' $((${COLUMNS:-80} / 2)) "$value  -- ${abouts[i]}"
    else
      value=${values[i]:${#word}}
      _weaver_ship_quote
      value=$typed$value
      [[ $quote && $value == "$quote"* ]] && value=$quote$value
      [[ ${#values[@]} == 1 ]] && value+=${quote:-$space}
    fi
    COMPREPLY+=("$value")
  done
  return 0
}

complete -F _weaver_ship ship
type compopt &>/dev/null || complete -o nospace -o bashdefault -F _weaver_ship ship
