import { CALLBACK, functionName, shell } from "../protocol.js";

/**
 * A Nushell script that asks the program. It goes before the external completer that is already set, since an `extern`
 * would change how the line is parsed and would not know the program by its path.
 *
 * - Nushell hands over the words with their quotes, and a subexpression, an interpolation or `$env.NAME` in pieces.
 *   `_words` makes one word of each.
 * - It puts a value on the line as it is, so the value has its quotes and its space.
 * - Quotes keep Nushell from expanding `~`, so `_quote` writes the home folder out where it needs them.
 */
export function nuScript(program: string): string {
  const name = functionName(program);
  return shell`# nu completion for ${program}

def ${name}_words [spans: list<string>] {
  mut words = []
  mut depth = 0
  mut variable = false
  for span in $spans {
    if $variable {
      $words ++= [($env | get -o $span | default '' | to text)]
    } else if $depth == 0 and $span not-in ['$env' '$nu'] {
      $words ++= [(${name}_unquote $span)]
    }
    $variable = $depth == 0 and $span in ['$env' '$nu']
    if $span =~ r#'^([(\[]\s*|\$["'])$'# { $depth += 1 } else if $depth > 0 and $span =~ r#'^\s*[)\]"']$'# { $depth -= 1 }
  }
  $words
}

def ${name}_unquote [span: string] {
  $span | parse -r r#'"(?<double>(?:\\.|[^"\\])*)"?|'(?<single>[^']*)'?|${"`"}(?<tick>[^${"`"}]*)${"`"}?|(?<bare>[^"'${"`"}]+)'#
  | each {|it| [($it.double | default '' | str replace -ar '\\(.)' '$1') $it.single $it.tick $it.bare] | compact }
  | flatten | str join
}

def ${name}_quote [value: string, more: bool] {
  let text = if $value =~ r#'[\s"'${"`"}$|;#()\[\]{}<>*?\\]'# {
    $value | str replace -r '^~(?=/)' ('~' | path expand -n) | to json
  } else { $value }
  if $more { $text } else { $text + ' ' }
}

def ${name} [spans: list<string>] {
  let words = ${name}_words $spans
  let word = $words | last
  let program = if $words.0 starts-with '~' { $words.0 | path expand -n } else { $words.0 }
  let rows = '' | ^$program ${CALLBACK} -- ...($words | skip 1) | complete | get stdout | lines | parse "{kind}\t{value}\t{about}"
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
  | each {|it| {value: (${name}_quote $it.value $it.more), display_override: $it.value, description: $it.description?} }
}

$env.config.completions.external.completer = do {|other|
  {|spans|
    if (${name}_unquote $spans.0 | path basename) == ${JSON.stringify(program)} {
      try { ${name} $spans }
    } else if $other != null { do $other $spans }
  }
} $env.config.completions.external.completer`;
}
