import { PassThrough } from "node:stream";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Result, Rule, SubCmd, Value } from "weaver-ts";
import { App } from "weaver-ts/app";
import { repl } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";
import { z } from "zod";

const screen = vi.hoisted(() => ({ answers: [], questions: [], complaints: [] }));
vi.mock("@clack/prompts", () => {
  const widget = (kind) => async (settings) => {
    if (screen.answers.length === 0) throw new Error(`Unexpected question: ${settings.message}`);
    screen.questions.push({ kind, ...settings });
    return screen.answers.shift();
  };
  const kinds = ["text", "password", "confirm", "select", "multiselect"];
  return {
    ...Object.fromEntries(kinds.map((kind) => [kind, widget(kind)])),
    log: { error: (sentence) => screen.complaints.push(sentence) },
  };
});

const before = [process.stdin.isTTY, process.stderr.isTTY];
beforeEach(() => {
  [process.stdin.isTTY, process.stderr.isTTY] = [true, true];
  Object.assign(screen, { answers: [], questions: [], complaints: [] });
});
afterEach(() => {
  [process.stdin.isTTY, process.stderr.isTTY] = before;
  vi.restoreAllMocks();
});

const finish = (builder) => Cli.finish(builder, { name: "app", textStyle: "plain", plugins: [prompts()] });
async function parse(builder, answers, args = [], env = {}) {
  screen.answers = [...answers];
  const outcome = await Cli.parseAsync(finish(builder), args, { env });
  expect(screen.answers).toEqual([]);
  return outcome.ok ? outcome.value : outcome.error;
}

const x = { long: "x-y", prompt: true };
const color = Value.choice(["red", "blue"]);
const slow = { type: "id", async: true, parse: async (word) => (word === "ok" ? Result.ok(1) : Result.err("no")) };
const name = Opt.str({ long: "name", env: "NAME", prompt: "Name?" });

test.each([
  ["text", Opt.u8(x), ["", "300", "3"], 3, 2],
  ["text", Param.str({ name: "file", prompt: true }), ["-a b"], "-a b", 0],
  ["text", Opt.u8({ ...x, default: 6 }), [""], 6, 0],
  ["text", Opt.u8({ ...x, default: () => 7 }), [undefined], 7, 0],
  ["text", Opt.maybeStr(x), [""], undefined, 0],
  ["text", Opt.count(x), ["2"], 2, 0],
  ["text", Opt.single({ ...x, parser: slow }), ["bad", "ok"], 1, 1],
  ["text", Opt.u8List({ ...x, min: 2 }), ["", "1", "", "z", "2", ""], [1, 2], 3],
  ["text", Opt.u8List({ ...x, max: 2, separator: "," }), ["1,2,3", "1,2"], [1, 2], 1],
  ["text", Opt.u8List({ ...x, default: [4] }), [""], [4], 0],
  ["text", Opt.single({ ...x, parser: Value.tuple([Value.u8, color]) }), ["z", "red", "1", "red"], [1, "red"], 1],
  ["text", Opt.list({ ...x, parser: Value.tuple([Value.u8, Value.str]) }), ["1", "a b", ""], [[1, "a b"]], 0],
  ["password", Opt.maybeU8({ ...x, secret: true }), ["hunter2", "1"], 1, 1],
  ["confirm", Opt.flag({ ...x, default: true, negatable: true }), [false], false, 0],
  ["select", Opt.single({ ...x, parser: color }), ["blue"], "blue", 0],
  ["select", Opt.maybe({ ...x, parser: color }), [""], undefined, 0],
  ["multiselect", Opt.list({ ...x, parser: color, min: 1 }), [[], ["red"]], ["red"], 1],
  ["multiselect", Opt.list({ ...x, parser: color, default: ["red"] }), [[]], [], 0],
  ["multiselect", Opt.list({ ...x, parser: color }), [[]], [], 0],
])("%s, case %#", async (kind, builder, answers, value, refusals) => {
  expect(await parse(builder, answers)).toEqual(value);
  expect(screen.questions[0].kind).toBe(kind);
  expect(screen.questions.every(({ output }) => output === process.stderr)).toBe(true);
  expect(screen.complaints).toHaveLength(refusals);
  expect(screen.complaints.join()).not.toContain("hunter2");
});

test("the default is offered", async () => {
  await parse(Opt.single({ ...x, parser: color, default: () => "blue" }), ["blue"]);
  await parse(Opt.u8({ ...x, help: "How many.", default: 6 }), [""]);
  expect(screen.questions).toMatchObject([{ initialValue: "blue" }, { message: "How many.", placeholder: "6" }]);
});

test("a mapped default is offered as its choice, or else as an item of its own", async () => {
  const parser = Value.map(color, (word) => ({ size: word.length }));
  await parse(Opt.single({ ...x, parser, default: { size: 4 } }), ["blue"]);
  await parse(Opt.list({ ...x, parser, default: [{ size: 3 }] }), [["red"]]);
  expect(await parse(Opt.single({ ...x, parser, default: { size: 9 } }), [""])).toEqual({ size: 9 });
  expect(screen.questions).toMatchObject([
    { initialValue: "blue" },
    { initialValues: ["red"] },
    { options: [{ label: "(default)" }, {}, {}] },
  ]);
});

