// An option set also decides which sources and defaults count. What it refuses is a matter for `constraints.ts`.
import type { OptionSetConfig } from "../../index.js";
import { label } from "../../inside.js";
import { defaultOf } from "./fields.js";
import * as say from "./phrases.js";
import type { Pair } from "./scope.js";
import { hasFiles } from "./sources.js";

type Member = OptionSetConfig["members"][number];

export function namesIn(member: Member): string[] {
  return member.flatMap((each) => (typeof each === "string" ? each : each.members.flatMap(namesIn)));
}

export function compareSets(pair: Pair): void {
  comparePrecedence(pair);
  compareDefaults(pair);
}

/** In a set, a member on the line wins over another from a variable or a file. Outside one, both count. */
function comparePrecedence({ before, after, heirs, report }: Pair): void {
  const now = new Set(rivalsIn(after.command.optionSets).flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const fields = new Map(before.command.options.map((each) => [label(each), each]));
  for (const names of rivalsIn(before.command.optionSets)) {
    const olds = names.flatMap((name) => fields.get(name) ?? []);
    const [a, b] = olds.flatMap((old) => heirs.get(old) ?? []).map(label);
    const sourced = hasFiles(before.program, "config") || olds.some(({ env }) => env);
    if (a && b && sourced && !now.has(`${a} ${b}`)) report(true, say.noPrecedence(a, b));
  }
}

/** Each two options that stand in different members of one set. */
function rivalsIn(items: Member = []): string[][] {
  return items.flatMap((item) => {
    if (typeof item === "string") return [];
    return item.members.flatMap((member, at) => [
      ...rivalsIn(member),
      ...namesIn(member).flatMap((a) => namesIn(item.members.slice(at + 1).flat()).map((b) => [a, b])),
    ]);
  });
}

/** In a set, a default applies only if an option of the same member is given. */
function compareDefaults({ before, after, heirs, report }: Pair): void {
  const heirNames = new Map([...heirs].map(([old, now]) => [label(old), label(now)]));
  const kept = new Set(heirNames.values());
  for (const [old, now] of heirs) {
    if (defaultOf(old) === undefined) continue;
    const was = matesOf(label(old), before.command.optionSets)?.flatMap((name) => heirNames.get(name) ?? []);
    const is = matesOf(label(now), after.command.optionSets)?.filter((name) => kept.has(name));
    if (was?.sort().join() !== is?.sort().join()) report(true, say.defaultInSet(label(now)));
  }
}

/** The options of the innermost member that holds this one. */
function matesOf(name: string, items: Member = []): string[] | undefined {
  const members = items.flatMap((item) => (typeof item === "string" ? [] : item.members));
  const member = members.find((each) => namesIn(each).includes(name));
  return member && (matesOf(name, member) ?? namesIn(member));
}
