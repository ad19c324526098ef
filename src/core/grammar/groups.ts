// `Grammar.many`. Each group is a fresh set of fields, to which the command's own slots hand on their uses.
import { fieldNamed } from "../builders/rules.js";
import { toNode } from "../builders/unwrap.js";
import type { ParameterConfig } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { isOption, label } from "../model/names.js";
import type { Command, Field, Node } from "../model/node.js";
import { fieldsUnder } from "../model/tree.js";
import { freshFields, NOT_A_COMMAND } from "../parse/scan/frames.js";
import { type Frame, fail, newSlot, type Readable, type Reader, type Scan, type Slot, touch } from "../parse/state.js";
import { isCount, takesOneWord } from "../validate/fields.js";
import { isKebab, mistakeOf } from "../validate/names.js";
import { assembleParts, checkParts, firstWord } from "./blame.js";
import { makeCollector, makePart, partMistake } from "./parts.js";
import * as say from "./phrases.js";

interface Settings {
  readonly name: string;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly starts?: string | undefined;
}

export function groupsNode(builder: unknown, settings: Settings): Readable {
  if (typeof settings?.name !== "string" && !settings?.name) throw new TypeError(say.NEEDS_NAME);
  const { name, min, max, starts } = settings;
  const group = makePart(toNode(builder), name);
  const opener = starts === undefined ? undefined : optionAt(group.body, starts);
  const field = makeCollector(name, [group]);
  const openerFirst = (a: unknown, b: unknown): number => Number(b === opener?.config) - Number(a === opener?.config);
  return {
    node: "grammar",
    config: {
      kind: "many",
      // A usage line shows the options in this order, and no other may be typed before the one that starts a group.
      parts: [opener ? { ...group.config, options: group.config.options.toSorted(openerFirst) } : group.config],
      ...(min !== undefined && { min }),
      ...(max !== undefined && { max }),
      ...(opener && { starts: label(opener.config) }),
    },
    inputs: [field],
    parts: [group],
    field,
    mistake: partMistake(group, say.theGroup(name)) ?? groupMistake(group, settings, opener),
    read: (frame) => readGroups(frame, group, field, opener, { ...settings, name: group.config.name }),
  };
}

function optionAt(node: Node, key: string): Field | undefined {
  if (node.node === "map") return node.inputs.map((input) => optionAt(input, key)).find(Boolean);
  const named = fieldNamed(node, key);
  const [only, other] = named ? fieldsUnder(named) : [];
  return only && !other && isOption(only.config) ? only : undefined;
}

function groupMistake(
  { config, body }: Command,
  { min, max, starts }: Settings,
  opener: Field | undefined,
): DefinitionMistake | undefined {
  if (!config.exact && !isKebab(config.name)) return mistakeOf("InvalidParameterName", config.name);
  const uncounted = config.parameters.find((each) => !takesOneWord(each));
  if (uncounted) return settingMistake(label(uncounted), say.ONE_WORD);
  const sourced = fieldsUnder(body).find(({ config }) => config.env !== undefined || config.prompt);
  if (sourced) return settingMistake(label(sourced.config), say.NO_SOURCES);
  let problem = isCount(min) && isCount(max) && (min ?? 0) <= (max ?? min ?? 0) ? undefined : say.BAD_BOUNDS;
  if (config.parameters.length > 0) problem ??= starts === undefined ? undefined : say.NO_STARTS;
  else if (!opener) problem ??= starts === undefined ? say.NEEDS_STARTS : say.BAD_STARTS;
  return problem === undefined ? undefined : settingMistake(say.theGroup(config.name), problem);
}

function readGroups(
  frame: Frame,
  group: Command,
  field: Field<ParameterConfig>,
  opener: Field | undefined,
  { name, min = 0, max = Number.POSITIVE_INFINITY }: Settings,
): Reader {
  const whole: Slot = frame.slots.get(field) ?? newSlot(field);
  frame.slots.set(field, Object.assign(whole, { groups: [], emptied: true }));
  const groups = (): Frame[] => whole.groups ?? [];
  const standIns = group.options.flatMap((option) => frame.slots.get(option) ?? []);
  /** The group that the next word of the line belongs to. */
  let current: Frame | undefined;

  const addGroup = (): Frame => {
    const added = freshFields(group, frame, NOT_A_COMMAND);
    groups().push(added);
    return added;
  };
  // Completion reads from the stand-ins what the present group has.
  const close = (): void => {
    current = undefined;
    for (const slot of standIns) Object.assign(slot, { uses: 0, words: [] });
  };
  const nameOf = (nth: number): string => say.nth(name, nth + 1);
  const nextParameter = (): Slot<ParameterConfig> | undefined => current?.parameters.find(({ uses }) => uses === 0);

  for (const standIn of standIns) {
    standIn.dormant = true;
    standIn.divert = (scan) => {
      const started = opener && current?.slots.get(opener)?.uses;
      if (standIn.field === opener && started) close();
      else if (opener && standIn.field !== opener && !started) {
        fail(scan, {
          kind: "RuleBroken",
          reason: say.beforeFirst(label(standIn.field.config), name, label(opener.config)),
        });
      }
      touch(scan, whole);
      touch(scan, standIn);
      current ??= addGroup();
      const slot = current.slots.get(standIn.field) ?? standIn;
      standIn.words = slot.words;
      return slot;
    };
  }
  whole.divert = (scan) => {
    touch(scan, whole);
    current ??= addGroup();
    const slot = nextParameter() ?? whole;
    if (slot === current.parameters.at(-1)) close();
    return slot;
  };
  whole.ahead = () => ({
    next: current ? [nextParameter() ?? whole] : groups().length < max ? group.parameters.slice(0, 1).map(newSlot) : [],
    wanted: current !== undefined || groups().length < min,
  });
  whole.addGroup = addGroup;

  return {
    parts: groups,
    settle(scan) {
      const used = current && [...current.slots.values()].filter(({ uses }) => uses > 0);
      const last = group.parameters.at(-1);
      // What is left is options without the parameter, or the option, that makes a group of them.
      if (!used || used.some((slot) => (last ? !isOption(slot.field.config) : slot.field === opener))) return;
      groups().pop();
      scan.found.dropped.push(...used);
      for (const { field, at: index } of last ? used : []) {
        const reason = say.leftOver(label(field.config), name, label(last?.config ?? field.config));
        scan.found.errors.push({ kind: "RuleBroken", reason, index });
      }
      whole.failed = true;
    },
    check(scan) {
      const { length } = groups();
      checkParts(scan, groups(), nameOf);
      const { origin } = whole;
      if (length > max) {
        const index = firstWord(groups()[max]);
        scan.found.errors.push({ kind: "RuleBroken", reason: say.tooMany(name, max, length), index, origin });
      } else if (length < min && !whole.failed) reportTooFew(scan, length);
      // A rule about the whole list must not assemble a group that lacks a value.
      whole.failed ||= scan.found.errors.length > 0;
    },
    value: (scan) => assembleParts(scan, groups(), nameOf),
  };

  function reportTooFew(scan: Scan, count: number): void {
    const { config } = opener ?? group.parameters[0] ?? field;
    const { origin, uses } = whole;
    if (uses > 0 || min > 1)
      scan.found.errors.push({ kind: "RuleBroken", reason: say.tooFew(name, min, count), origin });
    else
      scan.found.errors.push(
        isOption(config) ? { kind: "MissingOption", option: config } : { kind: "MissingParam", param: config },
      );
  }
}
