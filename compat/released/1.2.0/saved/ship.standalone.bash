# bash completion for ship
# shellcheck shell=bash

# shellcheck disable=SC2016,SC1003,SC1112,SC2088
# Describes the option or parameter with a number.
_weaver_ship_field() {
  case $1 in
    0) offered=('-h' '--help') aliases=('--usage') negations='  ' about='Show this help page.' takes='' parts=(0) finishes='0' extent='' accepts='' most=1 min=0 max=1000000000 choices=('true' '' 'false' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    1) offered=('-V' '--version') aliases=() negations='  ' about='Show the version.' takes='' parts=(1) finishes='1' extent='' accepts='' most=1 min=0 max=1000000000 choices=('true' '' 'false' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    2) offered=('--config') aliases=() negations='  ' about='Read settings from a file.' takes='next' parts=(2) finishes='2' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=() separator='' files='file' declared='1' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    3) offered=('--dotenv') aliases=() negations='  ' about='Read variables from a file.' takes='next' parts=(3) finishes='3' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=() separator='' files='file' declared='1' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    4) offered=('--completion') aliases=() negations='  ' about='Print a script that sets up TAB completion.' takes='next' parts=(4) finishes='4' extent='' accepts='' most=1 min=0 max=1000000000 choices=('bash' '' 'zsh' '' 'fish' '' 'nu' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    5) offered=('--manual') aliases=() negations='  ' about='Show the manual. The format can be left out.' takes='next' parts=(5) finishes='5' extent='' accepts='' most=1 min=0 max=1000000000 choices=('plain' '' 'ansi' '' 'markdown' '' 'html' '' 'man' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    6) offered=('--manual-verbosity') aliases=() negations='  ' about='How much the manual says.' takes='next' parts=(6) finishes='6' extent='' accepts='' most=1 min=0 max=1000000000 choices=('terse' '' 'short' '' 'details' '' 'full' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    7) offered=('--manual-search') aliases=() negations='  ' about='Show the parts of the manual that hold this text.' takes='next' parts=(7) finishes='7' extent='' accepts='' most=1 min=0 max=1000000000 choices=() separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    8) offered=('-r' '--region') aliases=() negations='  ' about='Where to ship.' takes='next' parts=(8) finishes='8' extent='' accepts='' most=1 min=0 max=1000000000 choices=('eu-west' '' 'us-east' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    9) offered=('--tag') aliases=() negations='  ' about='' takes='next' parts=(9) finishes='9' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=() separator='' files='file' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    10) offered=('--cache' '--no-cache') aliases=() negations=' --no-cache ' about='' takes='' parts=(10) finishes='10' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=('true' '' 'false' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    11) offered=('--base' '--no-base') aliases=() negations=' --no-base ' about='' takes='next' parts=(11) finishes='11' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=() separator='' files='file' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    12) offered=('--mirror') aliases=() negations='  ' about='' takes='next' parts=(12) finishes='12' extent='' accepts='' most=1 min=0 max=1000000000 choices=() separator='' files='file' declared='' endings='' divider='' closing='' ends='' turns=() renews=() renews=(12 13) most=1000000000 ;;
    13) offered=('--via') aliases=() negations='  ' about='' takes='next' parts=(13) finishes='13' extent='' accepts='' most=1 min=0 max=1000000000 choices=('ssh' '' 'https' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    14) offered=() aliases=() negations='  ' about='What to push.' takes='' parts=(14) finishes='14' extent='' accepts='' most=1 min=0 max=1000000000 choices=() separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    15) offered=('--number') aliases=() negations='  ' about='' takes='next' parts=(15) finishes='15' extent='' accepts='' most=1 min=0 max=1000000000 choices=() separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    16) offered=() aliases=() negations='  ' about='' takes='' parts=(16) finishes='16' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=() separator='' files='file' declared='' endings='' divider='' closing='' ends='' turns=() renews=() turns=('17 -' '-') loop=1 ;;
    17) offered=() aliases=() negations='  ' about='' takes='' parts=(17) finishes='17' extent='' accepts='' most=1 min=0 max=1000000000 choices=('open' '' 'closed' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    18) offered=('--codec') aliases=() negations='  ' about='' takes='next' parts=(18) finishes='18' extent='' accepts='' most=1 min=0 max=1000000000 choices=('gzip' '' 'zstd' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    19) offered=() aliases=() negations='  ' about='' takes='' parts=(19) finishes='19' extent='' accepts='' most=1000000000 min=0 max=1000000000 choices=() separator='' files='file' declared='' endings='' divider='' closing='' ends='' turns=() renews=() renews=(18) turns=('20') loop=0 ;;
    20) offered=() aliases=() negations='  ' about='' takes='' parts=(20) finishes='20' extent='' accepts='' most=1 min=0 max=1000000000 choices=() separator='' files='file' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
    21) offered=('--optimize') aliases=() negations='  ' about='' takes='' parts=(21) finishes='21' extent='' accepts='' most=1 min=0 max=1000000000 choices=('true' '' 'false' '') separator='' files='' declared='' endings='' divider='' closing='' ends='' turns=() renews=() ;;
  esac
}
# shellcheck disable=SC2016,SC1003,SC1112,SC2088
# Describes the command with a number.
_weaver_ship_command() {
  case $1 in
    0) scope=(8 9 10 11 0 1 2 3 4 5 6 7) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 ' before=() parameters=() rest='' children=('push' '1' 'send' '1' 'find' '2' 'pack' '3' 'make' '4') external='' standby='' listed=('push' 'Push a branch.' 'find' '' 'pack' '' 'make' '' 'help' 'Show the help page of a command.') clashes='' chain='' ;;
    1) scope=(8 9 10 11 0 1 2 3 4 5 6 7 12 13) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 --mirror=12 --via=13 ' before=() parameters=(14) rest='' children=() external='' standby='' listed=() clashes='' chain='' ;;
    2) scope=(8 9 10 11 0 1 2 3 4 5 6 7 15) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 --number=15 ' before=() parameters=(16) rest='' children=() external='' standby='' listed=() clashes='  ' chain='' ;;
    3) scope=(8 9 10 11 0 1 2 3 4 5 6 7 18) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 --codec=18 ' before=() parameters=(19) rest='' children=() external='' standby='' listed=() clashes='' chain='' ;;
    4) scope=(8 9 10 11 0 1 2 3 4 5 6 7) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 ' before=() parameters=() rest='' children=('clean' '5' 'build' '6') external='' standby='' listed=('clean' '' 'build' '' 'help' 'Show the help page of a command.') clashes='' chain='' ;;
    5) scope=(8 9 10 11 0 1 2 3 4 5 6 7) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 ' before=() parameters=() rest='' children=() external='' standby='' listed=() clashes='' chain=4 fresh=() needs=() stride=1 ;;
    6) scope=(8 9 10 11 0 1 2 3 4 5 6 7 21) names=' -r=8 --region=8 --zone=8 --tag=9 --cache=10 --no-cache=10 --base=11 --no-base=11 -h=0 --help=0 --usage=0 -V=1 --version=1 --config=2 --dotenv=3 --completion=4 --manual=5 --manual-verbosity=6 --manual-search=7 --optimize=21 ' before=() parameters=() rest='' children=() external='' standby='' listed=() clashes='' chain=4 fresh=(21) needs=() stride=1 ;;
  esac
}

