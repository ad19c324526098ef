// Sketches with forms, groups and chains. A field's `part` is its form. Part 0 is the group, or else the plain command's.
import * as plain from "./sketches.js";

const SETTINGS = {
  grammar: ["oneOf", "oneOf", "oneOf", "many", "starts", undefined],
  forms: [[0], [0, 1], [1, 0], [0, 1, 2], [2, 0, 1], [1, 2]],
  fewest: [undefined, undefined, 1, 2],
  most: [undefined, undefined, 1, 2],
  item: ["item", "name"],
  chain: [undefined, 0, 1, 1, 2],
};
const PARTS = [undefined, 0, 0, 1, 2];

export function sketch(d) {
  const program = plain.sketch(d);
  for (const each of plain.allCommands(program.root)) {
    const isLeaf = each.commands.length === 0;
    if (!isLeaf && d.chance(60)) Object.assign(each, { chain: d.pick(SETTINGS.chain), parameters: [], after: false });
    if (d.chance(isLeaf ? 20 : 80)) continue;
    for (const key of ["grammar", "forms", "fewest", "most"]) each[key] = d.pick(SETTINGS[key]);
    const isGroup = /many|starts/.test(each.grammar);
    for (const field of each.options) Object.assign(field, { part: d.pick(PARTS), ...(isGroup && { env: undefined }) });
    if (each.grammar === "starts") each.options.unshift({ id: d.id(), form: "single", long: "host", part: 0 });
    else {
      each.parameters = (isGroup ? [0] : [0, 1, 2, d.below(3), d.below(3)]).map((part) => ({
        ...plain.parameter(d),
        part,
        endOfOptions: undefined,
        form: isGroup ? "single" : d.pick(["single", "single", "single", "keyword", "maybe", "list"]),
        ...(isGroup && { env: undefined, preset: undefined }),
      }));
    }
  }
  return program;
}

export function edit(d, original) {
  if (d.chance(40)) return plain.edit(d, original);
  const copy = structuredClone(original);
  const target = d.pick(plain.allCommands(copy.root));
  const roll = d.below(100);
  const key = d.pick(["grammar", "forms", "forms", ...Object.keys(SETTINGS)]);
  if (roll < 60) target[key] = d.pick(SETTINGS[key]);
  else if (roll < 80) Object.assign(d.pick(target.options) ?? {}, { part: d.pick(PARTS) });
  else if (roll < 90) target.options.push({ ...plain.option(d), part: d.pick(PARTS) });
  else target.parameters.push({ ...plain.parameter(d), part: d.pick(PARTS) });
  target.forms ??= [0];
  return copy;
}

/** A line for one form of each command. Some are two lines in one, for a second group or command. */
export function input(d, program) {
  const chosen = (each) => ({
    ...plain.withPart(each, each.grammar === "oneOf" ? d.pick(each.forms) : 0),
    commands: each.commands.map(chosen),
  });
  const one = () => plain.input(d, { ...program, root: chosen(program.root) });
  const first = one();
  const repeats = program.root.chain !== undefined || /many|starts/.test(program.root.grammar);
  return repeats && d.chance(50) ? { ...first, words: [...first.words, ...one().words] } : first;
}
