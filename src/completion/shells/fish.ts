import { CALLBACK, functionName, isPlain, shell } from "../protocol.js";

/**
 * A fish script that asks the program.
 *
 * - `commandline -o` would give a redirection's target as a word, so redirections are cut from the text first.
 * - `_expand` replaces plain variables and a leading `~/`. Nothing on the line runs.
 * - A word with an open quote unescapes once the quote is closed.
 * - Files are what fish offers for a command that has no completions of its own.
 * - Fish adds a space to a lone candidate unless it ends with one of a few marks, so an unfinished one gets a twin.
 */
export function fishScript(program: string): string {
  const name = functionName(program);
  const quoted = isPlain(program) ? program : `'${program.replace(/['\\]/g, "\\$&")}'`;
  return shell`# fish completion for ${program}

function ${name}_expand -a word
    for variable in (string match -arg -- '\$(\w+)' $word)
        set -q $variable; and set word (string replace -- "\$$variable" "$$variable" $word)
    end
    string replace -r -- '^~(?=/)' "$HOME" $word
end

function ${name}
    set -l typed (commandline -ct)
    set -l text (commandline -pc | string collect)
    set -l piece '\\\\.|\'(?:\\\\.|[^\'])*\'|"(?:\\\\.|[^"])*"'
    string sub -l (math (string length -- "$text") - (string length -- "$typed")) -- "$text" |
        string replace -ar -- "(?:$piece)(*SKIP)(*F)|(?:(?<!\S)\d+|&)?[<>]+[&?]?\s*(?:$piece|[^\s)])+" '' |
        read -lzat words
    set words (string match -rv -- '^\n$' $words)
    while string match -qr -- '^\w+=' "$words[1]"
        set -e words[1]
    end
    set -l current (string unescape -- "$typed"; or string unescape -- "$typed'"; or string unescape -- "$typed\"")
    set -l program (${name}_expand "$words[1]")
    type -q -- $program; or return
    set -l found
    set -l more
    for line in ($program ${CALLBACK} -- $words[2..-1] "$current" 2>/dev/null </dev/null)
        set -l fields (string split -- \t $line)
        set -q fields[3]; or continue
        switch $fields[1]
            case word
                set -a found $fields[2]\t$fields[3]
            case more
                set more $fields[2]
            case file directory
                set -l rest (string sub -s (math (string length -- "$fields[2]") + 1) -- "$current")
                set -l folder (string match -r -- '^.*/' "$rest")
                set -l real (${name}_expand "$folder")
                set -l start (string replace -r -- '^.*/' '' "$rest")
                set -l endings /
                test $fields[1] = file; and set -a endings (string split / -- $fields[3] | string escape --style=regex)
                set endings (string join '|' -- $endings)
                for entry in (complete -C "${name}_files "(string escape -n -- "$real$start") | string replace -r '\t.*' '')
                    string match -qir -- "(?:$endings)\$" $entry
                    and set -a found "$fields[2]$folder"(string match -r -- '[^/]*/?$' $entry)
                end
        end
    end
    test (count $found) = 1; and string match -qr -- '[^-/=@:.,]$' "$more"; and set -a found "$more…"
    string join -- \n $found
end

complete -c ${quoted} -e
complete -c ${quoted} -f -a '(${name})'`;
}
