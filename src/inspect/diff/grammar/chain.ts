// `Grammar.chain`. A sibling's name ends a command once that has its required parameters, so both matter to a line.
import type { CommandConfig } from "../../../index.js";
import { label, spellingsOf } from "../../../inside.js";
import { everyField, type FieldOf, inReach, isChained, type Pair, type Scope } from "../scope.js";
import { fieldMayTake } from "../values.js";
import { needsOption } from "./forms.js";
import { grammarOf, outline } from "./parts.js";
import * as say from "./phrases.js";

const namesBelow = ({ subcommands }: CommandConfig): string[] =>
  subcommands.flatMap((each) => spellingsOf(each).accepted);

/** Compares the command that has a chain. */
export function compareChain({ before, after, report }: Pair): void {
  const [[old], [now]] = [grammarOf(before.command, "chain"), grammarOf(after.command, "chain")];
  if (!old !== !now && before.command.subcommands.length > 0) report(!now, now ? say.CHAINED : say.NOT_CHAINED);
  // Whether one command is needed is compared with the subcommands.
  if ((now?.min ?? 1) > Math.max(old?.min ?? 1, 1)) report(true, say.fewestCommands(now?.min));
}

/** Compares where a command in a chain ends. */
export function compareLink({ before, after, report }: Pair): void {
  if (!before.parent || !after.parent || !isChained(after)) return;
  const known = new Set(isChained(before) ? namesBelow(before.parent.command) : []);
  const names = namesBelow(after.parent.command);
  for (const name of names.filter((each) => !known.has(each))) {
    if (before.command.lazy) report(true, say.MAY_END_EARLY);
    const field = spareTakers(before).find((each) => fieldMayTake(each, name));
    report(true, field && say.startsNext(name, label(field)));
  }
  if (before.command.lazy || after.command.lazy) return;

  const takesName = everyField(before.command).some(
    (field) => field.kind === "parameter" && names.some((name) => fieldMayTake(field, name)),
  );
  const isUnsure = [before, after].some(
    ({ command }) => command.grammar || command.parameters.some(({ ends }) => ends),
  );
  if ((takesName || isUnsure) && needs(before.command) !== needs(after.command)) report(true, say.ENDS_ELSEWHERE);
  // A word that it has no room for is read as a command's name too.
  const guesses = isChained(before) && before.parent.command.subcommands.some((each) => each.fuzzy || each.external);
  if (guesses && room(before) !== room(after)) report(true, say.ENDS_ELSEWHERE);
}

/** The fields that can get a word when the command has all that it needs. */
function spareTakers(scope: Scope): FieldOf[] {
  const { parameters } = scope.command;
  const open = parameters.findIndex(({ required, plurality }) => !required || plurality === "many");
  return [
    ...(open < 0 ? [] : parameters.slice(open)),
    ...[...scope.names.values()].filter(({ variadic, detached }) => variadic || detached),
    ...inReach(scope).flatMap(({ unknown }) => unknown ?? []),
  ];
}

/** The same text for two commands if they need the same words. */
function needs({ parameters, grammar = [] }: CommandConfig): string {
  const own = parameters.flatMap(({ required, min, separator, ends }) =>
    required || ends ? [[required, (!separator && min) || 1, ends]] : [],
  );
  const parts = grammar.flatMap(({ starts, min, parts }) =>
    starts ? [] : parts.map((part) => [min, needsOption(part), outline(part.parameters)]),
  );
  return JSON.stringify([own, parts]);
}

function room(scope: Scope): string {
  return `${outline(scope.command.parameters)} ${inReach(scope).some(({ unknown }) => unknown)}`;
}
