// Draws a definition, as plain data, from the whole language of a release. `build.js` makes a parser of it.

import { since } from "./dice.js";
import { anyParser, KINDS, simpleParser, wordsFor } from "./parsers.js";

// Some are the start of another, or one edit from it.
const LONGS =
  "all all-hosts color colour dry-run force format host include jobs level log log-file name no-cache out output port quiet region tag tags token user verbose x2 zone".split(
    " ",
  );
const SHORTS = [..."abcdefgjlnopqrstuvxzAC1é?"];
const COMMANDS = "add build db deploy list log migrate remove run status".split(" ");
const EXACT = ["--outDir", "-nostdlib", "+short", "if", "/W", "--snake_case"];

/** `later` keeps what only 1.1.0 has, and `free` holds the names that this command may still give out. */
function contextOf(d, version) {
  const later = (value, otherwise) => (since("1.1.0", version) ? value : otherwise);
  const free = { long: d.shuffle(LONGS), short: d.shuffle(SHORTS), exact: d.shuffle(EXACT) };
  let count = 0;
  return { d, version, later, free, above: [], key: () => `f${count++}`, async: d.chance(0.1) };
}

function names({ d, later, free, above }) {
  const taken = d.chance(0.1) && later(d.pick(above.length > 0 ? above : [undefined]));
  if (taken) return { long: taken.long, short: taken.short, shadows: !taken.local };
  const long = (d.chance(0.08) && later(free.exact.length > 0) && { exact: free.exact.pop() }) || free.long.pop();
  const rare = (make) => (d.chance(0.1) ? make() : undefined);
  return {
    ...d.pick([
      { long },
      { long, short: free.short.pop() },
      { long, short: free.short.pop() },
      { short: free.short.pop() ?? "Z" },
    ]),
    aliases: rare(() => [d.pick([free.long, free.short]).pop() ?? "other"]),
    formerly: later(rare(() => [free.long.pop() ?? "former"])),
  };
}

const listing = ({ d }) =>
  d.subset(0.06, { hidden: true, deprecated: "Use another.", group: "More", fuzzy: d.int(1, 2) });

/** What options and parameters with a value share. A `default` or `implicit` is given as the words for it. */
function valued(context, form, isOption) {
  const { d, version, later } = context;
  const isTuple = isOption && later(d.chance(0.1));
  let parser = isTuple ? { kind: "tuple", parts: d.some(2, 3, () => simpleParser(d, version)) } : anyParser(d, version);
  if (context.async && KINDS.includes(parser.kind) && d.chance(0.5)) parser = { kind: "async", of: parser };
  const isPlain = KINDS.includes(parser.kind) || parser.kind === "choice";
  const word = () => wordsFor(d, parser)[0];
  const settings = d.subset(0.1, { secret: true, type: "thing", help: "What it is." });
  if (isPlain && form !== "maybe" && d.chance(0.35))
    settings.default = { words: form === "list" ? d.some(1, 2, word) : word(), late: d.chance(0.3) };
  if (isPlain && isOption && d.chance(0.2))
    Object.assign(settings, { implicit: { words: word() } }, d.subset(0.4, { detached: later(true) }));
  if (form === "list")
    Object.assign(
      settings,
      d.subset(0.2, { min: 1, max: d.int(2, 4), separator: isTuple ? undefined : d.pick([",", ";", "::"]) }),
    );
  return { parser, settings, shorthand: KINDS.includes(parser.kind) && d.chance(0.5) };
}

function field(context, form, { settings, ...rest }) {
  const { d } = context;
  const key = context.key();
  const env = d.chance(context.envShare) ? `APP_${key.toUpperCase()}` : undefined;
  const wrap = d.chance(0.3) ? d.pick(["withSource", "withOrigin", "map", "tryMap"]) : undefined;
  const defined = Object.entries({ ...settings, env }).filter(([, value]) => value !== undefined);
  return { key, form, ...rest, wrap, settings: Object.fromEntries(defined) };
}

function option(context, forms = ["flag", "flag", "count", "single", "single", "maybe", "maybe", "list", "list"]) {
  const { d, later } = context;
  const form = d.pick(forms);
  const value = form === "flag" || form === "count" ? { settings: {} } : valued(context, form, true);
  const settings = { ...names(context), ...listing(context), ...value.settings };
  const negatable = typeof settings.long === "string" || undefined;
  if (form === "flag") Object.assign(settings, d.subset(0.3, { negatable }), d.subset(0.15, { default: true }));
  if (form === "list")
    Object.assign(settings, later(d.subset(0.25, { negatable, variadic: !settings.implicit || undefined })));
  else if (form !== "count") Object.assign(settings, d.subset(0.2, { repeat: "last" }));
  const mayEnd = !settings.variadic && !settings.detached;
  Object.assign(
    settings,
    later({ ...d.subset(0.08, { local: true }), ...d.subset(0.03, { endOfOptions: mayEnd || undefined }) }),
  );
  return field(context, form, { ...value, settings });
}

function sequenced(context) {
  const member = option(context, ["flag", "single"]);
  const { default: _default, repeat: _repeat, ...settings } = member.settings;
  return { ...member, wrap: undefined, settings };
}

