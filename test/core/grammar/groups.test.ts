import { describe, expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, Result, Rule, SubCmd } from "weaver-ts";
import { complete } from "weaver-ts/completion";
import { argFiles, configFile } from "weaver-ts/node";
import { data, finish, kinds, message } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { write } = scratch();
const plugins = [configFile({ option: "config", merge: true }), argFiles()];
const codec = Opt.str({ short: "c", default: "copy" });
const file = Param.str({ name: "file" });
const output = Cli.weave({ codec, rate: Opt.maybeU8({ short: "r" }) }, { file });
const ffmpeg = finish(
  Cli.weave({ quiet: Opt.flag({ short: "q" }) }, { outputs: Grammar.many(output, { name: "output", min: 1, max: 3 }) }),
  { plugins },
);
const server = Cli.rules(
  Cli.weave({
    host: Opt.str({ long: "host" }),
    port: Opt.u16({ long: "port", default: 80 }),
    tls: Opt.flag({ long: "tls" }),
    key: Opt.maybeU8({ long: "key", secret: true }),
  }),
  (f) => [Rule.requires(f.key, f.tls)],
);
const servers = Grammar.many(
  Cli.map(server, ({ host, port }) => `${host}:${port}`),
  { name: "server", starts: "host" },
);
const proxy = finish(Cli.weave({ servers }, { target: Param.maybeStr({ name: "target" }) }), { plugins });
const pairs = finish(
  Grammar.many(Cli.weave({ from: file }, Param.keyword("to"), { to: Param.u8({ name: "n" }) }), { name: "move" }),
);

