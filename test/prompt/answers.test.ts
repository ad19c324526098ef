import { expect, test, vi } from "vitest";
import { Cli, Opt, Param, Rule, Value } from "weaver-ts";
import { App } from "weaver-ts/app";
import { prompts } from "weaver-ts/prompt";

vi.mock("@clack/prompts", () => {
  throw new Error("It is not installed.");
});

const app = App.create({});
const go = (builder) => app.command(builder, { name: "go", run: (value) => value });
const finish = (commands, plugins = [prompts()]) => app.finish(commands, { name: "app", plugins });
const run = (builder, answers, args = [], env = {}) => finish([go(builder)]).test(["go", ...args], { answers, env });

const x = { long: "x-y", prompt: true };
const pair = Value.tuple([Value.u8, Value.str]);
const name = Opt.str({ long: "name", prompt: true });

test.each([
  [Opt.u8(x), "3", 3],
  [Opt.u8(x), 0, 0],
  [Opt.u8({ ...x, default: 6 }), "", 6],
  [Opt.u8({ ...x, default: 6 }), undefined, 6],
  [Opt.count(x), 2, 2],
  [Opt.flag(x), true, true],
  [Opt.flag({ ...x, default: true, negatable: true }), false, false],
  [Param.str({ name: "x-y", prompt: true }), "--a b", "--a b"],
  [Opt.u8List({ ...x, separator: "," }), [1, "2,3"], [1, 2, 3]],
  [Opt.u8List(x), 1, [1]],
  [Opt.u8List({ ...x, default: [4] }), [], []],
  [Opt.single({ ...x, parser: pair }), [1, "a b"], [1, "a b"]],
  [Opt.list({ ...x, parser: pair }), [[1, "a"]], [[1, "a"]]],
  [Cli.withOrigin(Opt.str(x)), "a", { value: "a", source: "args", origin: "prompt" }],
])("case %# reads its answer", async (builder, answer, result) => {
  expect(await run(builder, { "x-y": answer })).toEqual({ exitCode: 0, stdout: "", stderr: "", result });
});

test.each([
  [Opt.u8(x), 300, /--x-y.*300|300.*--x-y/s],
  [Opt.u8({ ...x, secret: true }), "hunter2", /--x-y/],
  [Opt.u8(x), undefined, /--x-y/],
  [Opt.u8(x), [1, 2], /needs 1 value, and has 2/],
  [Opt.list({ ...x, parser: pair }), [1], /needs a multiple of 2 values/],
  [Opt.u8List({ ...x, max: 1 }), [1, 2], /--x-y/],
])("case %# is one ordinary mistake, and the next answer still counts", async (first, answer, message) => {
  const { exitCode, stderr } = await run(Cli.weave({ first, name }), { "x-y": answer, name: "Ada" });
  const [mistakes] = stderr.split(/usage:/i);
  expect([exitCode, mistakes]).toEqual([2, expect.stringMatching(message)]);
  expect(mistakes).not.toContain("--name");
  expect(stderr).not.toContain("hunter2");
});

test("an answer is used only if its question comes up", async () => {
  expect((await run(name, { name: "a" }, ["--name=b"])).result).toBe("b");
  expect((await run(name, { name: "a" }, ["--no-input"])).exitCode).toBe(2);
  expect((await run(name, { name: "a" }, [], { CI: "1" })).exitCode).toBe(2);
  const fields = Cli.weave({ a: Opt.maybeStr(x), b: Opt.maybeStr({ short: "b", prompt: true }) });
  const apart = Cli.rules(fields, ({ a, b }) => [Rule.conflicts(a, b)]);
  expect((await run(apart, { "x-y": "1", b: "2" })).result).toEqual({ a: "1", b: undefined });
});

test("a slip in the answers is thrown", async () => {
  await expect(run(name, { nane: "a" })).rejects.toThrow(/"nane" names no field with a prompt.*"name"/);
  await expect(run(Opt.maybeStr({ long: "name" }), { name: "a" })).rejects.toThrow("names no field with a prompt");
  await expect(run(name, { name: {} })).rejects.toThrow("must be a text");
  await expect(finish([go(name)], []).test(["go"], { answers: { name: "a" } })).rejects.toThrow("prompts()");
});

test("another lazy command is loaded only to look for an unknown name", async () => {
  const load = vi.fn(async () => app.command(Opt.str(x), { name: "other", run() {} }));
  const program = finish([app.lazy({ name: "go", load: async () => go(name) }), app.lazy({ name: "other", load })]);
  expect((await program.test(["go"], { answers: { name: "a" } })).result).toBe("a");
  expect(load).not.toHaveBeenCalled();
  expect((await program.test(["go"], { answers: { name: "a", "x-y": "b" } })).result).toBe("a");
});