function optionOrSet(context, depth = 2) {
  const { d, later } = context;
  if (depth === 0 || d.chance(0.82)) return option(context);
  const form = d.pick(["oneOf", "maybeOneOf", "together", "weave", "combine", later("sequence", "maybeOneOf")]);
  const member = () => (form === "sequence" ? sequenced(context) : optionOrSet(context, depth - 1));
  return { key: context.key(), form, members: d.some(2, form === "combine" ? 2 : 3, member) };
}

function parameter(context, form, more) {
  const value = valued(context, ["single", "maybe"].includes(form) ? form : "list", false);
  const made = field(context, form, { ...value, settings: { ...value.settings, ...more } });
  made.settings.name = `arg-${made.key}`;
  return made;
}

function required(context) {
  const made = parameter(context, "single");
  delete made.settings.default;
  return made;
}

function parameters(context) {
  const { d, later } = context;
  const head = d.some(0, 2, () =>
    d.chance(0.15) ? { form: "keyword", word: d.pick(["to", "as"]) } : required(context),
  );
  const ends = d.subset(0.15, { endOfOptions: true });
  const tails = [
    () => [],
    () => [parameter(context, d.pick(["single", "maybe"]), ends)],
    () => [parameter(context, "list", ends)],
    () => [parameter(context, "maybe"), parameter(context, "list")],
    () => [parameter(context, "listUntil", { keyword: "then" }), required(context)],
    ...later(
      [
        () => [parameter(context, "leading"), required(context)],
        () => [
          field(context, "listWhile", { parser: { kind: "int" }, settings: { name: "numbers" } }),
          required(context),
        ],
      ],
      [],
    ),
  ];
  return [...head, ...d.pick(tails)()];
}

function condition(d, options, depth) {
  const { key, form, wrap, parser } = d.pick(options);
  if (depth === 0) {
    if (wrap || d.chance(0.6)) return { rule: "given", key };
    if (form === "flag" || form === "count") return { rule: "equals", key, value: form === "flag" ? d.chance(0.5) : 1 };
    if (parser?.kind !== "str" && parser?.kind !== "choice") return { rule: "given", key };
    return { rule: form === "list" ? "includes" : "equals", key, value: wordsFor(d, parser)[0] };
  }
  const rule = d.pick(["requires", "requires", "conflicts", "iff", "any", "any", "all", "not"]);
  const count = { not: 1, iff: 2 }[rule] ?? d.int(2, 3);
  return { rule, parts: d.some(count, count, () => condition(d, options, d.int(0, depth - 1))) };
}

function subcommands(context, depth) {
  const { d, later } = context;
  const free = d.shuffle(COMMANDS);
  const list = d.some(1, 3, () => {
    const name = d.chance(0.08) && later(true) ? { exact: d.pick(["--", "db:"]) + free.pop() } : free.pop();
    const settings = {
      name,
      ...listing(context),
      ...d.subset(0.15, { aliases: [free.pop()], formerly: later([free.pop()]) }),
    };
    if (d.chance(0.2)) return { form: "empty", settings, options: [], parameters: [], rules: [] };
    const lazy = later(d.chance(0.2) ? d.pick(["build", context.async ? "load" : "build"]) : undefined);
    return {
      ...command({ ...context, free: structuredClone(context.free) }, depth - 1, settings),
      lazy,
      mapped: d.chance(0.1),
    };
  });
  const form = d.pick(["required", "required", "optional"]);
  const fallback = form === "required" && d.chance(0.25) ? list[0].settings.name : undefined;
  const after = later(!fallback && d.chance(0.1) ? [required(context)] : undefined);
  return { form, list, default: fallback, after, external: later(d.chance(0.1)) };
}

export const leaves = (options) => options.flatMap((each) => (each.members ? leaves(each.members) : [each]));

function command(context, depth, settings) {
  const { d, later } = context;
  const options = d.some(0, 4, () => optionOrSet(context));
  const above = [...context.above, ...leaves(options).map((each) => each.settings)];
  const commands = depth > 0 && d.chance(context.commandShare) ? subcommands({ ...context, above }, depth) : undefined;
  return {
    options,
    commands,
    parameters: !commands?.after && d.chance(commands ? 0.2 : 0.7) ? parameters(context) : [],
    rules: options.length > 1 && d.chance(0.2) ? [condition(d, options, 2)] : [],
    extra: d.chance(0.15) ? d.pick(["rest", later("unknown", "rest")]) : undefined,
    settings: { ...settings, ...d.subset(0.08, { helpOnEmpty: true, description: "What it does." }) },
  };
}

/** The shares say how many fields have a variable, and how many commands have subcommands. */
export function anyDefinition(d, version, { envShare = 0.25, commandShare = 0.4 } = {}) {
  const context = { ...contextOf(d, version), envShare, commandShare };
  const settings = d.subset(0.1, {
    version: "1.2.3",
    helpFlag: d.pick([false, { long: "usage" }]),
    infoFlags: [{ long: "license", text: "MIT" }],
    extraPrefixes: d.pick([["/"], ["-"], ["+", "/"]]),
    ...context.later({ repeat: "last", abbreviations: true, dashless: d.chance(0.5) }),
  });
  return { definition: command(context, 2, { name: "app", ...settings }), async: context.async };
}
