// One definition in each library, and ported as docs/moving-in.md says. Each gives a function from words to
// `{ value: { path, options, parameters, rest } }` or `{ error }`.
import { cac } from "cac";
import { Command, InvalidArgumentError } from "commander-15";
import yargs from "yargs";
import { camel } from "./generate.js";

const DEFAULT = "usual";
const PARAMETERS = { none: "", optional: "[file]", required: "<file>" };

/** `given` has the library's options by camelCase name. What it leaves out is what the port gives when absent. */
function outcomeOf(path, given, parameters, rest) {
  const absent = { list: [], variadic: [], count: 0 };
  const options = path
    .flatMap(({ options }) => options)
    .map(({ long, kind }) => [long, given[camel(long)] ?? absent[kind]]);
  return {
    path: path.slice(1).map(({ name }) => name),
    options: Object.fromEntries(options),
    parameters: [parameters ?? []].flat(),
    rest,
  };
}

/** The libraries keep state between lines, so each line gets a new program. */
const reader = (run) => (root) => (words) => {
  let value;
  try {
    run(root, words, (...found) => {
      value = outcomeOf(...found);
    });
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return { error: error.message };
  }
  return value ? { value } : { error: "No command ran." };
};

const flags = ({ short, long }, value = "") => `${short ? `-${short}, ` : ""}--${long} ${value}`.trim();

function toNumber(text) {
  if (text.trim() === "" || Number.isNaN(Number(text))) throw new InvalidArgumentError("Not a number.");
  return Number(text);
}

function inCommander(root, words, done) {
  const define = (command, path) => {
    const { options, parameters, commands, fallback } = path.at(-1);
    for (const option of options) {
      const [value, ...more] = {
        string: ["<v>"],
        defaulted: ["<v>", DEFAULT],
        number: ["<v>", toNumber],
        optional: ["[v]"],
        list: ["<v>", (text, list = []) => [...list, text]],
        variadic: ["<v...>"],
        count: ["", (_, count = 0) => count + 1],
      }[option.kind] ?? [""];
      command.option(flags(option, value), "", ...more);
      if (option.kind === "negatable") command.option(`--no-${option.long}`);
    }
    for (const each of commands)
      define(command.command(each.name, { isDefault: each.name === fallback }), [...path, each]);
    if (commands.length > 0) return;
    if (parameters !== "none") command.argument(PARAMETERS[parameters] ?? "[file...]");
    command.action(() => done(path, command.optsWithGlobals(), command.processedArgs[0], []));
  };
  const program = new Command("app").exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
  define(program.showSuggestionAfterError(false), [root]);
  program.parse(words, { from: "user" });
}

function inYargs(root, words, done) {
  const settings = {
    flag: { type: "boolean" },
    negatable: { type: "boolean", default: true },
    count: { type: "count" },
    string: { type: "string", requiresArg: true },
    optional: { type: "string" },
    defaulted: { type: "string", default: DEFAULT },
    number: { type: "number" },
    variadic: { type: "string", array: true },
    pair: { type: "string", nargs: 2 },
  };
  const add = (parser, path, names) => {
    const { parameters, commands } = path.at(-1);
    const [name, ...aliases] = names;
    parser.command(
      [`${name} ${PARAMETERS[parameters] ?? "[file..]"}`.trim(), ...aliases],
      "",
      (inner) =>
        parameters === "none" ? define(inner, path) : define(inner, path).positional("file", { type: "string" }),
      (argv) => commands.length === 0 && done(path, argv, argv.file, argv["--"] ?? []),
    );
  };
  const define = (parser, path) => {
    const { options, commands, fallback } = path.at(-1);
    for (const { long, short, kind } of options)
      parser.option(long, { ...settings[kind], ...(short && { alias: short }) });
    for (const each of commands) add(parser, [...path, each], each.name === fallback ? [each.name, "$0"] : [each.name]);
    return parser;
  };
  const parser = yargs().strict().help(false).version(false).detectLocale(false).exitProcess(false).fail(false);
  // These two only say where the words after `--` are put, and keep them text.
  parser.parserConfiguration({ "populate--": true, "parse-positional-numbers": false });
  if (root.commands.length > 0) define(parser, [root]);
  else add(parser, [root], ["$0"]);
  parser.parse(words);
}

