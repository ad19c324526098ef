import { CALLBACK, functionName, shell } from "./protocol.js";

/** A Nushell script that asks the program. */
export function nuScript(program: string): string {
  const name = functionName(program);
  return shell`# nu completion for ${program}

def ${name} [spans: list<string>] {
  ^$spans.0 ${CALLBACK} -- ...($spans | skip 1) | complete | get stdout | lines | parse "word\t{value}\t{description}"
}

$env.config.completions.external.completer = do {|other|
  {|spans| if ($spans.0 | path basename) == ${JSON.stringify(program)} { ${name} $spans } else if $other != null { do $other $spans } }
} $env.config.completions.external.completer`;
}
