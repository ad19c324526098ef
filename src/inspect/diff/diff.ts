import type { CliConfig } from "../../index.js";
import { escapeControls } from "../../inside.js";
import { compareCaptures, compareNearNames } from "./captures.js";
import { compareConstraints } from "./constraints.js";
import { compareChain, compareLink } from "./grammar/chain.js";
import { compareForms } from "./grammar/forms.js";
import { compareGroups } from "./grammar/groups.js";
import { masked } from "./masked.js";
import { compareOptions } from "./options.js";
import { compareParameters } from "./parameters.js";
import * as say from "./phrases.js";
import { type Pair, type Scope, scopeOf, takesWords } from "./scope.js";
import { compareSets } from "./sets.js";
import { checkShape } from "./shape.js";
import { compareFiles, compareKeys, compareVariables } from "./sources.js";
import { compareSubcommands } from "./subcommands.js";

/** One difference between two releases of a definition. */
export interface Change {
  /** Whether a line, variable or config file that was right before is now refused, or read in another way. */
  readonly breaking: boolean;
  /** The command that it is in, by its old names: the program's, and then its subcommands'. */
  readonly path: readonly string[];
  /** What changed, as a sentence. Its wording may change in any release. */
  readonly message: string;
}

/**
 * Lists what changed between two values of `cli.config`, which may have been through JSON. Breaking changes come first.
 *
 * @example Inspect.diff(JSON.parse(saved), cli.config).filter((change) => change.breaking)
 */
export function diff(before: CliConfig, after: CliConfig): Change[] {
  checkShape(before, "before");
  checkShape(after, "after");
  return changesBetween(masked(before), masked(after));
}

function changesBetween(before: CliConfig, after: CliConfig): Change[] {
  const changes: Change[] = [];

  const visit = (old: Scope, now: Scope, path: readonly string[], parent?: Pair): void => {
    const said = new Set<string>();
    const report: Pair["report"] = (breaking, message) => {
      if (!message || said.has(message)) return;
      said.add(message);
      changes.push({ breaking, path, message: escapeControls(message) });
    };
    const pair: Pair = { before: old, after: now, parent, heirs: new Map(), report };
    compareLink(pair);
    if (old.command.lazy || now.command.lazy) {
      report(false, say.NOT_BUILT);
      return;
    }
    if (!parent) compareProgram(pair);
    // These two fill `heirs`, which the others read.
    compareOptions(pair);
    compareForms(pair, (usage) => compareGroups(usage, comparePlain));
    for (const compare of [compareCaptures, compareNearNames, compareVariables, compareKeys, compareChain])
      compare(pair);
    for (const [was, is] of compareSubcommands(pair))
      visit(scopeOf(before, was, old), scopeOf(after, is, now), [...path, was.name], pair);
  };
  visit(scopeOf(before, before), scopeOf(after, after), [before.name]);
  return changes.sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

/** Compares the fields that stand on a line together: those of a command with one of its forms, or of one group. */
function comparePlain(pair: Pair): void {
  for (const compare of [compareParameters, compareConstraints, compareSets]) compare(pair);
  // The command as a whole is asked about its keys later, but has only one of the parameters that share a key.
  if (pair.inPart) compareKeys(pair);
}

function compareProgram(pair: Pair): void {
  const { report } = pair;
  const [old, now] = [pair.before.program, pair.after.program];
  if (old.name !== now.name) report(true, say.programRenamed(now.name));
  const [was, is] = [old.usageExitCode ?? 2, now.usageExitCode ?? 2];
  if (was !== is) report(true, say.exitCodeChanged(was, is));
  // A dialect accepts more lines, but also reads some of the same in its own way.
  if (old.dialect !== now.dialect) report(true, say.dialectChanged(old.dialect, now.dialect));
  for (const prefix of old.extraPrefixes ?? [])
    if (!now.extraPrefixes?.includes(prefix)) report(true, say.prefixRemoved(prefix));
  if (old.abbreviations && !now.abbreviations) report(true, say.NO_ABBREVIATIONS);
  if (old.dashless && !now.dashless) report(true, say.NO_DASHLESS);
  if (now.dashless && !old.dashless) report(takesWords(old) || old.subcommands.length > 0, say.DASHLESS);
  compareFiles(pair);
}
