// Draws a use of a definition: a line, variables and a config that mostly suit it.

import { wordsFor } from "./parsers.js";

const spelt = (name) => name.exact ?? name;
const isList = ({ form }) => !["single", "maybe", "flag", "count"].includes(form);
const isRequired = (field) => !field.settings.default && (field.form === "single" || field.settings.min > 0);

function spelling({ d, root }, { long, short, aliases = [], formerly = [], fuzzy }) {
  const name = d.pick([long, long, short, short, ...aliases, ...formerly].filter(Boolean));
  if (name.exact) return name.exact;
  if (root.extraPrefixes && d.chance(0.4)) return d.pick(root.extraPrefixes) + name;
  if (name.length === 1) return `-${name}`;
  if (root.abbreviations && d.chance(0.5)) return `--${name.slice(0, d.int(2, name.length))}`;
  return fuzzy && d.chance(0.5) ? `--${name}x` : `--${name}`;
}

/** The words of one use of an option. */
function typed(context, { form, parser, settings }) {
  const { d } = context;
  const name = spelling(context, settings);
  if (settings.negatable && d.chance(0.3)) return [`--no-${settings.long}`];
  if (!parser) return form === "count" && /^-.$/.test(name) ? [name + name[1].repeat(d.int(0, 2))] : [name];
  if (settings.implicit && d.chance(0.4)) return [name];
  const [first, ...more] = d.some(1, settings.variadic ? 2 : 1, () => valueWords(d, { parser, settings })).flat();
  if (name !== "if" && (!settings.implicit || settings.detached) && d.chance(0.6)) return [name, first, ...more];
  return [name + (/^-.$/.test(name) && first ? d.pick(["", "="]) : "=") + first, ...more];
}

function valueWords(d, { parser, settings: { separator } }) {
  return separator ? [d.some(1, 2, () => wordsFor(d, parser)).join(separator)] : wordsFor(d, parser);
}

/** As a person would write it in a config: numbers and booleans mostly without quotes. */
function configValue(d, field) {
  if (!field.parser) return field.form === "count" ? d.pick([0, 2, true]) : d.pick([true, true, false, "yes", 0]);
  const bare = (word) =>
    /^(-?[1-9]\d{0,8}(\.\d?[1-9])?|true|false)$/.test(word) && d.chance(0.7) ? JSON.parse(word) : word;
  const one = () =>
    field.parser.kind === "tuple" ? wordsFor(d, field.parser).map(bare) : bare(valueWords(d, field)[0]);
  return isList(field) && d.chance(0.8) ? d.some(field.settings.min ?? 0, 2, one) : one();
}

function configKey(d, { long, name }) {
  const key = name ?? long;
  if (typeof key !== "string") return key?.exact.replace(/^\W+/, "");
  return d.pick([key, key.replaceAll("-", "_"), key.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]);
}

/** Gives a field a value off the line, and says whether it did. Several sources may have one, to show their ranks. */
function fromSources({ d, env, shares }, field, table) {
  const key = configKey(d, field.settings);
  const inEnv = field.settings.env && d.chance(shares.env);
  const inConfig = key && d.chance(shares.config);
  if (inEnv)
    env[field.settings.env] = field.parser ? valueWords(d, field).join(" ") : d.pick(["1", "true", "0", "off"]);
  if (inConfig) table[key] = configValue(d, field);
  return inEnv || inConfig;
}

/** The uses on the line of an option or a set, each as `{ words, settings }`. */
function optionUses(context, option, table, wanted = context.d.chance(0.55)) {
  const { d, root } = context;
  const { form, members, settings } = option;
  if (members) {
    if (!wanted && (form === "maybeOneOf" || form === "together")) return [];
    if (/oneOf/i.test(form)) return optionUses(context, d.pick(members), table, true);
    const given = form === "sequence" ? d.some(0, 4, () => d.pick(members)) : members;
    return given.flatMap((member) => optionUses(context, member, table, wanted || undefined));
  }
  if (!wanted && !isRequired(option)) return [];
  if (fromSources(context, option, table) && d.chance(0.75)) return [];
  const repeats = isList(option) || form === "count" || settings.negatable || settings.repeat || root.repeat;
  return d.some(1, repeats ? 2 : 1, () => ({ words: typed(context, option), settings }));
}

