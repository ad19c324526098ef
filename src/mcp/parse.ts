// Parses a tool's input. It is put straight into the fields and never scanned, so no value can act as syntax.
import type { Job } from "../app/shared.js";
import { type CliParser, Result } from "../index.js";
import { type BaseLine, type Field, promised, suggest } from "../inside.js";
import * as say from "./phrases.js";
import { isFixed, pathOf, type Tool } from "./tools.js";
import { usesOf } from "./words.js";

export type Input = Readonly<Record<string, unknown>>;

/** Gives the job, or a sentence for each mistake. */
export async function parseInput(
  cli: CliParser<unknown>,
  line: BaseLine,
  tool: Tool,
  input: Input,
): Promise<Result<{ job: Job; warnings: readonly string[] }, string[]>> {
  const parsed = await line.parse(tool.route, new Set(tool.inputs.values()), (form) => {
    for (const field of tool.route.at(-1)?.parameters ?? [])
      if (isFixed(field)) form.give(field, [[field.config.name]]);
    for (const [key, value] of Object.entries(input)) {
      if (form.isFull()) return;
      const field = tool.inputs.get(key);
      if (!field) form.refuse(say.unknownKey(key, suggest(key, [...tool.inputs.keys()])));
      else if (tool.inSets.has(field) && saysNothing(value, field)) form.decline(field);
      else if (value !== null && value !== undefined) {
        const uses = usesOf(value, field);
        if (uses.ok) form.give(field, uses.value);
        else form.refuse(say.wrongInput(key, uses.error));
      }
    }
  });
  if (parsed.kind !== "SuccessfullyParsed")
    return Result.err("errors" in parsed ? parsed.errors.map(cli.formatError) : []);
  const job: Job = promised(parsed.data);
  // The handler would be that of the outer command, which is no tool.
  if (job.path.length <= tool.route.length) throw new TypeError(say.insideCommand(pathOf(tool.route)));
  return Result.ok({ job, warnings: parsed.warnings });
}

/** Clients fill in `false` and `[]` for what they do not want, which must not choose a member of a set. */
function saysNothing(value: unknown, { config }: Field): boolean {
  if ("negatable" in config && config.negatable) return false;
  if (config.kind === "flag" || config.kind === "count") return value === false || value === 0;
  return Array.isArray(value) && value.length === 0;
}
