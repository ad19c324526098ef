import { readFileSync } from "node:fs";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { Cli, Name, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { Inspect } from "weaver-ts/inspect";
import { argFiles, configFile, envFile, path } from "weaver-ts/node";
import { z } from "zod";
import { ship } from "../../compat/released/1.0.0/programs/ship-cli.js";
import { finish } from "../support/parse.js";

const saved = (cli) => JSON.parse(JSON.stringify(cli.config));
/** A definition is a builder, a record of them, or a list of such groups that may end in `settings(...)`. */
const settings = (given) => ({ settings: given });
function cliOf(definition) {
  const groups = [definition].flat();
  return finish(Cli.weave(...groups.filter((each) => !each.settings).map(asGroup)), groups.at(-1)?.settings);
}
const asGroup = (each, at) => (each.node ? { [`group${at}`]: each } : each);
const changes = (before, after) => Inspect.diff(saved(cliOf(before)), cliOf(after).config);
const breaks = (before, after) => changes(before, after).flatMap(({ breaking, message }) => (breaking ? message : []));

const flag = (long, more = {}) => Opt.flag({ long, ...more });
const it = (parser, more = {}) => Opt.maybe({ long: "it", parser, ...more });
const list = (more = {}) => Opt.strList({ long: "it", ...more });
const word = (name) => Param.maybeStr({ name });
const command = (name, fields = {}, more = {}) => SubCmd.finish(Cli.weave(fields), { name, ...more });
const commands = (...names) => SubCmd.required(names.map((name) => (typeof name === "string" ? command(name) : name)));
const ruled = (fields, define) => Cli.rules(Cli.weave(fields), define);
const plugins = (...given) => settings({ plugins: given });
const [aa, bb, cc] = ["aa", "bb", "cc"].map((long) => flag(long));
const filed = plugins(configFile({ search: ["a.json"] }));
const day = (number) => new Date(Date.UTC(2020, 0, number));
const modes = (...words) => it(Value.choice(words));

test.each([
  ["a new optional option", aa, [aa, it(Value.u8, { env: "IT" })]],
  ["a new option with a default", aa, [aa, Opt.u8({ long: "it", default: 1 })]],
  ["a new choice", modes("a"), modes("a", "b")],
  ["text in place of choices", modes("a"), it(Value.pattern(/^[a-z]$/))],
  ["a wider kind", it(Value.u8), it(Value.i64)],
  ["a wider range", it(Value.between(Value.u8, 2, 4)), it(Value.between(Value.u8, 1, 400))],
  ["a range that cuts nothing", it(Value.u8), it(Value.between(Value.u8, -Infinity, Infinity))],
  ["a later last date", it(Value.between(Value.date, day(1), day(2))), it(Value.between(Value.date, day(1), day(3)))],
  ["a word beside a number", it(Value.u8), it(Value.or(Value.choice(["auto"]), Value.u8))],
  ["a mapper", it(Value.u8), it(Value.map(Value.u8, String))],
  ["another name for the type", it(Value.u8), it(Value.u8, { type: "port" })],
  ["a looser schema", it(z.number().int().min(1).max(5)), it(z.number().int().positive().lt(6))],
  [
    "a looser path",
    it(path({ kind: "file", mustExist: true, extensions: ["tar.gz"] })),
    it(path({ extensions: ["gz"] })),
  ],
  ["a secret", Opt.str({ long: "it", default: "x" }), Opt.str({ long: "it", default: "x", secret: true })],
  ["a rename with formerly", aa, flag("bb", { formerly: ["aa"] })],
  ["a renamed parameter", word("one"), word("two")],
  ["a renamed subcommand", commands("go"), commands(command("run", {}, { formerly: ["go"] }))],
  ["reworded help", aa, flag("aa", { help: "More.", group: "Rare", hidden: true, deprecated: "Do not." })],
  ["a default for a required option", Opt.u8({ long: "it" }), Opt.u8({ long: "it", default: 1 })],
  ["a list in place of one value", it(Value.str), list()],
  ["a separator that no value held", Opt.u8List({ long: "it" }), Opt.u8List({ long: "it", separator: "," })],
  ["a count in place of a flag", aa, Opt.count({ long: "aa" })],
  ["an optional value for a flag", flag("it"), it(Value.str, { implicit: "auto" })],
  ["a new last parameter", word("one"), [word("one"), word("two")]],
  ["a new subcommand", commands("go"), commands("go", "run")],
  [
    "a subcommand that is no number",
    [SubCmd.optional([command("go")]), Param.maybeU8({ name: "n" })],
    [SubCmd.optional([command("go"), command("run")]), Param.maybeU8({ name: "n" })],
  ],
  ["a default subcommand", commands("go"), SubCmd.required([command("go")], { default: "go" })],
  ["an option that moves up", commands(command("go", { aa })), [aa, commands("go")]],
  ["a new member of a set", Opt.oneOf({ aa, bb }), Opt.oneOf({ aa, bb, cc })],
  ["a set in place of its rule", ruled({ aa, bb }, (f) => [Rule.conflicts(f.aa, f.bb)]), Opt.maybeOneOf({ aa, bb })],
  ["an alternative to a required option", Opt.str({ long: "it" }), Opt.oneOf({ it: Opt.str({ long: "it" }), aa })],
  ["a rule about a new option", aa, ruled({ aa, bb }, (f) => [Rule.conflicts(f.aa, f.bb), Rule.requires(f.bb, f.aa)])],
  [
    "a rule about a new choice",
    [aa, modes("a")],
    ruled({ aa, it: modes("a", "b") }, (f) => [Rule.requires(Rule.equals(f.it, "b"), f.aa)]),
  ],
  [
    "a looser rule",
    ruled({ aa, bb }, (f) => [Rule.iff(f.aa, f.bb)]),
    ruled({ aa, bb }, (f) => [Rule.requires(f.aa, f.bb)]),
  ],
  [
    "a renamed option in a rule",
    ruled({ aa, bb }, (f) => [Rule.any(f.aa, f.bb)]),
    ruled({ aa, bb: flag("cc", { formerly: ["bb"] }) }, (f) => [Rule.any(f.aa, f.bb)]),
  ],
  [
    "a config file and abbreviations",
    aa,
    [aa, settings({ plugins: [configFile({ option: "config" })], abbreviations: true })],
  ],
  ["one more searched file", [aa, filed], [aa, plugins(configFile({ search: [{ up: "a.json" }, "b.json"] }))]],
  ["a bound that is now included", it(z.number().positive()), it(z.number().min(0))],
  ["an open bound outside a closed one", it(Value.between(z.number().positive(), 1, 2)), it(z.number().min(1))],
])("%s is safe", (_, before, after) => {
  expect(breaks(before, after)).toEqual([]);
});

const short = settings({ abbreviations: true });
const others = Opt.unknown({ name: "others" });
const search = (more) => plugins(configFile({ search: ["a.json", "b.json"], ...more }));

test.each([
  ["--bb was removed.", [aa, bb], aa],
  ["-a no longer names -a/--aa. Keep it in aliases or formerly.", flag("aa", { short: "a" }), aa],
  ["-h now names -h/--host, not -h/--help.", aa, [aa, flag("host", { short: "h", shadows: true })]],
  [
    "--aa is now local, so it cannot follow a subcommand.",
    [aa, commands("go")],
    [flag("aa", { local: true }), commands("go")],
  ],
  ["--it is now required.", aa, [aa, Opt.str({ long: "it" })]],
  ['--it no longer takes "b".', modes("a", "b"), modes("a")],
  ['--it now takes only "a".', it(Value.str), modes("a")],
  ["--it now takes 0 to 255, where it took 0 to 65535.", it(Value.u16), it(Value.u8)],
  [
    "--it now takes 0 to 9007199254740992, where it took 0 to 9007199254740993.",
    it(Value.between(Value.u64, 0n, 2n ** 53n + 1n)),
    it(Value.between(Value.u64, 0n, 2n ** 53n)),
  ],
  ["--it now takes at least 1, where it took any value.", it(z.number()), it(z.number().min(1))],
  [
    "--it now takes at most 4, where it took at most 5.",
    it(v.pipe(v.number(), v.maxValue(5))),
    it(v.pipe(v.number(), v.maxValue(4))),
  ],
  ["--it must now match /^a/i.", it(Value.str), it(Value.pattern(/^a/i))],
  [
    "--it is now read as DURATION, not as a whole number.",
    it(Value.u8, { type: "wait" }),
    it(Value.duration, { type: "wait" }),
  ],
  ["--it now reads some of its words as text.", it(Value.or(Value.u8, Value.str)), it(Value.or(Value.str, Value.u8))],
  ["--it must now be a path that exists.", it(path()), it(path({ mustExist: true }))],
  ["--it must now end in .a.", it(path({ extensions: ["a", "b"] })), it(path({ extensions: ["a"] }))],
  [
    "Word 2 of --it is now read as BOOL, not as text.",
    it(Value.tuple([Value.u8, Value.str])),
    it(Value.tuple([Value.u8, Value.bool])),
  ],
  ["The default of --it is now 2, not 1.", Opt.u8({ long: "it", default: 1 }), Opt.u8({ long: "it", default: 2 })],
  ["--it now has a default, where it had none.", it(Value.u8), Opt.u8({ long: "it", default: () => 2 })],
  ["--it now reads the variable B, not A.", it(Value.u8, { env: "A" }), it(Value.u8, { env: "B" })],
  ["--it is no longer asked for.", Opt.str({ long: "it", prompt: true }), Opt.str({ long: "it" })],
  ["--it now takes at most 2 values.", list(), list({ max: 2 })],
  [
    "--it now takes more of the words that follow it.",
    [list(), word("file")],
    [list({ variadic: true }), word("file")],
  ],
  ["--bb is now an option. It was a word for <others>.", others, [bb, others]],
  [
    "-1 is now an option. It was a negative number for <n>, which can no longer take one.",
    Param.i8({ name: "n" }),
    [Opt.flag({ short: "1" }), Param.i8({ name: "n" })],
  ],
  ["+x is now an option. It was a word for <file>.", word("file"), [flag(Name.exact("+x")), word("file")]],
  ["--ver is no longer short for --verbose.", [flag("verbose"), short], [flag("verbose"), flag("verify"), short]],
  [
    '"run" is now a subcommand. It was a word for <file>.',
    word("file"),
    [SubCmd.optional([command("run")]), word("file")],
  ],
  [
    '"run" is now a subcommand. It was a word for the external subcommand.',
    commands(SubCmd.external({ name: "x" })),
    commands("run", SubCmd.external({ name: "x" })),
  ],
  ['The subcommand "run" was removed.', commands("go", "run"), commands("go")],
  ["<one> has moved from position 1 to 2.", word("one"), [word("two"), word("one")]],
  ["<rest> is new, and takes words away from <file>.", word("file"), [Opt.rest({ name: "rest" }), word("file")]],
  ["Only one of --aa and --bb can now be used.", [aa, bb], Opt.maybeOneOf({ aa, bb })],
  ["A rule refuses what was allowed: --aa requires --bb.", aa, ruled({ aa, bb }, (f) => [Rule.requires(f.aa, f.bb)])],
  [
    "A word that starts with @ now names an argument file. It was a word for a field such as <file>.",
    word("file"),
    [word("file"), plugins(argFiles())],
  ],
  [
    'Argument files now have the syntax "lines", not "words".',
    [aa, plugins(argFiles())],
    [aa, plugins(argFiles({ syntax: "lines" }))],
  ],
  ["Files of variables are no longer read.", [aa, plugins(envFile({ search: [".env"] }))], aa],
  ['The config key "one" no longer sets <one>.', [word("one"), filed], [word("two"), filed]],
  [
    'The config key "it" no longer sets --it. The subcommand "it" has it now.',
    [it(Value.json), commands("go"), filed],
    [it(Value.json), commands("go", "it"), filed],
  ],
  [
    "The file b.json is now looked for, and wins over a.json.",
    [aa, filed],
    [aa, search({ search: ["b.json", "a.json"] })],
  ],
  ["--it now takes more than 0, where it took at least 0.", it(z.number().min(0)), it(z.number().positive())],
  [
    "--it now takes at least 1 and less than 5, where it took less than 10.",
    it(z.number().lt(10)),
    it(z.number().min(1).lt(5)),
  ],
  ["--it now takes more than 0, where it took any value.", it(v.number()), it(v.pipe(v.number(), v.gtValue(0)))],
  [
    "--it now takes 1s to 1m, where it took any value.",
    it(Value.duration),
    it(Value.between(Value.duration, 1000, 60_000)),
  ],
  ["--it now takes 0B to 1MB, where it took any value.", it(Value.byteSize), it(Value.between(Value.byteSize, 0, 1e6))],
  [
    "The default of --it is now true, not false.",
    flag("it", { negatable: true }),
    flag("it", { negatable: true, default: true }),
  ],
  ["--no-it is now the no- form of --it.", flag("no-it"), flag("it", { negatable: true })],
  [
    "--aa has moved to subcommands, so it is valid only after their names.",
    [aa, commands("run")],
    commands(command("run", { aa })),
  ],
  ["The file b.json is no longer looked for where it was.", [aa, search()], [aa, filed]],
  ["Config files are now looked for in another order.", [aa, search()], [aa, search({ search: ["b.json", "a.json"] })]],
  ["Every config file that is found is now read, not only the first.", [aa, search()], [aa, search({ merge: true })]],
  [
    "A relative path in a config file now starts at the file's folder.",
    [it(path()), search()],
    [it(path()), search({ relativeTo: "file" })],
  ],
  [
    "Config files that end in .toml are no longer read.",
    [aa, search({ formats: { ".toml": JSON.parse } })],
    [aa, search()],
  ],
  ['The program is now called "other".', aa, [aa, settings({ name: "other" })]],
])("%s", (message, before, after) => {
  expect(breaks(before, after)).toEqual([message]);
});

test("a change has the path of its command, once, and the breaking ones come first", () => {
  const [before, after] = [{ aa }, {}].map((fields) =>
    commands(command("db", { sub: commands(command("up", fields)) })),
  );
  expect(changes([cc, before], [bb, after])).toEqual([
    { breaking: true, path: ["app"], message: "--cc was removed." },
    { breaking: true, path: ["app", "db", "up"], message: "--aa was removed." },
    { breaking: false, path: ["app"], message: "--bb is new." },
  ]);
});

test("a lazy command is said not to be compared, until it is built", async () => {
  const [before, after] = [{ aa }, {}].map((fields) =>
    cliOf(commands(SubCmd.lazy({ name: "go", build: () => command("go", fields) }))),
  );
  expect(Inspect.diff(before.config, after.config)).toEqual([
    { breaking: false, path: ["app", "go"], message: expect.stringContaining("Cli.loadAll") },
  ]);
  await Promise.all([before, after].map((cli) => Cli.loadAll(cli)));
  expect(Inspect.diff(before.config, after.config)).toMatchObject([{ breaking: true, message: "--aa was removed." }]);
});

test("a set of 60 options can gain one", () => {
  const set = (size) =>
    Opt.oneOf(Object.fromEntries(Array.from({ length: size }, (_, at) => [`m${at}`, flag(`m${at}`)])));
  expect(breaks(set(60), set(61))).toEqual([]);
});

test("a message has no control characters", () => {
  expect(breaks(modes("a", "\x1b[2J"), modes("a")).join()).not.toContain("\x1b");
});

test("the config does not show the choices of a secret", () => {
  for (const parser of [Value.or(Value.choice(["Hunter2"]), Value.u8), Value.or(z.enum(["Hunter2"]), Value.u8)])
    expect(JSON.stringify(cliOf(it(parser, { secret: true })).config)).not.toContain("Hunter2");
});

describe("a config that 1.0.0 saved", () => {
  const read = () => JSON.parse(readFileSync("compat/released/1.0.0/saved/ship.config.json", "utf8"));
  const broken = (before, after) =>
    Inspect.diff(before, after).flatMap(({ breaking, message }) => (breaking ? message : []));

  test("has no breaking change against the same definition today", () => {
    expect(broken(read(), ship.config)).toEqual([]);
  });

  test("shows a lost choice and another type", () => {
    const before = read();
    before.options[0].choices.push("asia");
    before.options[1].type = "num";
    expect(broken(before, ship.config)).toEqual([
      '-r/--region no longer takes "asia".',
      "--tag is now read as text, not as a number.",
    ]);
  });

  test("shows its plugins by their help", () => {
    const cli = cliOf([word("file"), plugins(argFiles(), configFile({ option: "config", search: ["a.json"] }))]);
    const before = JSON.parse(
      JSON.stringify(cli.config, (key, value) => (/^(files|accepts)$/.test(key) ? undefined : value)),
    );
    expect(Inspect.diff(before, cli.config)).toEqual([]);
    expect(broken(before, cliOf(word("file")).config)).toContain("Argument files are no longer read.");
  });
});

const good = saved(cliOf([aa, commands("go")]));
const circular = { ...good, subcommands: [] };
circular.subcommands.push(circular);

test.each([
  [undefined, "is not an object."],
  [JSON.stringify(good), "is a string. Read it with JSON.parse first."],
  [cliOf(aa), "is a parser or a result. Give the parser's config."],
  [{ name: "app" }, ".options is not a list."],
  [{ ...good, subcommands: [{ ...good.subcommands[0], aliases: [1] }] }, ".subcommands[0].aliases[0] is not a string."],
  [
    { ...good, options: [{ ...good.options[0], kind: "switch" }] },
    '.options[0].kind is not "option", "flag" or "count".',
  ],
  [circular, "holds itself, or is nested too deeply."],
])("what is no config is refused (%#)", (given, ending) => {
  const sentence = (place) =>
    `Inspect.diff takes two values of cli.config, but ${place}${ending[0] === "." ? "" : " "}${ending}`;
  expect(() => Inspect.diff(given, good)).toThrow(new TypeError(sentence("before")));
  expect(() => Inspect.diff(good, given)).toThrow(new TypeError(sentence("after")));
});

describe("an edit that only looks like another reading", () => {
  const [files, leading] = [Param.strList({ name: "files" }), Param.leading({ name: "files", parser: Value.str })];
  const verify = (more = {}) => flag("verify", { negatable: true, default: true, ...more });
  const needsAa = (first) => ruled({ first, aa }, (f) => [Rule.requires(f.first, f.aa)]);

  test.each([
    ["a last list becomes leading", files, leading],
    ["a last leading list becomes plain", leading, files],
    ["a last parameter becomes a leading list", word("files"), leading],
    ["--no-verify becomes the no- form of a flag that is on", flag("no-verify"), verify()],
    ["the same above a subcommand", [flag("no-verify"), commands("go")], [verify(), commands("go")]],
  ])("is safe if %s", (_, before, after) => {
    expect(breaks(before, after)).toEqual([]);
  });

  test.each([
    ["a parameter follows the list", files, [leading, Param.str({ name: "to" })]],
    ["the flag is off", flag("no-verify"), verify({ default: false })],
    ["a short name turns round", flag("no-verify", { short: "n" }), verify({ short: "n" })],
    ["a variable turns round", flag("no-verify", { env: "V" }), verify({ env: "V" })],
    ["a rule turns round", needsAa(flag("no-verify")), needsAa(verify())],
    ["a config key is lost", [flag("no-verify"), filed], [verify(), filed]],
  ])("is breaking if %s", (_, before, after) => {
    expect(breaks(before, after)).not.toEqual([]);
  });
});

describe.each([
  ["detached", it(Value.str, { implicit: "a" }), it(Value.str, { implicit: "a", detached: true }), ["--it"]],
  ["variadic", list(), list({ variadic: true }), ["--it", "a"]],
])("an option that becomes %s", (_, old, now, words) => {
  test.each([
    ["its own command", commands("drop"), []],
    ["a command below", SubCmd.optional([command("db", { command: commands("drop") })]), ["db"]],
  ])("takes the word help of %s", (_, below, path) => {
    const line = [...path, ...words, "help", "drop"];
    const kinds = [old, now].map((each) => cliOf([each, below]).parser(line).kind);
    expect(kinds).toEqual(["ShowHelp", "SuccessfullyParsed"]);
    expect(breaks([old, below], [now, below])).toEqual([expect.stringContaining("--it now takes")]);
  });

  test("is safe where help is no request", () => {
    for (const below of [commands("drop", "help"), SubCmd.optional([command("drop")])])
      expect(breaks([old, below], [now, below])).toEqual([]);
  });
});

describe("a config that was saved with a URL's credentials whole", () => {
  const definition = (host) => {
    const [url, keyed, bare] = [`amqp://bob:tiger99@${host}`, `https://${host}/?token=tiger99`, `bob:tiger99@${host}`];
    const fields = {
      url: Opt.str({ long: "url", default: url, implicit: keyed }),
      all: list({ default: [keyed, bare] }),
      aa,
    };
    const go = command("go", { to: Param.str({ name: "to", default: url }) });
    return [ruled(fields, (f) => [Rule.requires(Rule.includes(f.all, bare), f.aa)]), commands(go)];
  };
  const today = cliOf(definition("mq.example")).config;
  const old = JSON.parse(JSON.stringify(today).replaceAll("***@", "bob:tiger99@").replaceAll("=***", "=tiger99"));

  test("has not changed", () => {
    expect([Inspect.diff(old, today), Inspect.diff(today, old)]).toEqual([[], []]);
  });

  test("shows another host, and no password", () => {
    const moved = cliOf(definition("new.example")).config;
    const [forth, back] = [Inspect.diff(old, moved), Inspect.diff(moved, old)];
    expect(forth[0].message).toBe("The default of --url is now amqp://***@new.example, not amqp://***@mq.example.");
    expect([forth.length, back.length]).toEqual([5, 5]);
    expect(JSON.stringify([forth, back])).not.toContain("tiger99");
  });
});