function inCac(root, words, done) {
  const program = cac("app");
  const declare = (command, { options }) => {
    for (const option of options) {
      const [value, settings] = {
        string: ["<v>"],
        defaulted: ["<v>", { default: DEFAULT }],
        number: ["<v>"],
        optional: ["[v]"],
        list: ["<v>", { type: [] }],
        negatable: ["", { default: true }],
      }[option.kind] ?? [""];
      command.option(flags(option, value), "", settings);
    }
  };
  declare(program, root);
  for (const each of root.commands.length > 0 ? root.commands : [root]) {
    const command = program.command(
      `${each === root ? "" : each.name} ${PARAMETERS[each.parameters] ?? "[...file]"}`.trim(),
    );
    if (each !== root) declare(command, each);
    if (each.name === root.fallback) command.alias("!");
    command.action((...given) => {
      const options = given.pop();
      done(each === root ? [root] : [root, each], options, given[0], options["--"]);
    });
  }
  program.parse(["node", "app", ...words]);
}

export const peers = { commander: reader(inCommander), yargs: reader(inYargs), cac: reader(inCac) };

/** Half of the definitions have lazy subcommands, and are made anew for each line so that none is built yet. */
export function ours({ Cli, Name, Opt, Param, SubCmd, Value, dialect }, library, root, lazy) {
  const option = ({ long, short, kind }) => {
    const names = { long: /[A-Z]/.test(long) ? Name.exact(`--${long}`) : long, short };
    const onByDefault = () => Opt.flag({ ...names, negatable: true, default: true });
    return {
      flag: () => Opt.maybeFlag(names),
      negatable: library === "commander" ? () => Opt.maybeFlag({ ...names, negatable: true }) : onByDefault,
      count: () => Opt.count(names),
      string: () => Opt.maybeStr(names),
      defaulted: () => Opt.str({ ...names, default: DEFAULT }),
      number: () => Opt.maybeF64(names),
      optional: () =>
        library === "yargs"
          ? Opt.maybeStr({ ...names, implicit: "", detached: true })
          : Opt.maybe({ ...names, parser: Value.or(Value.str, Value.bool), implicit: true, detached: true }),
      list: () => Opt.strList(names),
      variadic: () => Opt.strList({ ...names, variadic: true }),
      pair: () => Opt.maybe({ ...names, parser: Value.tuple([Value.str, Value.str]) }),
    }[kind]();
  };
  const fields = ({ options, parameters, commands, fallback }) => {
    const own = { options: Cli.weave(Object.fromEntries(options.map((each) => [each.long, option(each)]))) };
    if (commands.length > 0)
      return Cli.weave(own, { below: SubCmd.required(commands.map(subcommand), { default: fallback }) });
    const parameter = { optional: Param.maybeStr, required: Param.str, list: Param.strList }[parameters];
    const rest = library === "commander" ? {} : { rest: Opt.rest({ name: "rest" }) };
    return Cli.weave({ ...own, ...rest }, parameter ? { parameters: parameter({ name: "file" }) } : {});
  };
  const subcommand = (command) => {
    const build = () => SubCmd.finish(fields(command), { name: command.name });
    return lazy ? SubCmd.lazy({ name: command.name, build }) : build();
  };
  const make = () =>
    Cli.assertValid(Cli.finish(fields(root), { name: "app", helpFlag: false, plugins: [dialect(library)] }));
  const flatten = ({ options, below, parameters = [], rest = [] }) => {
    if (!below) return { path: [], options, parameters: [parameters].flat(), rest };
    const inner = flatten(below.args);
    return { ...inner, path: [below.name, ...inner.path], options: { ...options, ...inner.options } };
  };
  const shared = make();
  return (words) => {
    const { data, warnings, errors, kind } = (lazy ? make() : shared).parser(words, { env: {} });
    return data ? { value: flatten(data), warnings } : { error: errors?.[0].kind ?? kind, errors };
  };
}
