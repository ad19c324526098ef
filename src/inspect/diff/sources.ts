// Where values come from, apart from the line: variables, and the files that plugins read.

import type { CliConfig, FilesConfig } from "../../index.js";
import { isOption, label } from "../../inside.js";
import { namesOf } from "../../node/shared.js";
import { keyedFields } from "./grammar/parts.js";
import * as say from "./phrases.js";
import { above, everyField, type FieldOf, heirOf, type Pair, related, type Scope, subtree } from "./scope.js";
import { fieldMayTake } from "./values.js";

/** 1.0.0 did not record its plugins, which show only in the help that they add. */
function filesOf({ files, notes, builtIns }: CliConfig): readonly FilesConfig[] {
  if (files) return files;
  const found: FilesConfig[] = [];
  if (notes?.some((note) => note.startsWith("A word @PATH "))) found.push({ kind: "args", syntax: "words" });
  if (builtIns.some(({ role, help }) => role === "plugin" && help === "Read settings from a file."))
    found.push({ kind: "config" });
  return found;
}

export function hasFiles(program: CliConfig, kind: FilesConfig["kind"]): boolean {
  return filesOf(program).some((each) => each.kind === kind);
}

export function compareFiles({ before, after, report }: Pair): void {
  const fields = subtree(before.program).flatMap(everyField);
  for (const kind of ["args", "config", "env"] as const) {
    const [olds = [], nows = []] = [before, after].map(({ program }) =>
      filesOf(program).filter((each) => each.kind === kind),
    );
    if (olds.length === 0 && nows.length > 0) {
      const takesAt = (field: FieldOf): boolean =>
        field.kind !== "flag" && field.kind !== "count" && !("role" in field) && fieldMayTake(field, "@a");
      const taker = kind === "args" ? fields.find(takesAt) : undefined;
      report(taker !== undefined, taker ? say.atCaptures(label(taker)) : say.filesRead(kind, true));
    }
    for (const [at, old] of olds.entries()) {
      const now = nows[at];
      if (!now) report(true, say.filesRead(kind, false));
      else {
        const hasPaths = fields.some(({ paths }) => paths);
        for (const message of lostFiles(old, now, hasPaths)) report(true, message);
        if (old.search) compareNewFiles(old, now, report);
      }
    }
  }
}

/** Where each file that was searched for stands in the new search, or -1. */
function placesOf({ search: olds = [] }: FilesConfig, { search: nows = [] }: FilesConfig): number[] {
  return olds.map(({ path, up, key }) =>
    nows.findIndex((each) => each.key === key && (up ? each.up === up : (each.path ?? each.up) === path)),
  );
}

/** A new file in front of an old one hides that from a user who has both. */
function compareNewFiles(old: FilesConfig, now: FilesConfig, report: Pair["report"]): void {
  const places = placesOf(old, now);
  const names = (now.search ?? []).map(({ path, up }) => path ?? up ?? "");
  for (const [at, name] of names.entries()) {
    const loser = names[places.find((place) => place > at) ?? -1];
    if (!places.includes(at)) report(loser !== undefined, say.alsoSearched(name, loser));
  }
}

function lostFiles(old: FilesConfig, now: FilesConfig, hasPaths: boolean): (string | false)[] {
  const { search = [], formats = [] } = old;
  const places = placesOf(old, now);
  const kept = places.filter((place) => place >= 0);
  return [
    old.syntax !== now.syntax && say.syntaxChanged(old.syntax, now.syntax),
    ...search.map((entry, at) => places[at] === -1 && say.notSearched(entry.path ?? entry.up ?? "", entry.key)),
    kept.some((place, at) => place < (kept[at - 1] ?? 0)) && say.searchReordered(old.kind),
    search.length > 1 && !old.merge !== !now.merge && say.mergeChanged(now.merge),
    search.filter(({ up }) => up).length > 1 && !old.nearest !== !now.nearest && say.searchReordered(old.kind),
    old.expand === true && !now.expand && say.NOT_EXPANDED,
    hasPaths && old.relativeTo !== now.relativeTo && say.relativeChanged(now.relativeTo),
    ...formats.map((format) => !now.formats?.includes(format) && say.formatLost(format)),
  ];
}

/** A variable that was set for one field must not start to fill another. */
export function compareVariables({ before, after, heirs, report }: Pair): void {
  const past = new Map([...heirs].map(([old, now]) => [now, old]));
  for (const now of everyField(after.command)) {
    if (now.env === undefined || past.get(now)?.env === now.env) continue;
    // An option that has moved up from a subcommand brings its variable along.
    const isRival = (old: FieldOf): boolean => old.env === now.env && (past.has(now) || label(old) !== label(now));
    const rival = related(before).flatMap(everyField).find(isRival);
    report(true, rival && say.variableShared(now.env, label(rival), label(now)));
  }
}

/** The fields that a command's table in a config file can set, by key. This follows `node/config/keys.ts`. */
function keysOf({ command, parent }: Scope): Map<string, FieldOf> {
  const inherited = [...(parent ? keysOf(parent) : [])].filter(([, field]) => !(isOption(field) && field.local));
  const own = (["former", "current"] as const).flatMap((sort) =>
    keyedFields(command).flatMap((config) =>
      namesOf({ config })[sort].map((name): [string, FieldOf] => [name, config]),
    ),
  );
  return new Map([...inherited, ...own]);
}

export function compareKeys(pair: Pair): void {
  const { before, after, heirs, report } = pair;
  if (!hasFiles(before.program, "config") || !hasFiles(after.program, "config")) return;
  const [nows, own] = [keysOf(after), new Set(keyedFields(after.command))];
  const [oldTables, newTables] = [before, after].map(({ command }) => command.subcommands.map(({ name }) => name));
  for (const [key, old] of keysOf(before)) {
    const [heir, now] = [heirOf(pair, old), nows.get(key)];
    // A key can hold a table of its own, which a subcommand of that name would get.
    const tabled = "collects" in old || /^(?:json|key-value)$/.test(old.accepts?.kind ?? old.type);
    if (tabled && newTables?.includes(key) && !oldTables?.includes(key))
      report(true, say.keyChanged(key, label(old), say.subcommand(key)));
    if (!heir || now === heir || (now && areTwins(after, now, heir))) continue;
    // An option's key goes with its long name, whose loss has been reported.
    const here = now ? heirs.has(old) || own.has(now) : heirs.has(old) && !isOption(old);
    if (here) report(true, say.keyChanged(key, label(old), now && label(now)));
  }
}

/** Whether two parameters share a key, as those of one name in a command's forms do. */
function areTwins(scope: Scope, a: FieldOf, b: FieldOf): boolean {
  if (isOption(a) || "collects" in a || label(a) !== label(b)) return false;
  const owners = [scope.command, ...above(scope)].filter(({ grammar }) => grammar);
  return owners.map(keyedFields).some((fields) => fields.includes(a) && fields.includes(b));
}
