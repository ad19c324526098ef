import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { afterAll, describe, expect, test } from "vitest";
import { Cli, Help, Opt, Param, Result, SubCmd } from "weaver-ts";
import { complete, completion, standaloneBash } from "weaver-ts/completion";
import { manual, renderManual } from "weaver-ts/manual";
import { argFiles, configFile, repl } from "weaver-ts/node";

const folder = mkdtempSync(join(tmpdir(), "lazy-"));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name, text) => {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
};
const finish = (builder, settings = {}) =>
  Cli.assertValid(Cli.finish(builder, { name: "app", textStyle: "plain", ...settings }));
const words = (line) => line.split(" ").filter(Boolean);

/** One program, whose commands are made at once, by `build` or by `load`. */
function program(how, { fallback, made = [], onMake, ...settings } = {}) {
  const command = (builder, listing) => {
    const make = () => {
      made.push(listing.name);
      onMake?.();
      return SubCmd.finish(builder(), listing);
    };
    if (how === "eager") return make();
    return SubCmd.lazy({ ...listing, [how]: how === "build" ? make : async () => ({ default: make() }) });
  };
  const sync = () =>
    Cli.weave({
      remote: Opt.str({ long: "remote", default: "origin" }),
      token: Opt.maybeStr({ long: "token", secret: true }),
      branch: Param.maybeStr({ name: "branch" }),
    });
  const dump = () => command(() => Opt.flag({ long: "all" }), { name: "dump" });
  const commands = [
    command(sync, { name: "sync", description: "Talk to the server.", aliases: ["pull"], fuzzy: 1 }),
    SubCmd.finish(SubCmd.required([command(() => SubCmd.required([dump()]), { name: "db" })]), { name: "admin" }),
    command(() => Opt.flag({ long: "trace" }), { name: "debug", hidden: true }),
  ];
  const fields = { store: Opt.maybeStr({ long: "store" }), command: SubCmd.required(commands, { default: fallback }) };
  const plugins = [completion(), manual(), configFile({ option: "config" }), argFiles()];
  return finish(Cli.weave(fields), { plugins, ...settings });
}