test("an answer has the origin prompt, also in a subcommand", async () => {
  const commands = SubCmd.required([SubCmd.finish(Cli.withOrigin(name), { name: "go", mapper: (value) => value })]);
  expect(await parse(commands, ["a"], ["go"])).toEqual({ value: "a", source: "args", origin: "prompt" });
  expect(await parse(commands, [])).toContain("A command is required");
});

test.each([
  [["--name", "a"], {}, /^a$/],
  [[], { NAME: "b" }, /^b$/],
  [["--no-input"], {}, /--name/],
  [[], { CI: "1" }, /--name/],
  [["--wrong"], {}, /--wrong/],
  [["--help"], {}, /--no-input/],
])("%j with %j asks nothing", async (args, env, expected) => {
  expect(await parse(name, [], args, env)).toMatch(expected);
});

test.each(["stdin", "stderr"])("nothing is asked if %s is no terminal", async (stream) => {
  process[stream].isTTY = false;
  expect(await parse(name, [])).toContain("--name");
});

test("nothing is asked if a field without a prompt is missing", async () => {
  expect(await parse(Cli.weave({ name, n: Opt.u8({ long: "num" }) }), [])).toMatch(/--name.*--num/s);
});

test("only the member of an option set that is in use is asked for", async () => {
  const login = Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), name }));
  expect(await parse(login, [])).toBeUndefined();
  expect(await parse(login, ["a"], ["--user", "u"])).toEqual({ user: "u", name: "a" });
});

test("rules decide what is asked", async () => {
  const fields = Cli.weave({ a: Opt.flag({ long: "aa" }), b: Opt.maybeStr({ long: "bb", prompt: true }), name });
  const apart = Cli.rules(fields, ({ a, b }) => [Rule.conflicts(a, b)]);
  expect(await parse(apart, ["n"], ["--aa"])).toEqual({ a: true, b: undefined, name: "n" });
  expect(await parse(apart, [], ["--aa", "--bb", "1"])).toContain("--bb");
  const needs = Cli.rules(fields, ({ a, b }) => [Rule.requires(a, b)]);
  expect(await parse(needs, ["b", "n"], ["--aa"])).toEqual({ a: true, b: "b", name: "n" });
});

test("a synchronous parse says what to call", () => {
  expect(() => Cli.parseOrDisplayMessage(finish(name), [], { env: {} })).toThrow(/--name.*Cli\.run/);
  expect(Cli.parseOrDisplayMessage(finish(name), ["--name=a"], { env: {} }).value).toBe("a");
});

test("cancelling exits with 130", async () => {
  vi.spyOn(process, "exit").mockImplementation((code) => {
    throw new Error(`exit ${code}`);
  });
  await expect(parse(name, [Symbol("cancel")])).rejects.toThrow("exit 130");
});

test("in a REPL, cancelling drops only the line", async () => {
  screen.answers = [Symbol("cancel"), "Ada"];
  const input = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
  const [output, names] = [new PassThrough(), []];
  const done = repl(Cli.assertValid(finish(name)), (value) => names.push(value), {
    input,
    output,
    errorOutput: output,
    env: {},
  });
  input.write("--\n");
  await vi.waitFor(() => expect([screen.questions.length, input.readableFlowing]).toEqual([1, true]));
  input.end("--\n");
  await done;
  expect([names, output.read()]).toEqual([["Ada"], null]);
});

test("a rule about a value is judged before asking if it can be, and its mapper runs once", async () => {
  const mapper = vi.fn((text) => text);
  const fields = Cli.weave({ mode: Cli.map(Opt.str({ long: "mode" }), mapper), a: Opt.flag({ long: "aa" }), name });
  const early = Cli.rules(fields, ({ mode, a }) => [Rule.requires(Rule.equals(mode, "x"), a)]);
  expect(await parse(early, ["n"], ["--mode=y"])).toMatchObject({ name: "n" });
  expect(mapper).toHaveBeenCalledOnce();
  expect(await parse(early, [], ["--mode=x"])).toContain("--aa");
  const late = Cli.rules(fields, ({ name, a }) => [Rule.requires(Rule.equals(name, "x"), a)]);
  expect(await parse(late, ["x"], ["--mode=y"])).toContain("--aa");
});

test("a program's test never asks", async () => {
  const app = App.create({});
  const program = app.finish([app.command(name, { name: "go", run() {} })], { name: "app", plugins: [prompts()] });
  expect(await program.test(["go"])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--name") });
});

test("a default's password is masked in the hint, and stays in the value and in the choice that is offered", async () => {
  const [url, other] = ["amqp://bob:tiger99@mq.example", "amqp://ada:lion7@mq.example"];
  expect(await parse(Opt.str({ ...x, default: url }), [""])).toBe(url);
  expect(JSON.stringify(screen.questions)).toContain("amqp://***@mq.example");
  expect(JSON.stringify(screen.questions)).not.toContain("tiger99");
  await parse(Opt.single({ ...x, parser: z.enum([other, url]).default(url) }), [url]);
  expect(screen.questions.at(-1).initialValue).toBe(url);
});
