# nu completion for ship

def _weaver_ship_words [spans: list<string>] {
  mut words = []
  mut depth = 0
  mut variable = false
  for span in $spans {
    if $variable {
      $words ++= [($env | get -o $span | default '' | to text)]
    } else if $depth == 0 and $span not-in ['$env' '$nu'] {
      $words ++= [(_weaver_ship_unquote $span)]
    }
    $variable = $depth == 0 and $span in ['$env' '$nu']
    if $span =~ r#'^([(\[]\s*|\$["'])$'# { $depth += 1 } else if $depth > 0 and $span =~ r#'^\s*[)\]"']$'# { $depth -= 1 }
  }
  $words
}

def _weaver_ship_unquote [span: string] {
  $span | parse -r r#'"(?<double>(?:\\.|[^"\\])*)"?|'(?<single>[^']*)'?|`(?<tick>[^`]*)`?|(?<bare>[^"'`]+)'#
  | each {|it| [($it.double | default '' | str replace -ar '\\(.)' '$1') $it.single $it.tick $it.bare] | compact }
  | flatten | str join
}

def _weaver_ship_quote [value: string, more: bool] {
  let text = if $value =~ r#'[\s"'`$|;#()\[\]{}<>*?\\]'# {
    $value | str replace -r '^~(?=/)' ('~' | path expand -n) | to json
  } else { $value }
  if $more { $text } else { $text + ' ' }
}

def _weaver_ship [spans: list<string>] {
  let words = _weaver_ship_words $spans
  let word = $words | last
  let program = if $words.0 starts-with '~' { $words.0 | path expand -n } else { $words.0 }
  let rows = '' | ^$program --completion=words -- ...($words | skip 1) | complete | get stdout | lines | parse "{kind}\t{value}\t{about}"
  let more = $rows | where kind == more | get value
  let paths = $rows | where kind in [file directory] | each {|row|
    let folder = $word | str substring ($row.value | str length).. | str replace -r '[^/]*$' ''
    let before = $row.value + $folder
    let start = $word | str substring ($before | str length)..
    let endings = $row.about | split row '/'
    try { ls -a ($folder + '.' | path expand) } catch { [] } | each {|entry|
      let base = $entry.name | path basename
      if not ($base starts-with $start) or ($start == '' and $base starts-with '.') {
      } else if ($entry.name | path expand | path type) == dir {
        {value: $"($before)($base)/", more: true}
      } else if $row.kind == file and ($endings | any {|ending| $base | str ends-with --ignore-case $ending }) {
        {value: ($before + $base), more: false}
      }
    }
  } | flatten
  $rows | where kind == word | each {|row| {value: $row.value, description: $row.about, more: ($row.value in $more)} }
  | append $paths | uniq-by value
  | each {|it| {value: (_weaver_ship_quote $it.value $it.more), display_override: $it.value, description: $it.description?} }
}

$env.config.completions.external.completer = do {|other|
  {|spans|
    if (_weaver_ship_unquote $spans.0 | path basename) == "ship" {
      try { _weaver_ship $spans }
    } else if $other != null { do $other $spans }
  }
} $env.config.completions.external.completer