describe.each(["build", "load"])("with %s", (how) => {
  test.each([
    ["--help", undefined, ""],
    ["", undefined, ""],
    ["pul", undefined, "sync"],
    ["debugg", undefined, ""],
    ["admin bd", undefined, ""],
    ["--store x pull main --remote up", undefined, "sync"],
    ["sync --remot up", undefined, "sync"],
    ["sync --token hunter2 a b", undefined, "sync"],
    ["help sync", undefined, "sync"],
    ["admin --help", undefined, ""],
    ["admin db --help", undefined, "db"],
    ["admin db dump --all", undefined, "db dump"],
    ["--manual markdown", undefined, "sync db dump"],
    ["", "sync", "sync"],
    ["--help", "sync", "sync"],
    ["main", "sync", "sync"],
    ["--remote debug", "sync", "sync"],
    ["--remote x debug", "sync", "sync debug"],
    ["--store x debug", "sync", "debug"],
    ["--store=x debug", "sync", "debug"],
    ["db dump", "admin", "db dump"],
  ])("%j with the default %s acts as if eager, and makes %j once", async (line, fallback, needed) => {
    const made = [];
    const cli = program(how, { fallback, made });
    const expected = await Cli.parseAsync(program("eager", { fallback }), words(line));
    const outcomes = await Promise.all([1, 2].map(() => Cli.parseAsync(cli, words(line))));
    if (how === "build") outcomes.push(Cli.parseOrDisplayMessage(program(how, { fallback }), words(line)));
    for (const outcome of outcomes) expect(outcome).toEqual(expected);
    expect(made).toEqual(words(needed));
  });

  test.each([
    [[""], undefined, ""],
    [["sync", "--r"], undefined, "sync"],
    [["admin", "db", ""], undefined, "db"],
    [["--r"], "sync", "sync"],
  ])("completes %j with the default %s, making %j", async (line, fallback, needed) => {
    const made = [];
    const expected = await complete(program("eager", { fallback }), line);
    expect(expected).not.toEqual([]);
    expect(await complete(program(how, { fallback, made }), line)).toEqual(expected);
    expect(made).toEqual(words(needed));
    const asked = ["--completion=words", "--", ...line];
    const reply = await Cli.parseAsync(program(how, { fallback }), asked);
    expect(reply.error).toContain(`word\t${expected[0].value}`);
  });

  test("a config file fills the command entered, and leaves the others unbuilt", async () => {
    const made = [];
    const path = file("config.json", '{ "sync": { "remote": "up" }, "debug": { "wrong": 1 } }');
    const cli = program(how, { made, plugins: [configFile({ search: [path] })] });
    expect((await Cli.parseAsync(cli, ["sync"])).value.command.args.remote).toBe("up");
    expect(made).toEqual(["sync"]);
    expect((await Cli.parseAsync(cli, ["debug"])).error).toContain("debug.wrong");
  });

  test("an argument file is read once", async () => {
    const path = file("args", "sync --remote up");
    const cli = program(how, { onMake: () => rmSync(path) });
    expect((await Cli.parseAsync(cli, [`@${path}`])).value.command.args.remote).toBe("up");
  });

  test("loadAll gives a parser that every synchronous function takes", async () => {
    const [cli, eager] = [await Cli.loadAll(program(how)), program("eager")];
    expect(cli.config).toEqual(eager.config);
    expect(cli.parser(["sync"])).toEqual(eager.parser(["sync"]));
    expect(standaloneBash(cli)).toBe(standaloneBash(eager));
  });

  test("the REPL loads commands, and keeps their secrets out of its history", async () => {
    const [input, output] = [1, 2].map(() => Object.assign(new PassThrough(), { isTTY: true }));
    const [history, seen] = [[], []];
    const done = repl(program(how, { fallback: "debug" }), ({ command }) => seen.push(command.name), {
      input,
      output,
      history,
    });
    input.end("help\rsync --token hunter2\radmin db dump --all\r");
    await done;
    expect(seen).toEqual(["sync", "admin"]);
    expect(history).toEqual(["admin db dump --all", "help"]);
    expect(String(output.read())).toContain("Talk to the server.");
  });

  test("an example is checked as far as it can be, and fully once its command is built", async () => {
    expect(() => program(how, { examples: ["app --wrong sync"] })).toThrow("--wrong");
    const cli = program(how, { examples: ["app sync --wrong"] });
    await expect(Cli.loadAll(cli)).rejects.toThrow("--wrong");
  });

  test("a word that may be an unbuilt command's secret is not shown", async () => {
    const { error } = await Cli.parseAsync(program(how), words("debug --token hunter2"));
    expect(error).toContain("--token");
    expect(error).not.toContain("hunter2");
  });

  test.each([
    [() => JSON.parse("{"), 'The command "app x" could not be loaded: '],
    [() => SubCmd.empty({ name: "y" }), 'it gave a command named "y"'],
    [() => SubCmd.empty({ name: "x", aliases: ["z"] }), 'it is also called "z"'],
    [() => undefined, "neither a subcommand nor a module"],
    [() => SubCmd.lazy({ name: "x", build: () => SubCmd.empty({ name: "x" }) }), "another lazy command"],
    [() => SubCmd.finish(Opt.flag({ long: "store" }), { name: "x" }), "--store"],
  ])("a failure is one sentence: %#", async (make, sentence) => {
    const command = SubCmd.required([SubCmd.lazy({ name: "x", [how]: how === "build" ? make : async () => make() })]);
    const cli = finish(Cli.weave({ store: Opt.flag({ long: "store" }), command }), { plugins: [manual()] });
    for (const line of ["x", "x --help", "x --what ever", "--manual"]) {
      const outcome = await Cli.parseAsync(cli, words(line));
      expect(outcome).toEqual({ ok: false, exitCode: 2, error: expect.stringContaining(sentence) });
      expect(outcome.error).not.toContain("\n");
      if (how === "build") expect(Cli.parseOrDisplayMessage(cli, words(line))).toEqual(outcome);
    }
    expect(await complete(cli, ["x", "--"])).toEqual([]);
    await expect(Cli.loadAll(cli)).rejects.toThrow(sentence);
    if (how === "build") expect(() => cli.help(["app", "x"])).toThrow(sentence);
  });
});

