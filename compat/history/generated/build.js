// Makes a generated definition with one library.

import { outcome } from "./outcome.js";
import { makeParser } from "./parsers.js";

const nameOf = ({ Name }, name) => (name?.exact ? Name.exact(name.exact) : name);
const record = (library, fields) => Object.fromEntries(fields.map((each) => [each.key, makeField(library, each)]));

function makeSet(library, { form, members }) {
  const { Cli, Opt } = library;
  const made = record(library, members);
  if (form === "weave") return Cli.weave(made);
  if (form === "combine") return Object.values(made).reduce((a, b) => Cli.combine(a, b, (...both) => both));
  return Opt[form](form === "together" ? Cli.weave(made) : made);
}

function makeSingle(library, { form, parser, shorthand, settings: given }) {
  const module = "name" in given ? library.Param : library.Opt;
  const made = parser && makeParser(library, parser);
  const read = (words) => (Array.isArray(words) ? words.map(read) : made.parse(words).value);
  const settings = { ...given };
  if (given.long) settings.long = nameOf(library, given.long);
  if (given.implicit) settings.implicit = read(given.implicit.words);
  if (parser && given.default)
    settings.default = given.default.late ? () => read(given.default.words) : read(given.default.words);
  if (!parser) return module[form](settings);
  const { kind } = parser;
  const own =
    shorthand && { single: kind, maybe: `maybe${kind[0].toUpperCase()}${kind.slice(1)}`, list: `${kind}List` }[form];
  return own ? module[own](settings) : module[form]({ ...settings, parser: made });
}

function makeField(library, field) {
  const { Cli, Result } = library;
  const builder = field.members ? makeSet(library, field) : makeSingle(library, field);
  if (field.wrap === "map") return Cli.map(builder, (mapped) => ({ mapped }));
  if (field.wrap === "tryMap")
    return Cli.tryMap(builder, (tried) => (tried === "web" ? Result.err("No.") : Result.ok({ tried })));
  return field.wrap ? Cli[field.wrap](builder) : builder;
}

function makeRule(library, fields, { rule, key, value, parts }) {
  if (parts) return library.Rule[rule](...parts.map((part) => makeRule(library, fields, part)));
  return rule === "given" ? fields[key] : library.Rule[rule](fields[key], value);
}

function makeSubcommand(library, command) {
  const { SubCmd } = library;
  const settings = { ...command.settings, name: nameOf(library, command.settings.name) };
  if (command.form === "empty") return SubCmd.empty(settings);
  const mapper = command.mapped ? { mapper: (mapped) => ({ mapped }) } : {};
  const build = () => SubCmd.finish(makeBuilder(library, command), { ...settings, ...mapper });
  const { helpOnEmpty: _helpOnEmpty, ...listing } = settings;
  if (command.lazy === "load") return SubCmd.lazy({ ...listing, load: async () => build() });
  return command.lazy ? SubCmd.lazy({ ...listing, build }) : build();
}

function makeCommands(library, { form, list, default: fallback, after, external }) {
  const { Cli, SubCmd } = library;
  const all = list.map((each) => makeSubcommand(library, each));
  if (external) all.push(SubCmd.external({ name: "plugin" }));
  const field = fallback ? SubCmd.required(all, { default: fallback.exact ?? fallback }) : SubCmd[form](all);
  return after ? SubCmd.after(Cli.weave(record(library, after)), field) : field;
}

function makeBuilder(library, { options, commands, parameters, rules, extra }) {
  const { Cli, Opt, Param } = library;
  const woven = Cli.weave(
    { ...record(library, options), ...(extra && { extra: Opt[extra]({ name: "extra" }) }), fixed: Cli.constant(1) },
    ...(commands ? [{ command: makeCommands(library, commands) }] : []),
    ...parameters.map((each) => (each.form === "keyword" ? Param.keyword(each.word) : record(library, [each]))),
  );
  return rules.length > 0 ? Cli.rules(woven, (fields) => rules.map((rule) => makeRule(library, fields, rule))) : woven;
}

export function finish(library, definition, plugins = []) {
  return library.Cli.finish(makeBuilder(library, definition), { ...definition.settings, plugins });
}

/** The outcome of an input's line for its definition. */
export const parse = (library, input, plugins) => outcome(library, finish(library, input.definition, plugins), input);