function parameterWords(context, field, table, isLast) {
  const { d } = context;
  if (field.form === "keyword") return [field.word];
  if (isLast && field.form !== "listUntil" && fromSources(context, field, table)) return [];
  const count = d.int(isRequired(field) ? 1 : 0, isList(field) ? 2 : 1);
  const words = d.some(count, count, () => valueWords(d, field)).flat();
  return field.form === "listUntil" ? [...words, field.settings.keyword] : words;
}

/** Puts the uses of options anywhere among words that keep their order. */
function mixed(d, words, uses) {
  const pieces = words.map((word) => [word]);
  for (const use of uses) {
    const isGreedy = use.settings.endOfOptions || use.settings.variadic || use.settings.detached;
    pieces.splice(isGreedy && d.chance(0.8) ? pieces.length : d.int(0, pieces.length), 0, use.words);
  }
  return pieces.flat();
}

function commandWords(context, command, table, handedDown, owed) {
  const { d } = context;
  const { commands, parameters, extra } = command;
  const uses = d.shuffle([...handedDown, ...command.options.flatMap((option) => optionUses(context, option, table))]);
  if (extra === "unknown")
    uses.push(...d.some(0, 2, () => ({ words: [d.pick(["--their", "--their=x", "-Y"])], settings: {} })));
  const own = parameters.flatMap((field, at) => parameterWords(context, field, table, at === parameters.length - 1));
  const words = [...own, ...owed];
  const before = (commands?.after ?? []).flatMap((field) => parameterWords(context, field, table));
  if (commands?.external && d.chance(0.3)) return [...mixed(d, before, uses), "other", "--force", "--", "x"];
  if (!commands || (commands.form === "optional" && d.chance(0.3))) {
    if (extra === "rest" && d.chance(0.7))
      return [...mixed(d, [...before, ...words], uses), "--", "-x", d.pick(["--", "y"])];
    return d.chance(0.15) ? [...mixed(d, before, uses), "--", ...words] : mixed(d, [...before, ...words], uses);
  }
  const unnamed = commands.default && d.chance(0.5);
  const child = unnamed ? commands.list[0] : d.pick(commands.list);
  const { name, aliases = [], formerly = [], fuzzy } = child.settings;
  const typedName = unnamed
    ? []
    : [d.pick([spelt(name), ...aliases, ...formerly]) + (fuzzy && d.chance(0.5) ? "x" : "")];
  const later = uses.filter(({ settings }) => !settings.local && d.chance(0.4));
  const inner = {};
  const rest = commandWords(context, child, inner, later, words);
  if (Object.keys(inner).length > 0) table[spelt(name).replace(/^\W+/, "")] = inner;
  return [
    ...mixed(
      d,
      before,
      uses.filter((use) => !later.includes(use)),
    ),
    ...typedName,
    ...rest,
  ];
}

/** Joins some neighbouring short options into a group. */
function grouped(d, words) {
  const line = [];
  for (const word of words) {
    const joins = /^-[a-z]$/i.test(line.at(-1) ?? "") && /^-[a-z]/i.test(word) && d.chance(0.6);
    line.push(joins ? line.pop() + word.slice(1) : word);
  }
  return line;
}

/** The shares say how often a variable and the config give a field. */
export function anyUse(d, definition, shares) {
  const [env, config] = [{}, {}];
  const context = { d, root: definition.settings, env, shares: { env: 0.5, config: 0, ...shares } };
  const line = grouped(d, commandWords(context, definition, config, [], []));
  if (definition.settings.dashless && /^-[a-z]+$/i.test(line[0]) && d.chance(0.7)) line[0] = line[0].slice(1);
  return { line, env, config };
}
