// Parses a tool's input. It is put straight into the fields and never scanned, so no value can act as syntax.
import type { Job } from "../app/execute.js";
import type { CliParser, Result } from "../index.js";
import {
  addUse,
  enter,
  err,
  type Field,
  isFull,
  NO_TERMINAL,
  ok,
  promised,
  readEnv,
  resolveAsync,
  type Scan,
  type Slot,
  startScan,
  suggest,
  toProgram,
} from "../inside.js";
import { inherit, type OwnLine } from "./own-line.js";
import * as say from "./phrases.js";
import { isFixed, pathOf, type Tool } from "./tools.js";
import { type Use, usesOf } from "./words.js";

export type Input = Readonly<Record<string, unknown>>;

/** Gives the job, or a sentence for each mistake. */
export async function parseInput(
  cli: CliParser<unknown>,
  line: OwnLine,
  tool: Tool,
  input: Input,
): Promise<Result<{ job: Job; warnings: readonly string[] }, string[]>> {
  const scan = startScan(toProgram(cli));
  for (const command of tool.route) enter(scan, command);
  // Otherwise `helpOnEmpty` would take it for a line that ends at the command's name.
  scan.position.at++;
  inherit(scan, line, new Set(tool.inputs.values()));
  fillInputs(scan, tool, input);
  if (scan.found.errors.length > 0) return err(scan.found.errors.map(cli.formatError));

  const env = { [NO_TERMINAL]: true };
  const call = {
    cli,
    args: [],
    env: promised<never>(env),
    readEnv: (name: string) => readEnv(name, undefined),
    async: true,
  };
  const parsed = await resolveAsync(scan, call);
  if (parsed.kind !== "SuccessfullyParsed") return err("errors" in parsed ? parsed.errors.map(cli.formatError) : []);
  const job: Job = promised(parsed.data);
  // The handler would be that of the outer command, which is no tool.
  if (job.path.length <= tool.route.length) throw new TypeError(say.insideCommand(pathOf(tool.route)));
  return ok({ job, warnings: parsed.warnings });
}

function fillInputs(scan: Scan, tool: Tool, input: Input): void {
  const { slots, parameters } = scan.position.frame;
  const refuse = (reason: string): unknown => scan.found.errors.push({ kind: "InvalidSource", reason });
  for (const slot of parameters) if (isFixed(slot.field)) give(scan, slot, [[slot.field.config.name]]);
  for (const [key, value] of Object.entries(input)) {
    if (isFull(scan)) return;
    const field = tool.inputs.get(key);
    const slot = field && slots.get(field);
    if (!slot) refuse(say.unknownKey(key, suggest(key, [...tool.inputs.keys()])));
    else if (tool.inSets.has(field) && saysNothing(value, field)) slot.declined = true;
    else if (value !== null && value !== undefined) {
      const uses = usesOf(value, field);
      if (uses.ok) give(scan, slot, uses.value);
      else refuse(say.wrongInput(key, uses.error));
    }
  }
}

/** Clients fill in `false` and `[]` for what they do not want, which must not choose a member of a set. */
function saysNothing(value: unknown, { config }: Field): boolean {
  if ("negatable" in config && config.negatable) return false;
  if (config.kind === "flag" || config.kind === "count") return value === false || value === 0;
  return Array.isArray(value) && value.length === 0;
}

function give(scan: Scan, slot: Slot, uses: readonly Use[]): void {
  const words = uses.flat();
  Object.assign(slot, { uses: 1, source: "args", emptied: words.length === 0, direct: true });
  if (!("sequenced" in slot.field.config)) slot.words = words;
  else for (const use of uses) Object.assign(addUse(scan, slot), { words: use, direct: true });
}
