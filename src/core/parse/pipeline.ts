import type { Arg } from "../model/arg.js";
import type { ArgParserResult } from "../model/cli-parser.js";
import type { CommandConfig, OptionConfig } from "../model/config.js";
import { envOf, label } from "../model/names.js";
import type { Program } from "../model/node.js";
import { own } from "../model/traits.js";
import { escapeControls } from "../text/escape.js";
import { IS_ASYNC, NOT_WORDS } from "../text/phrases/misuse.js";
import { deprecated, fromEnv } from "../text/phrases/usage.js";
import { assemble } from "./assemble.js";
import { check } from "./check.js";
import { convert, takeSchemaDefault } from "./convert.js";
import { fillFromText } from "./fill.js";
import { type Call, pluginsOf } from "./plugin.js";
import { everyFrame, NOT_A_COMMAND, startScan } from "./scan/frames.js";
import { endScan, scanWords } from "./scan/scan.js";
import { discreetErrors } from "./secrets.js";
import { sequenceUses } from "./sequences.js";
import { MAX_ERRORS, type Scan, warn } from "./state.js";

type Parsed = ArgParserResult<unknown>;

/** The first stage: gives every word its meaning, and runs none of the program's functions but the parser of a `listWhile`. */
export function scanLine(program: Program, args: readonly Arg[], parse?: object): Scan {
  if (!Array.isArray(args)) throw new TypeError(NOT_WORDS);
  const scan = startScan(program, parse);
  feed(scan, args);
  endScan(scan);
  return scan;
}

/** Gives the scanner words, through the plugin that reads them if there is one. */
export function feed(scan: Scan, args: readonly Arg[]): void {
  const reader = pluginsOf(scan.input.program).find((plugin) => plugin.read);
  if (reader) reader.read?.(scan, args);
  else scanWords(scan, args);
}

/** The remaining stages, for a definition without async parsers. */
export function resolve(scan: Scan, call: Call): Parsed {
  if (scan.input.program.async) throw new TypeError(IS_ASYNC);
  return (
    request(scan) ??
    (scan.input.program.plugins.length > 0 ? info(answer(scan, call)) : undefined) ??
    conclude(gather(scan, call, undefined), call)
  );
}

/** The remaining stages, waiting for the parsers. */
export async function resolveAsync(scan: Scan, call: Call): Promise<Parsed> {
  const { speak } = call;
  const requested = speak(() => request(scan)) ?? info(await speak(() => answer(scan, call)));
  if (requested) return requested;
  const pending: Promise<void>[] = [];
  speak(() => gather(scan, call, pending));
  await Promise.all(pending);
  for (const plugin of pluginsOf(scan.input.program)) await speak(() => plugin.ask?.(scan, call));
  return speak(() => conclude(scan, call));
}

function answer(scan: Scan, call: Call): unknown {
  let text: unknown;
  for (const plugin of pluginsOf(scan.input.program)) text ??= plugin.answer?.(scan, call);
  return text;
}

function info(text: unknown): Parsed | undefined {
  return text === undefined ? undefined : { kind: "ShowInfo", text: String(text) };
}

/** What the line asks for in place of a value. */
function request(scan: Scan): Parsed | undefined {
  const { named, doubted, unbuilt } = scan.position;
  // A command could not be loaded, so not even its help is known.
  if (unbuilt) return incorrectUsage(scan);
  const { helpCommand } = scan.found;
  const asked = scan.found.builtIns.find((slot) => slot.words.length > 0)?.field;
  const empty = named.command.config.helpOnEmpty && named.at === scan.position.at;
  if (asked?.config.role === "help" || empty || (helpCommand && !doubted)) {
    return { kind: "ShowHelp", subcommandPath: named.path };
  }
  if (asked?.config.role === "version") return { kind: "ShowVersion" };
  if (asked?.config.role === "info") return info(asked.fallback?.() ?? "");
  return helpCommand ? incorrectUsage(scan) : undefined;
}

function gather(scan: Scan, call: Call, pending: Promise<void>[] | undefined): Scan {
  let entered = everyFrame(scan);
  for (const frame of entered) {
    if (frame.command.config.deprecated) warnOfUse(scan, frame.command.config);
    for (const slot of frame.slots.values()) {
      if (slot.uses > 0 || frame.at === NOT_A_COMMAND) continue;
      const env = envOf(slot.field.config, scan.input.program.config.envPrefix);
      if (env) fillFromText(Object.assign(slot, { env }), fromEnv(env), call.readEnv(env));
    }
  }
  if (scan.input.program.plugins.length > 0) supply(scan, call);
  if (entered.some(({ readers }) => readers)) {
    for (const { readers } of entered) readers?.forEach((reader) => void reader.settle?.(scan));
    entered = everyFrame(scan);
  }
  let sequences = false;
  for (const frame of entered) {
    for (const slot of frame.slots.values()) {
      if (slot.dormant) continue;
      if (slot.uses === 0) {
        if (own(slot.field.parser).traits) takeSchemaDefault(scan, slot, pending);
        continue;
      }
      if ("deprecated" in slot.field.config) warnOfUse(scan, slot.field.config);
      if ("sequenced" in slot.field.config) sequences = true;
      else convert(scan, slot, pending);
    }
  }
  if (sequences) {
    for (const use of entered.flatMap((frame) => sequenceUses(scan, frame, frame.command.body)))
      convert(scan, use, pending);
  }
  return scan;
}

function supply(scan: Scan, call: Call): void {
  for (const plugin of pluginsOf(scan.input.program)) plugin.env?.(scan, call);
  for (const plugin of pluginsOf(scan.input.program)) plugin.config?.(scan, call);
}

function warnOfUse(scan: Scan, config: CommandConfig | OptionConfig): void {
  if (!config.deprecated) return;
  const { deprecated: advice } = config;
  warn(
    scan,
    "kind" in config ? deprecated("option", label(config), advice) : deprecated("command", config.name, advice),
  );
}

function conclude(scan: Scan, call: Call): Parsed {
  if (!call.async) for (const plugin of pluginsOf(scan.input.program)) plugin.ask?.(scan, call);
  if (!scan.found.incomplete) check(scan, scan.found.root);
  const data = scan.found.errors.length === 0 ? assemble(scan, scan.found.root, scan.input.program.body) : undefined;
  if (scan.found.errors.length > 0) return incorrectUsage(scan);
  return {
    kind: "SuccessfullyParsed",
    data,
    warnings: scan.found.warnings ? Array.from(scan.found.warnings, escapeControls) : [],
  };
}

export function incorrectUsage(scan: Scan): Parsed {
  const subcommandPath = (scan.position.doubted ?? scan.position.blamed ?? scan.position.frame).path;
  const last = scan.position.at + 1;
  scan.found.errors.sort((a, b) => (a.index ?? last) - (b.index ?? last));
  const errors = discreetErrors(scan)
    .slice(0, MAX_ERRORS)
    .map((error) => {
      const place = scan.input.expansion?.placeOf(error.index ?? -1);
      return { ...error, subcommandPath, ...(place && { index: place.index, origin: error.origin ?? place.origin }) };
    });
  return { kind: "IncorrectUsage", errors, subcommandPath };
}
