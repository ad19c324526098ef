// The source seam for a caller that has values and no line, and is told of mistakes in English. They go straight into the fields, so none can act as syntax.
import { toProgram } from "../builders/unwrap.js";
import { processArgs } from "../host/argv.js";
import { NO_TERMINAL } from "../host/marks.js";
import type { Arg } from "../model/arg.js";
import type { ArgParserResult, CliParser } from "../model/cli-parser.js";
import type { ArgExtractErr } from "../model/errors.js";
import type { Command, Field } from "../model/node.js";
import { resolveAsync, scanLine } from "../parse/pipeline.js";
import { type Call, pluginsOf } from "../parse/plugin.js";
import { frames, scanAt } from "../parse/scan/frames.js";
import { addUse } from "../parse/scan/uses.js";
import { type Frame, isFull, type Scan, type Slot } from "../parse/state.js";
import { makeCall } from "../run/call.js";
import { speaker } from "../text/voice.js";

/** The fields of the last command of a route, before any other source has filled them. */
export interface Form {
  /** Gives a field its words, use by use. They count as typed, and no separator splits them. `false` is its `--no-` form. */
  give(field: Field, uses: readonly (string | undefined)[][] | false): void;
  /** Keeps every source from filling a member of an option set. */
  decline(field: Field): void;
  /** Leaves only some forms to the `Grammar.oneOf` that this field stands for. */
  choose(field: Field, forms: readonly string[]): void;
  /** Gives so many groups to the `Grammar.many` that this field stands for, and the fields of each. */
  groups(field: Field, count: number): Form[];
  refuse(reason: string): void;
  /** Whether further mistakes would go unreported. */
  isFull(): boolean;
}

/** One line, read once, whose words stand behind many calls. */
export interface BaseLine {
  /** Whether the line has a mistake, and so gives nothing. */
  readonly ignored: boolean;
  /** Whether the line gave a field. */
  has(field: Field): boolean;
  formatError(error: ArgExtractErr): string;
  /** Parses what `fill` gives the command at the end of `route`. The line gives the fields that are not `inputs`. */
  parse(
    route: readonly Command[],
    inputs: ReadonlySet<Field>,
    fill: (form: Form) => void,
  ): Promise<ArgParserResult<unknown>>;
}

/** Of the library's own options, only those that name files count. `repeats` is the parse that has read the line before. */
export function baseLine(
  cli: CliParser<unknown>,
  args: readonly Arg[] = processArgs(),
  repeats: object = {},
): BaseLine {
  const program = toProgram(cli);
  // Nobody is there to answer a question, and the variables are those of the process.
  const env = { [NO_TERMINAL]: true };
  const call: Call = { ...makeCall(cli, [], {}, true), env, speak: speaker() };
  const line = scanLine(program, args, { repeats });
  const ignored = line.found.errors.length > 0;
  const files = new Set<Field>(pluginsOf(program).flatMap(({ files, options = [] }) => (files ? options : [])));
  const counts = ({ field, uses }: Slot): boolean => uses > 0 && (!("role" in field.config) || files.has(field));
  const typed = new Map((ignored ? [] : slotsOf(line).filter(counts)).map((slot) => [slot.field, slot]));
  return {
    ignored,
    formatError: (error) => call.speak(() => cli.formatError(error)),
    has: (field) => typed.has(field),
    async parse(route, inputs, fill) {
      const scan = scanAt(program, route, { repeats });
      // Otherwise `helpOnEmpty` would take it for a line that ends at the command's name.
      scan.position.at++;
      for (const slot of slotsOf(scan)) {
        const given = !inputs.has(slot.field) && typed.get(slot.field);
        if (given) Object.assign(slot, copy(given));
      }
      fill(formOf(scan, scan.position.frame));
      const { errors } = scan.found;
      if (errors.length > 0) return { kind: "IncorrectUsage", errors, subcommandPath: scan.position.frame.path };
      return resolveAsync(scan, call);
    },
  };
}

/**
 * A mistake is laid to a group by the position of its word. So the fields of each group have one, `at`, which is below 0
 * and thus no word of any line.
 */
function formOf(scan: Scan, { slots }: Frame, at?: number): Form {
  return {
    give(field, given) {
      const slot = slots.get(field);
      if (!slot) return;
      const uses = given || [];
      const words = uses.flat();
      Object.assign(slot, {
        uses: 1,
        source: "args",
        emptied: words.length === 0 && !(given && "orFalse" in field.config),
      });
      const placed = (some: Slot["words"]): Partial<Slot> => ({
        words: some,
        ...(at !== undefined && { at, places: some.map(() => at) }),
      });
      const isSequenced = "sequenced" in field.config;
      Object.assign(slot, placed(isSequenced ? [] : words));
      if (isSequenced) for (const use of uses) Object.assign(addUse(scan, slot), placed(use));
    },
    decline(field) {
      const slot = slots.get(field);
      if (slot) slot.dormant = true;
    },
    choose: (field, forms) => void Object.assign(slots.get(field) ?? {}, { forms }),
    groups(field, count) {
      const slot = slots.get(field);
      Object.assign(slot ?? {}, { uses: 1, source: "args" });
      return Array.from({ length: count }, () => slot?.addGroup?.()).flatMap((group, nth) =>
        group ? formOf(scan, group, nth - count) : [],
      );
    },
    refuse: (reason) => void scan.found.errors.push({ kind: "InvalidSource", reason }),
    isFull: () => isFull(scan),
  };
}

function slotsOf(scan: Scan): Slot[] {
  return [...scan.found.builtIns, ...frames(scan).flatMap(({ slots }) => [...slots.values()])];
}

/** A handler may change a list that it is given, which can be the slot's own. */
function copy(slot: Slot): Slot {
  const groups = slot.groups?.map((group) => ({
    ...group,
    slots: new Map(Array.from(group.slots, ([field, each]) => [field, copy(each)])),
  }));
  return { ...slot, words: [...slot.words], values: [], each: slot.each?.map(copy), groups };
}