test.each([
  (cli) => cli.help(["app", "admin", "db", "dump"]),
  (cli) => cli.usage(["app", "sync"]),
  (cli) => cli.parser(["sync"]),
  (cli) => renderManual(cli, { format: "man" }),
  standaloneBash,
])("a synchronous function builds what it needs, and cannot load: %#", (use) => {
  expect(use(program("build"))).toEqual(use(program("eager")));
  expect(() => use(program("load"))).toThrow("Cli.loadAll");
});

test("a config holds only the listing, and cannot build", () => {
  const { config } = program("build");
  expect(config.subcommands[0]).toMatchObject({ name: "sync", aliases: ["pull"], lazy: true, options: [] });
  expect(() => Help.helpText(config, ["app", "sync"])).toThrow("Cli.loadAll");
});

test("each program that lists a command validates it", () => {
  const shared = SubCmd.required([
    SubCmd.lazy({ name: "x", build: () => SubCmd.finish(Opt.flag({ long: "all" }), { name: "x" }) }),
  ]);
  const clashing = finish(Cli.weave({ all: Opt.flag({ long: "all" }), shared }));
  expect(finish(shared).parser(["x"]).kind).toBe("SuccessfullyParsed");
  expect(clashing.parser(["x"]).kind).toBe("IncorrectUsage");
});

test("a failed load is tried again", async () => {
  let tries = 0;
  const load = async () => (tries++ ? SubCmd.empty({ name: "x" }) : Promise.reject(new Error("Offline.\n  at y")));
  const cli = finish(SubCmd.required([SubCmd.lazy({ name: "x", load })]));
  expect((await Cli.parseAsync(cli, ["x"])).error).toBe('Error: The command "app x" could not be loaded: Offline.');
  expect((await Cli.parseAsync(cli, ["x"])).ok).toBe(true);
});

test("an async parser keeps the definition async", async () => {
  const id = Param.single({ name: "id", parser: { type: "id", async: true, parse: async () => Result.ok(1) } });
  const command = SubCmd.required([SubCmd.lazy({ name: "x", build: () => SubCmd.empty({ name: "x" }) })]);
  const cli = await Cli.loadAll(finish(Cli.weave({ command, id })));
  expect(() => cli.parser(["x", "1"])).toThrow("Cli.parseAsync");
});

test("misuse is refused", async () => {
  const only = (command) => finish(SubCmd.required([command]));
  expect(() => SubCmd.lazy({ name: "x" })).toThrow("takes one function");
  expect(() => SubCmd.lazy({ name: "x", build() {}, load() {} })).toThrow("takes one function");
  const promising = SubCmd.lazy({ name: "x", build: () => Promise.reject(new Error("no")) });
  await expect(Cli.loadAll(only(promising))).rejects.toThrow("Use load");
  const endless = SubCmd.lazy({ name: "x", build: () => SubCmd.finish(SubCmd.required([endless]), { name: "x" }) });
  await expect(Cli.loadAll(only(endless))).rejects.toThrow("nested more than 100 deep");
});

test.each([
  [{ name: "Bad" }, "InvalidCommandName"],
  [{ name: "x", alias: "y" }, "InvalidSetting"],
  [{ name: "other" }, "OverlappingSubcommandNames"],
])("the listing %j is checked at once", (listing, kind) => {
  const commands = [SubCmd.empty({ name: "other" }), SubCmd.lazy({ ...listing, build: () => undefined })];
  expect(Cli.finish(SubCmd.required(commands), { name: "app" }).error.kind).toBe(kind);
});