describe("Grammar.many", () => {
  test("a group has the options since the one before, and its own defaults", () => {
    expect(data(ffmpeg, "-c h264 -q a -r 1 b -c vp9 -- -c")).toEqual({
      quiet: true,
      outputs: [
        { codec: "h264", file: "a" },
        { codec: "copy", rate: 1, file: "b" },
        { codec: "vp9", file: "-c" },
      ],
    });
    expect(data(pairs, "a to 1 b to 2")).toEqual([
      { from: "a", to: 1 },
      { from: "b", to: 2 },
    ]);
    expect(data(pairs, "")).toEqual([]);
  });

  test("with starts, each use of that option opens a group", () => {
    expect(data(proxy, "--host a --port 1 x --host b")).toEqual({ servers: ["a:1", "b:80"], target: "x" });
  });

  test.each([
    [ffmpeg, "", "The parameter <file> is required."],
    [ffmpeg, "a -r 300 b", 'output 2: The value "300" for -r is invalid'],
    [ffmpeg, "a -c x -c y b", "output 2: The option -c can only be given once."],
    [
      ffmpeg,
      "a -c x",
      "The option -c belongs to no output. Put it before the <file> that it is for.\n\n  app a -c x\n        ^^",
    ],
    [ffmpeg, "a b c d", "Expected at most 3 output groups, but found 4.\n\n  app a b c d\n            ^"],
    [pairs, "a to 1 b to", "move 2: The parameter <n> is required."],
    [proxy, "--port 1 --host a", "The option --port must come after --host, which starts each server."],
    [proxy, "--port 1", "must come after --host"],
    [proxy, "--host a --tls --host b --key 1", "server 2: --key requires --tls."],
    [proxy, "--host a --tls --key hunter2 --host b", "app --host a --tls --key '***' --host b"],
  ])("mistake %# says which group", (cli, line, sentence) => {
    expect(message(cli, line)).toContain(sentence);
    expect(kinds(cli, line)).toHaveLength(1);
  });

  test("a mapper's refusal says which group, and a file's mistake which line", () => {
    const even = Cli.tryMap(Param.u8({ name: "n" }), (n) => (n % 2 ? Result.err("Odd.") : Result.ok(n)));
    expect(message(finish(Grammar.many(even, { name: "item" })), "2 3")).toContain("item 2: Odd.");
    expect(message(ffmpeg, [`@${write("a.args", "a\n-r x b")}`])).toContain("a.args:2: output 2: The value");
  });

  test("a config gives a list of tables, unless the line or a higher file has a group", () => {
    const config = (name, value) => ["--config", write(name, JSON.stringify(value))];
    const [low, high] = [
      config("a.json", { server: [{ host: "a", port: 1 }, { host: "b" }] }),
      config("b.json", { server: [] }),
    ];
    expect(data(proxy, low).servers).toEqual(["a:1", "b:80"]);
    expect(data(proxy, [...low, "--host", "c"]).servers).toEqual(["c:80"]);
    expect(data(proxy, [...low, ...high]).servers).toEqual([]);
    expect(data(ffmpeg, config("c.json", { output: { file: "a" } })).outputs).toEqual([{ codec: "copy", file: "a" }]);
    for (const [value, sentence] of [
      [{ server: [{ host: "a" }, { host: "b", port: "x" }] }, 'key "server[1].port": The value "x"'],
      [{ server: [{ port: 1 }] }, "server 1: The option --host is required."],
      [{ server: ["a"] }, "Expected a list of tables"],
      [{ port: 1 }, 'belongs in the table "server"'],
    ])
      expect(message(proxy, config("d.json", value))).toContain(sentence);
  });

  test("help shows the group, and marks its options", () => {
    expect(ffmpeg.usage()).toBe("Usage:\n  app [options] ([-c STR] [-r NUM] <file>)...");
    expect(proxy.usage()).toBe("Usage:\n  app [--host STR [--port NUM] [--tls] [--key NUM]]... [options] [target]");
    expect(proxy.help()).toMatch(
      /--host STR +\[starts each server\]\n.*\[for each server\].*Rules:\n {2}--key requires/s,
    );
  });

  test("the options of a default subcommand's group are not lost when another is named", () => {
    const commands = SubCmd.required([SubCmd.finish(servers, { name: "up" }), SubCmd.empty({ name: "down" })], {
      default: "up",
    });
    expect(data(finish(commands), "--host a").args).toEqual(["a:80"]);
    expect(kinds(finish(commands), "--host a down")).toEqual(["UnrecognizedLongArg"]);
  });

  test.each([
    [proxy, ["--p"], []],
    [proxy, ["--host", "a", "--port", "1", "--p"], []],
    [proxy, ["--host", "a", "--port", "1", "--ho"], ["--host"]],
    [proxy, ["--host", "a", "--port", "1", "--host", "b", "--p"], ["--port"]],
    [pairs, ["a", "to", "1", "b", "t"], ["to"]],
  ])("completion %# offers what fits", async (cli, words, values) => {
    expect((await complete(cli, words)).map(({ value }) => value)).toEqual(values);
  });

  test("100,000 wrong groups give 20 mistakes", () => {
    expect(kinds(pairs, Array(100_000).fill(["a", "to", "x"]).flat())).toHaveLength(20);
  });

  test.each([
    [Cli.weave({ codec }), {}, "needs starts"],
    [Cli.weave({ codec }), { starts: "other" }, "the key of one option"],
    [output, { starts: "codec" }, "takes no starts"],
    [output, { min: 2, max: 1 }, "min not above max"],
    [output, { name: "Out" }, "kebab-case"],
    [Param.maybeStr({ name: "a" }), {}, "required single parameter"],
    [Param.str({ name: "a", env: "A" }), {}, "cannot have env or prompt"],
    [Cli.weave({ servers }, { file }), {}, "other Grammar field"],
  ])("definition %# is refused", (builder, settings, sentence) => {
    expect(() => finish(Grammar.many(builder, { name: "item", ...settings }))).toThrow(sentence);
  });

  test("the usage starts a group with the option that does", () => {
    const late = Cli.weave({ codec, host: Opt.str({ long: "host" }) });
    expect(finish(Grammar.many(late, { name: "item", starts: "host" })).usage()).toContain("[--host STR [-c STR]]...");
  });

  test("a rule about the list runs no mapper on a wrong group", () => {
    const hex = Cli.map(Opt.u8({ short: "n" }), (n) => n.toString(16));
    const items = Grammar.many(Cli.weave({ hex }), { name: "item", starts: "hex" });
    const cli = finish(Cli.rules(Cli.weave({ items }), (f) => [Rule.not(Rule.includes(f.items, "0"))]));
    expect(kinds(cli, "-n x")).toEqual(["InvalidOptionValue"]);
  });

  test("100,000 wrong groups with an option set give 20 mistakes", () => {
    const set = Opt.maybeOneOf({ a: Opt.flag({ short: "a" }), b: Opt.flag({ short: "b" }) });
    const cli = finish(Grammar.many(Cli.weave({ set }, { n: Param.u8({ name: "n" }) }), { name: "item" }));
    expect(kinds(cli, Array(100_000).fill("x"))).toHaveLength(20);
  });

  test("a group without settings gets a sentence", () => {
    expect(() => Grammar.many(file)).toThrow("needs the name of one group");
  });

  test("an example may repeat a group, but not use an unknown option", () => {
    expect(finish(servers, { examples: ["app --host a --host b"] }).help()).toContain("Examples");
    expect(() => finish(servers, { examples: ["app --hots a"] })).toThrow("does not scan");
  });
});
