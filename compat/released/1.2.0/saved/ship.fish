# fish completion for ship

function _weaver_ship_expand -a word
    for variable in (string match -arg -- '\$(\w+)' $word)
        set -q $variable; and set word (string replace -- "\$$variable" "$$variable" $word)
    end
    string replace -r -- '^~(?=/)' "$HOME" $word
end

function _weaver_ship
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
    set -l program (_weaver_ship_expand "$words[1]")
    type -q -- $program; or return
    set -l found
    set -l more
    for line in ($program --completion=words -- $words[2..-1] "$current" 2>/dev/null </dev/null)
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
                set -l real (_weaver_ship_expand "$folder")
                set -l start (string replace -r -- '^.*/' '' "$rest")
                set -l endings /
                test $fields[1] = file; and set -a endings (string split / -- $fields[3] | string escape --style=regex)
                set endings (string join '|' -- $endings)
                for entry in (complete -C "_weaver_ship_files "(string escape -n -- "$real$start") | string replace -r '\t.*' '')
                    string match -qir -- "(?:$endings)\$" $entry
                    and set -a found "$fields[2]$folder"(string match -r -- '[^/]*/?$' $entry)
                end
        end
    end
    test (count $found) = 1; and string match -qr -- '[^-/=@:.,]$' "$more"; and set -a found "$more…"
    string join -- \n $found
end

complete -c ship -e
complete -c ship -f -a '(_weaver_ship)'
