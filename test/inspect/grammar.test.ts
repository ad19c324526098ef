import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { Inspect } from "weaver-ts/inspect";
import { configFile } from "weaver-ts/node";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

const { write } = scratch();
const filed = { plugins: [configFile({ option: "config" })] };
const line = (...fields) => Cli.weave(...fields.map((field, at) => ({ [`f${at}`]: field })));
const word = (name, more = {}) => Param.str({ name, ...more });
const [first, last, file] = ["first", "last", "file"].map((name) => word(name));
const maybeFile = Param.maybeStr({ name: "file" });
const files = Param.strList({ name: "files" });
const [host, pattern] = ["host", "pattern"].map((long) => Opt.str({ long }));
const port = Opt.maybeU8({ long: "port" });
const quiet = Opt.flag({ long: "quiet" });
const { oneOf } = Grammar;
const [one, two] = [line(last), line(first, last)];
const verb = (name) => Cli.weave(Param.keyword(name), { file });
const outputs = (builder, more = {}) => Grammar.many(builder, { name: "output", ...more });
const servers = (fields, more = {}) => Grammar.many(Cli.weave(fields), { name: "server", starts: "host", ...more });
const command = (name, ...fields) => SubCmd.finish(line(...fields), { name });
const chain = (...commands) => Grammar.chain(commands);
const clean = command("clean");

describe("Inspect.diff", () => {
  const saved = (builder, settings?) => JSON.parse(JSON.stringify(finish(builder, settings).config));
  const changes = (before, after, settings?) => Inspect.diff(saved(before, settings), finish(after, settings).config);
  const breaks = (...args) => changes(...args).flatMap(({ breaking, message }) => (breaking ? message : []));

  test.each([
    ["a form of more words", oneOf({ one }), oneOf({ two, one })],
    ["a later form of any words", oneOf({ one }), oneOf({ one, files })],
    ["a form that needs an option", oneOf({ files }), oneOf({ listed: line(pattern, files), files })],
    ["a form with another keyword", oneOf({ add: verb("add") }), oneOf({ drop: verb("drop"), add: verb("add") })],
    ["a form before one that needs an option", oneOf({ pattern }), oneOf({ files, pattern })],
    ["reordered forms", oneOf({ one, two }), oneOf({ two, one })],
    ["a renamed form", oneOf({ one, two }), oneOf({ single: one, two })],
    ["a new option in a form that another shadows", oneOf({ one, files }), oneOf({ one, files: line(quiet, files) })],
    ["a command that becomes forms", line(quiet, last), line(quiet, oneOf({ two, one }))],
    ["the same with a config", one, oneOf({ one, two }), filed],
    ["one form that becomes the command", oneOf({ two }), two],
    ["looser bounds", outputs(file, { min: 2, max: 3 }), outputs(file, { min: 1 })],
    ["a renamed group", servers({ host }), servers({ host }, { name: "peer" })],
    ["a new option in a group", servers({ host }), servers({ host, port }), filed],
    ["a new group with a required option", quiet, line(quiet, servers({ host }))],
    ["a parameter that becomes a group", file, outputs(line(port, file), { min: 1 })],
    ["an option that starts a group", host, servers({ host, port })],
    [
      "commands that become a chain",
      SubCmd.required([clean, command("run", file)]),
      chain(clean, command("run", file)),
    ],
    ["a new command in a chain", chain(command("run", file)), chain(command("run", file), clean)],
    ["an optional parameter in a chain", chain(clean), chain(command("clean", maybeFile))],
  ])("%s is safe", (_, before, after, settings?) => {
    expect(breaks(before, after, settings)).toEqual([]);
  });

  test.each([
    [oneOf({ one }), oneOf({ single: one, two }), ['The form "one" is now called "single".', 'The form "two" is new.']],
    [servers({ host }), servers({ host }, { name: "peer" }), ['The group "server" is now called "peer".']],
    [SubCmd.required([clean]), chain(clean), ["Several commands can now stand on one line."]],
  ])("safe change %# is listed", (before, after, messages) => {
    expect(changes(before, after).map(({ message }) => message)).toEqual(messages);
  });

  const ruled = Cli.rules(Cli.weave({ port, quiet }, { file }), (f) => [Rule.requires(f.port, f.quiet)]);
  test.each([
    [oneOf({ one, two }), oneOf({ one }), 'The form "two" was removed.'],
    [oneOf({ two }), oneOf({ add: verb("add"), two }), 'may now choose the form "add"'],
    [oneOf({ one }), oneOf({ two, one }), 'may now choose the form "two"', filed],
    [
      oneOf({ one, two }),
      oneOf({ one: line(last, maybeFile), two: line(quiet, first, last) }),
      'the form "one", which',
    ],
    [oneOf({ one }), oneOf({ one: Param.u8({ name: "last" }) }), 'In the form "one": <last>'],
    [oneOf({ one }), oneOf({ one: line(host, last) }), "--host is"],
    [oneOf({ a: line(port, quiet, file) }), oneOf({ a: ruled }), "--port requires --quiet"],
    [line(quiet, oneOf({ one, two })), oneOf({ one, two: line(quiet, first, last) }), '--quiet now belongs to "two"'],
    [oneOf({ one, two }), two, "<first>"],
    [oneOf({ one, two }), oneOf({ one: file, two }), 'key "last"', filed],
    [oneOf({ files }), oneOf({ files, b: line(host, word("files")) }), 'key "files"', filed],
    [oneOf({ a: word("a", { prompt: true }) }), oneOf({ a: word("a", { prompt: true }), b: line() }), "too few"],
    [outputs(file), outputs(file, { min: 1 }), "at least once"],
    [outputs(file), outputs(file, { max: 2 }), "at most 2 times"],
    [outputs(file), outputs(line(file, last)), 'In the group "output": <last>'],
    [outputs(file), outputs(file, { name: "target" }), 'key "output"', filed],
    [outputs(file), outputs(last), 'key "file"', filed],
    [servers({ host }), servers({ host }, { name: "peer" }), 'key "server"', filed],
    [servers({ host, pattern }), servers({ host, pattern }, { starts: "pattern" }), "now starts with --pattern"],
    [servers({ host, port }), line(port, servers({ host })), "--port is no longer in"],
    [servers({ host }), servers({ host, pattern }), "--pattern is"],
    [quiet, line(quiet, servers({ host }, { min: 1 })), "at least once"],
    [line(port, file), outputs(line(port, file)), '--port now belongs to "output"'],
    [host, servers({ host }), 'tables under "server"', filed],
    [outputs(file), file, "no longer repeated"],
    [chain(clean), SubCmd.required([clean]), "Only one command"],
    [chain(clean), Grammar.chain([clean], { min: 2 }), "at least 2 commands"],
    [SubCmd.required([command("run", files)]), chain(command("run", files)), '"run" now starts the next command'],
    [chain(command("run", files)), chain(command("run", files), clean), '"clean" now starts the next command'],
    [chain(command("run", file)), chain(command("run", maybeFile)), "may now start at another word"],
  ])("change %# is breaking", (before, after, sentence, settings?) => {
    expect(breaks(before, after, settings).join("\n")).toContain(sentence);
  });

  test("a saved grammar of the wrong shape is refused with its place", () => {
    const config = saved(oneOf({ one }));
    expect(() => Inspect.diff({ ...config, grammar: [{ kind: "oneOf" }] }, config)).toThrow("before.grammar[0].parts");
  });
});

