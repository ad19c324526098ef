// Puts lazy commands in the place of their listings. Builders are shared, so only the program itself is changed.
import { isCommand } from "../model/casts.js";
import type { CommandConfig } from "../model/config.js";
import { commandSpellings, isCalled, otherNames } from "../model/names.js";
import type { Command, Lazy, Program } from "../model/node.js";
import { messageOf } from "../model/result.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { escapeLines } from "../text/escape.js";
import * as say from "../text/phrases/lazy.js";
import { keep, speaker } from "../text/voice.js";
import { withFields } from "../validate/clash.js";
import { validateWhere, type Wanted } from "../validate/validate.js";
import { withVariables } from "./variables.js";

/** A lazy command can list itself, and then loading everything would never end. */
const MAX_DEPTH = 100;

/** The commands on a path, which starts with the program's name. */
export function along(path: readonly string[]): Wanted {
  return ({ name }, above) => name === path[above.length];
}

/** What the help page at a path shows: the commands on it, and the default subcommand of the last. */
export function shownAt(path: readonly string[]): Wanted {
  const depth = Math.max(path.length, 1);
  return ({ name }, above) => name === (above.length === depth ? above.at(-1)?.defaultSubcommand : path[above.length]);
}

/** Builds and validates the wanted commands, or gives the reason why not. One that has to be awaited throws. */
export function build(program: Program, wanted: Wanted): Error | undefined {
  const next = expand(program, [], wanted);
  if (next instanceof Error) return next;
  if (next === program) return undefined;
  const config = { ...program.config, subcommands: withVariables(next.config, program.config.envPrefix).subcommands };
  const mistake = validateWhere(config, wanted);
  if (mistake) {
    const cause = withFields(mistake, { ...program, subcommands: next.subcommands });
    return new Error(formatCliValidationErr(cause), { cause });
  }
  Object.assign(program.config, config);
  Object.assign(program, { subcommands: next.subcommands, async: next.async });
  return undefined;
}

/** `build` for a caller that can wait. */
export async function load(program: Program, wanted: Wanted): Promise<Error | undefined> {
  return (await fetchBelow(program, [], wanted)) ?? build(program, wanted);
}

/** `build` for a caller that has no other way to tell of a failure than to throw it. */
export function buildOrThrow(program: Program, wanted: Wanted): void {
  const failure = build(program, wanted);
  if (failure) throw failure;
}

async function fetchBelow(command: Command, above: CommandConfig[], wanted: Wanted): Promise<Error | undefined> {
  const path = [...above, command.config];
  for (const child of command.subcommands) {
    if (!wanted(child.config, path)) continue;
    const { lazy } = child;
    const made = lazy && (child.async ? await fetchOne(child, lazy, path) : buildOne(child, lazy, path));
    const failure = made instanceof Error ? made : await fetchBelow(made ?? child, path, wanted);
    if (failure) return failure;
  }
  return undefined;
}

/** A copy of a command with the wanted ones below it built, or the same command if none was lazy. */
function expand(command: Command, above: CommandConfig[], wanted: Wanted): Command | Error {
  const path = [...above, command.config];
  let subcommands: Command[] | undefined;
  for (let at = 0, child = command.subcommands[0]; child; child = command.subcommands[++at]) {
    if (!wanted(child.config, path)) continue;
    const made = child.lazy ? buildOne(child, child.lazy, path) : child;
    const next = made instanceof Error ? made : expand(made, path, wanted);
    if (next instanceof Error) return next;
    if (next === child) continue;
    subcommands ??= [...command.subcommands];
    subcommands[at] = next;
  }
  if (!subcommands) return command;
  const { options, parameters, rest, unknown } = command;
  const async =
    [...options, ...parameters, rest, unknown].some((field) => field?.parser.async) ||
    subcommands.some((each) => each.async);
  const config = { ...command.config, subcommands: subcommands.map((each) => each.config) };
  return { ...command, config, subcommands, async };
}

function buildOne(listing: Command, lazy: Lazy, above: CommandConfig[]): Command | Error {
  if (listing.async && !lazy.built) throw new TypeError(say.needsLoading(pathOf(listing, above)));
  try {
    // A definition is made in English, whoever the line is from.
    lazy.built ??= adopt(listing, speaker()(lazy.make));
    return above.length > MAX_DEPTH ? failed(listing, above, say.TOO_DEEP) : lazy.built;
  } catch (thrown) {
    return failed(listing, above, thrown);
  }
}

/** Parses that overlap share one call. A failure is not kept, so the next line of a REPL tries again. */
async function fetchOne(listing: Command, lazy: Lazy, above: CommandConfig[]): Promise<Command | Error> {
  try {
    lazy.pending ??= lazy.make();
    const given = await lazy.pending;
    lazy.built ??= adopt(listing, given);
    return buildOne(listing, lazy, above);
  } catch (thrown) {
    lazy.pending = undefined;
    return failed(listing, above, thrown);
  }
}

/** The command that a function gave, with whatever only its listing says. */
function adopt({ config: { lazy: _, ...listed } }: Command, given: unknown): Command {
  if (given instanceof Promise) {
    // Nothing waits for it, so its rejection would end the process.
    given.catch(() => {});
    throw new TypeError(say.GIVES_PROMISE);
  }
  // Importing CommonJS gives all of its exports as the default.
  const command = [given, Object(given).default, Object(given).default?.default].find(isCommand);
  if (!command?.config) throw new TypeError(say.GIVES_NO_COMMAND);
  const { config } = command;
  if (config.lazy) throw new TypeError(say.GIVES_LAZY);
  if (config.name !== listed.name) throw new TypeError(say.givesOther(config.name));
  // Such a name would work only once something else had loaded the command.
  const other = [...commandSpellings(config), ...otherNames(config)].find((name) => !isCalled(listed, name));
  if (other) throw new TypeError(say.unlisted(other));
  const { aliases, formerly, unlisted } = listed;
  return {
    ...command,
    config: {
      ...listed,
      ...config,
      ...(aliases && { aliases }),
      ...(formerly && { formerly }),
      ...(unlisted && { unlisted }),
    },
  };
}

function failed(listing: Command, above: CommandConfig[], cause: unknown): Error {
  // After its first line, a loader's message lists files, as a stack does.
  const path = pathOf(listing, above);
  const [reason = ""] = messageOf(cause).split("\n");
  return new Error(
    keep(() => escapeLines(say.notLoaded(path, reason))),
    { cause },
  );
}

function pathOf({ config }: Command, above: CommandConfig[]): string {
  return [...above, config].map(({ name }) => name).join(" ");
}
