import { shell, singleQuote } from "../protocol.js";

/**
 * The bash functions between a line's text and its words. COMP_WORDS will not do, because bash breaks words at `=`
 * and `:`, and COMP_WORDBREAKS is shared by all programs. None of them runs anything that is on the line.
 *
 * - `_split` sets `words`, without quoting or redirections and with plain variables expanded. `word` is the last,
 *   `quote` the quote left open, and `target` is set if the word is a redirection's. A substitution stays as its text.
 * - `_unalias` expands an alias in `words`, and drops what it puts before the program, such as `sudo`.
 * - `_quote` writes `value` for the quote that is open. A leading `~/` stays for the shell to expand.
 */
export function bashWords(name: string, program: string): string {
  return shell`${name}_split() {
  local text=$1 started='' depth=0 inner='' character next variable i
  local expands='^[$](([[:alpha:]_][[:alnum:]_]*)|\{([[:alpha:]_][[:alnum:]_]*)\})'
  words=() word='' quote='' target=''
  for ((i = 0; i < @{#text}; i++)); do
    character=@{text:i:1} next=@{text:i+1:1}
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
    elif [[ $character == \$ && @{text:i:256} =~ $expands ]]; then
      variable=@{BASH_REMATCH[2]}@{BASH_REMATCH[3]}
      i=$((i + @{#BASH_REMATCH[0]} - 1)) word+=@{!variable-} started=1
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

${name}_unalias() {
  local seen=' ' meaning after word quote target i
  while [[ $seen != *" @{words[0]} "* ]] && meaning=$(alias -- "@{words[0]}" 2>/dev/null); do
    seen+="@{words[0]} " after=("@{words[@]:1}")
    ${name}_split "$meaning"
    ${name}_split "@{word#*=} "
    unset "words[@{#words[@]} - 1]"
    for ((i = 0; i < @{#words[@]}; i++)); do
      [[ @{words[i]##*/} == ${singleQuote(program)} ]] && words=("@{words[@]:i}") && break
    done
    words+=("@{after[@]}")
  done
}

${name}_quote() {
  local special home='' close_single="'\\''" close_double='"\!"'
  if [[ $quote == \' ]]; then
    value=@{value//\'/"$close_single"}
  elif [[ $quote == \" ]]; then
    for special in \\ \" $ \`; do value=@{value//"$special"/"\\$special"}; done
    value=@{value//!/"$close_double"}
  else
    [[ $value == \~/* ]] && home=@{value:0:2} value=@{value:2}
    [[ $value ]] && printf -v value %q "$value"
    value=$home$value
  fi
}`;
}