describe("Inspect.configSchema", () => {
  const groups = line(servers({ host, port }, { max: 2 }), SubCmd.optional([clean]));
  const forms = oneOf({
    level: line(quiet, Param.single({ name: "to", parser: Value.choice(["low"]) })),
    number: line(pattern, Param.u8({ name: "to" })),
  });

  test.each([
    [groups, { server: [{ host: "a", port: 1 }, { host: "b" }] }, true],
    [groups, { server: { host: "a" } }, true],
    [groups, { server: null, clean: { server: [{ host: "a" }] } }, true],
    [groups, { server: [{ host: "a", port: 300 }] }, false],
    [groups, { server: [{ host: "a", other: 1 }] }, false],
    [groups, { server: Array(3).fill({ host: "a" }) }, false],
    [groups, { server: ["a"] }, false],
    [groups, { host: "a" }, false],
    [outputs(file, { min: 2 }), { output: [{ file: "a" }, { file: "b" }] }, true],
    [outputs(file, { min: 2 }), { output: { file: "a" } }, false],
    [forms, { to: "low" }, true],
    [forms, { to: 7, pattern: "a" }, true],
    [forms, { to: "high" }, false],
    [forms, { "level|number": [] }, false],
  ])("file %# is judged as the reader does", (builder, content, isRight) => {
    const cli = finish(builder, filed);
    const valid = new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(Inspect.configSchema(cli))));
    const read = Cli.parseOrDisplayMessage(cli, ["--config", write("app.json", JSON.stringify(content))], { env: {} });
    expect([valid(content), read.ok]).toEqual([isRight, isRight]);
  });
});
