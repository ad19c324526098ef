import { CALLBACK, functionName, isPlain, shell } from "./protocol.js";

/** A fish script that asks the program. */
export function fishScript(program: string): string {
  const name = functionName(program);
  const quoted = isPlain(program) ? program : `'${program.replace(/['\\]/g, "\\$&")}'`;
  return shell`# fish completion for ${program}

function ${name}
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    # A word with an open quote unescapes once the quote is closed.
    set -l current (string unescape -- "$typed"; or string unescape -- "$typed'"; or string unescape -- "$typed\"")
    set -l program (string replace -r -- '^~/' "$HOME/" $words[1])
    type -q -- $program; or return
    set -l found
    for line in ($program ${CALLBACK} -- $words[2..-1] "$current" 2>/dev/null </dev/null)
        set -l fields (string split -- \t $line)
        set -l rest (string sub -s (math (string length -- "$fields[2]") + 1) -- "$current")
        switch $fields[1]
            case word
                set found 1
                printf '%s\t%s\n' $fields[2] "$fields[3]"
            case file directory
                test -n "$found"; and continue
                # A command without completions of its own gets files.
                for entry in (complete -C "${name}_files "(string escape -n -- "$rest" | string replace -r '^\\\\~' '~'))
                    if test $fields[1] = file; or string match -qr -- '/(\t|$)' $entry
                        printf '%s%s\n' "$fields[2]" $entry
                    end
                end
        end
    end
end

complete -c ${quoted} -e
complete -c ${quoted} -f -a '(${name})'`;
}
