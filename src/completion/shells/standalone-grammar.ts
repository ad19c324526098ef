// Forms, groups and chains in the standalone script. It never chooses a form, but offers what any of them could take.
import type { GrammarConfig, ParameterConfig } from "../../index.js";
import type { Command, Field } from "../../inside.js";
import { shell } from "../protocol.js";

/** Stands among a turn's parameters where the line may be full, so that only options are left. */
const FULL = "-";

/** What the row of the list that stands for a grammar gains: the parameters that each word in turn may be for. */
export function turnsOf({ kind, max }: GrammarConfig, parts: readonly (readonly [Field, number][])[]): string {
  const longest = Math.max(...parts.map(({ length }) => length));
  const turns = Array.from({ length: kind === "many" ? longest : longest + 1 }, (_, turn) => {
    const ids = parts.flatMap((part) => idsAt(part, turn));
    return `'${[...new Set(turn === 0 && max !== undefined ? [...ids, FULL] : ids)].join(" ")}'`;
  });
  return `turns=(${turns.join(" ")}) loop=${kind === "many" ? 0 : longest}`;
}

/** From a list on, a word may be for any of the parameters that are left. */
function idsAt(part: readonly [Field, number][], turn: number): (number | string)[] {
  const list = part.findIndex(([{ config }]) => config.plurality === "many");
  if (list < 0 || turn < list) return [part[turn]?.[1] ?? FULL];
  const left = part.slice(list);
  const mayEnd = left.some(([{ config }]) => config.max !== undefined || config.kind === "keyword");
  return [...left.map(([, id]) => id), ...(mayEnd ? [FULL] : [])];
}

/** What the row of a chain's command gains: for each parameter, the words that it must have before another command starts. */
export function needsOf({ config: { parameters, grammar = [] } }: Command): string {
  const { kind, parts = [], min = 0 } = grammar.find(({ starts }) => !starts) ?? {};
  const stride = kind === "many" ? (parts[0]?.parameters.length ?? 1) : 1;
  const fewest = ({ required, min, separator }: ParameterConfig): number =>
    required ? (separator ? 1 : (min ?? 1)) : 0;
  const total = (some: readonly ParameterConfig[]): number => some.reduce((sum, each) => sum + wordsOf(each), 0);
  const wordsOf = (each: ParameterConfig): number =>
    !each.collects
      ? fewest(each)
      : kind === "many"
        ? min * stride
        : Math.min(...parts.map((part) => total(part.parameters)));
  const needs = parameters.map((each, at) => {
    const later = total(parameters.slice(at + 1));
    // The script stays at a leading list for the words of those after it.
    return later > 0 && each.ends !== "leading" ? 1e9 : wordsOf(each) + later;
  });
  return `needs=(${needs.join(" ")}) stride=${stride}`;
}

export function standaloneGrammar(name: string): string {
  return shell`
# Forgets the uses of the options with these numbers, for a new group or the next command of a chain.
${name}_forget() {
  local each
  for each in "$@"; do unset "uses[$each]" "counts[$each]"; done
}

# Counts a use of the option just described.
${name}_use() {
  ${name}_forget "@{renews[@]}"
  ((uses[id] += 1))
}

# Lets the commands of a chain be named again, if the present one has the words that it needs.
${name}_go_on() {
  [[ $chain ]] && ((filled >= @{needs[position]:-0} && filled % stride == 0)) || return 0
  local above=$chain full=$((position >= @{#parameters[@]}))
  local scope names before parameters rest children external standby listed clashes chain needs stride fresh
  ${name}_command "$above"
  all_children=("@{children[@]}") all_listed=("@{listed[@]}")
  ((full)) && outside=$external
}

# Offers the values of the parameter $1, or of those in the forms or the group that it stands for.
${name}_turn() {
  local each ids turn=$filled count=@{#turns[@]}
  ((count)) || { ${name}_values "$1" ''; return; }
  ((turn < count)) || turn=$((loop + (turn - loop) % (count - loop)))
  IFS=' ' read -ra ids <<<"@{turns[turn]}"
  for each in "@{ids[@]}"; do
    if [[ $each != ${FULL} ]]; then
      ${name}_values "$each" ''
    elif [[ -z $ended$word && @{#all_listed[@]} == 0 ]]; then
      ${name}_options long
    fi
  done
  # A word that only another form takes must not hide the files.
  certain+=$paths
  ${name}_field "$1"
}`;
}