# Forgets the uses of the options with these numbers, for a new group or the next command of a chain.
_weaver_ship_forget() {
  local each
  for each in "$@"; do unset "uses[$each]" "counts[$each]"; done
}

# Counts a use of the option just described.
_weaver_ship_use() {
  _weaver_ship_forget "${renews[@]}"
  ((uses[id] += 1))
}

# Lets the commands of a chain be named again, if the present one has the words that it needs.
_weaver_ship_go_on() {
  [[ $chain ]] && ((filled >= ${needs[position]:-0} && filled % stride == 0)) || return 0
  local above=$chain full=$((position >= ${#parameters[@]}))
  local scope names before parameters rest children external standby listed clashes chain needs stride fresh
  _weaver_ship_command "$above"
  all_children=("${children[@]}") all_listed=("${listed[@]}")
  ((full)) && outside=$external
}

# Offers the values of the parameter $1, or of those in the forms or the group that it stands for.
_weaver_ship_turn() {
  local each ids turn=$filled count=${#turns[@]}
  ((count)) || { _weaver_ship_values "$1" ''; return; }
  ((turn < count)) || turn=$((loop + (turn - loop) % (count - loop)))
  IFS=' ' read -ra ids <<<"${turns[turn]}"
  for each in "${ids[@]}"; do
    if [[ $each != - ]]; then
      _weaver_ship_values "$each" ''
    elif [[ -z $ended$word && ${#all_listed[@]} == 0 ]]; then
      _weaver_ship_options long
    fi
  done
  # A word that only another form takes must not hide the files.
  certain+=$paths
  _weaver_ship_field "$1"
}

# Enters the command $1.
_weaver_ship_enter() {
  _weaver_ship_command "$1"
  [[ $chain ]] && position=0 filled=0 && _weaver_ship_forget "${fresh[@]}"
  valid=$names valid_ids=("${scope[@]}")
  _weaver_ship_reach "$1" 0
}

# Finds what may follow the command $1 and $2 of its parameters: subcommands, its default's too, and a pending parameter.
_weaver_ship_reach() {
  local next=$1 taken=$2
  all_children=() all_listed=() pending=() outside=''
  while [[ $next ]]; do
    _weaver_ship_command "$next"
    if ((taken < ${#before[@]})); then
      pending=("${before[taken]}" "$next" $((taken + 1)))
      return
    fi
    all_children+=("${children[@]}") all_listed+=("${listed[@]}") outside=$external next=$standby taken=0
  done
}

# Sets child to the number of the subcommand named $1.
_weaver_ship_child() {
  local at
  for ((at = 0; at < ${#all_children[@]}; at += 2)); do
    [[ ${all_children[at]} == "$1" ]] && child=${all_children[at + 1]} && return 0
  done
  return 1
}

# Describes the option spelled $1, and sets id to its number.
_weaver_ship_option() {
  local spelled=$1 meant='' spelling
  if [[ $valid =~ " $1="([0-9]+) ]]; then
    meant=${BASH_REMATCH[1]}
  elif [[ $abbreviations && $1 == --?* ]]; then
    for id in "${valid_ids[@]}"; do
      _weaver_ship_field "$id"
      for spelling in "${offered[@]}" "${aliases[@]}"; do
        [[ $spelling == "$1"* && $valid == *" $spelling=$id "* ]] || continue
        [[ $meant && $meant != "$id" ]] && return 1
        meant=$id spelled=$spelling
      done
    done
  fi
  [[ $meant ]] || return 1
  id=$meant
  _weaver_ship_field "$id"
  [[ $negations == *" $spelled "* ]] && takes='' ends=''
  return 0
}

# Whether the whole of the word $1 is options.
_weaver_ship_is_options() {
  local at
  _weaver_ship_option "${1%%=*}" && return 0
  [[ $1 == -[!-]* ]] || return 1
  for ((at = 1; at < ${#1}; at++)); do
    _weaver_ship_option "-${1:at:1}" || return 1
    [[ $takes ]] && break
  done
  return 0
}

# Starts a value of the option just described. $1 is set if its first word is at hand.
_weaver_ship_start() {
  if [[ $takes == next || ($takes && $1) ]]; then
    owed+=("${parts[@]}")
    [[ $1 ]] && _weaver_ship_take
  else
    [[ $takes && $extent == detached ]] && open=$id
    ended+=$ends
  fi
}

# Gives a word to the option that is owed one.
_weaver_ship_take() {
  _weaver_ship_field "${owed[0]}"
  owed=("${owed[@]:1}")
  [[ $finishes ]] || return
  ((counts[finishes] += 1))
  [[ $extent == variadic ]] && ((counts[finishes] < max)) && open=$finishes
  ended+=$ends
}

# Reads the word $1 as options, and fails if it is none. $2 is set if it needs no dash.
_weaver_ship_read_options() {
  local at
  if _weaver_ship_option "${1%%=*}"; then
    _weaver_ship_use
    _weaver_ship_start "${1//[!=]/}"
  elif [[ $2 && $1 == [!-]* ]]; then
    for ((at = 0; at < ${#1}; at++)); do
      _weaver_ship_option "-${1:at:1}" && _weaver_ship_use && _weaver_ship_start ''
    done
  elif [[ $1 != -?* || $1 == -[0-9.]* ]] || _weaver_ship_child "$1"; then
    return 1
  elif [[ $1 != --* ]]; then
    for ((at = 1; at < ${#1}; at++)); do
      _weaver_ship_option "-${1:at:1}" || break
      _weaver_ship_use
      _weaver_ship_start "${1:at+1}"
      [[ $takes ]] && break
    done
  fi
  return 0
}

# Whether the list just described refuses the word $1.
_weaver_ship_refuses() {
  local at
  ((filled < max)) || return 0
  [[ $accepts == number ]] && [[ ! $1 =~ ^[-+]?\.?[0-9] ]] && return 0
  [[ $accepts == choice ]] || return 1
  for ((at = 0; at < ${#choices[@]}; at += 2)); do [[ ${choices[at]} == "$1" ]] && return 1; done
  return 0
}

# Reads the word $1 as a subcommand or a parameter.
_weaver_ship_read_positional() {
  if [[ -z $ended ]] && _weaver_ship_child "$1"; then
    _weaver_ship_enter "$child"
    return
  elif ((${#pending[@]})); then
    _weaver_ship_reach "${pending[1]}" "${pending[2]}"
    return
  fi
  [[ -z $ended && $1 == help && ${#parameters[@]} == 0 ]] && return
  [[ -z $ended && $outside ]] && _weaver_ship_enter "$outside" && ended=1
  all_children=() all_listed=() outside=''
  [[ $ended && $rest ]] && return
  while ((position < ${#parameters[@]})); do
    _weaver_ship_field "${parameters[position]}"
    if [[ $extent == refused ]] && ((position + 1 < ${#parameters[@]})) && _weaver_ship_refuses "$1"; then
      ((position += 1, filled = 0))
      continue
    elif [[ $closing && $closing == "$1" ]]; then
      ((position += 2, filled = 0))
    elif ((most == 1)); then
      ((position += 1))
    else
      ((filled += 1))
      ((${#turns[@]})) && ((filled % ${#turns[@]} == 0)) && _weaver_ship_forget "${renews[@]}"
    fi
    ended+=$ends
    return
  done
}

# Offers the word $1 with the description $2, if it fits and is new.
_weaver_ship_offer() {
  [[ $1 == "$word"* && $seen != *$'\n'"$1"$'\n'* ]] || return
  [[ $1 == *[/=] ]] && more[${#values[@]}]=1
  values+=("$1") abouts+=("$2") seen+=$1$'\n'
}

# Offers the values of the field $1, for a word in which they start after $2.
_weaver_ship_values() {
  local start=$2 at
  _weaver_ship_field "$1"
  [[ $separator && ${word#"$start"} == *"$separator"* ]] && start=${word%"$separator"*}$separator
  for ((at = 0; at < ${#choices[@]}; at += 2)); do _weaver_ship_offer "$start${choices[at]}" "${choices[at + 1]}"; done
  [[ $files ]] || return
  [[ $divider && ${word#"$start"} == *"$divider"* ]] && start=${word%"$divider"*}$divider
  if [[ $paths != file ]]; then
    paths=$files lead=$start extensions=$endings
  elif [[ $files == file ]]; then
    extensions=${extensions:+${endings:+$extensions/$endings}}
  fi
  certain+=$declared
}

# Offers the values of the option that ends a group of short ones.
_weaver_ship_group() {
  local at
  _weaver_ship_option "$word" && return
  for ((at = 1; at < ${#word}; at++)); do
    _weaver_ship_option "-${word:at:1}" || return
    [[ $takes ]] || continue
    ((at + 1 < ${#word})) && _weaver_ship_values "$id" "${word:0:at+1}"
    return
  done
}

# Offers the values of each parameter that the word may be for.
_weaver_ship_parameters() {
  local at trailing=''
  for ((at = position; at < ${#parameters[@]}; at++, filled = 0)); do
    _weaver_ship_field "${parameters[at]}"
    [[ -z $extent || $filled -lt $max ]] && _weaver_ship_turn "${parameters[at]}"
    [[ $extent == leading ]] && trailing=1
    [[ $extent$trailing && $filled -ge $min ]] || break
  done
}

# Offers those of the spellings after $1 that the option just described still has. $1 is as for _options.
_weaver_ship_spellings() {
  local spelling status=1
  for spelling in "${@:2}"; do
    [[ $spelling == "$word"* && $valid == *" ${spelling%=}=$id "* ]] || continue
    [[ ($1 == long && $spelling == -?) || ($1 == letters && $spelling != -?) ]] && continue
    [[ $1 == letters ]] && spelling=${spelling:1}
    _weaver_ship_offer "$spelling" "$about"
    status=0
  done
  return $status
}

# Offers options by any name, by their long names, or as letters, as $1 says.
_weaver_ship_options() {
  local other used
  for id in "${valid_ids[@]}"; do
    _weaver_ship_field "$id"
    used=${uses[id]:-0}
    [[ $extent == variadic ]] && used=${counts[id]:-0}
    ((used < most)) || continue
    for other in "${!uses[@]}"; do [[ $clashes == *" $other:$id "* ]] && continue 2; done
    _weaver_ship_spellings "$1" "${offered[@]}" || _weaver_ship_spellings "$1" "${aliases[@]}"
  done
}

# Files that are only likely would bury the words.
_weaver_ship_find() {
  local certain=''
  _weaver_ship_scan
  [[ $certain || ${#values[@]} == 0 ]] || paths=''
}

_weaver_ship_scan() {
  local turns loop renews divider endings declared reads_files=''
  local offered aliases negations about takes parts finishes extent accepts most min max choices separator files closing ends
  local scope names before parameters rest children external standby listed clashes chain needs stride fresh
  local valid valid_ids all_children all_listed pending outside child word id at was_open seen=$'\n'
  local uses=() counts=() owed=() open='' ended='' position=0 filled=0
  local abbreviations='' dashless=''
  _weaver_ship_enter 0
  for word in "${words[@]:1:${#words[@]} - 2}"; do
    was_open=$open open=''
    if ((${#owed[@]})) && [[ $word != -- ]] && ! _weaver_ship_is_options "$word"; then
      _weaver_ship_take
      continue
    fi
    owed=()
    if [[ $was_open && ($word != -?* || $word == -[0-9.]*) ]] && ! _weaver_ship_is_options "$word" && ! _weaver_ship_child "$word"; then
      _weaver_ship_field "$was_open"
      _weaver_ship_start 1
    elif [[ -z $ended && $word == -- ]]; then
      ended=1
    elif [[ $ended ]] || ! _weaver_ship_read_options "$word" "$dashless"; then
      _weaver_ship_read_positional "$word"
    fi
    dashless=''
    _weaver_ship_go_on
  done

  word=${words[${#words[@]} - 1]}
  if ((${#owed[@]})); then
    _weaver_ship_values "${owed[0]}" ''
    return
  elif [[ $ended ]]; then
    all_listed=()
  elif [[ $word == *=* ]] && _weaver_ship_option "${word%%=*}"; then
    [[ $takes ]] && _weaver_ship_values "$id" "${word%%=*}="
    return
  fi
  for ((at = 0; at < ${#all_listed[@]}; at += 2)); do _weaver_ship_offer "${all_listed[at]}" "${all_listed[at + 1]}"; done
  if [[ -z $ended && $word == -* && $word != -[0-9.]* ]]; then
    [[ $word == -[!-]* ]] && _weaver_ship_group
  elif [[ -z $ended && $reads_files && $word == @* && $word != @@* ]]; then
    paths='file' lead=@ certain=1
  elif [[ $dashless ]]; then
    [[ $word ]] || _weaver_ship_options letters
  elif [[ $open ]]; then
    _weaver_ship_values "$open" ''
  elif ((${#pending[@]})); then
    _weaver_ship_values "${pending[0]}" ''
  elif [[ $ended && $rest ]]; then
    _weaver_ship_values "$rest" ''
  elif ((position < ${#parameters[@]})); then
    _weaver_ship_parameters
  elif [[ -z $ended$word && ${#all_listed[@]} == 0 ]]; then
    _weaver_ship_options long
  fi
  [[ -z $ended && $word ]] && _weaver_ship_options any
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
