import { expect, test, vi } from "vitest";
import { Cli, Grammar, Opt, Param, Value } from "weaver-ts";
import { App } from "weaver-ts/app";
import { prompts } from "weaver-ts/prompt";

const app = App.create({});
const finish = (commands, chain = false) => app.finish(commands, { name: "app", chain, plugins: [prompts()] });
const run = (builder, line, answers) =>
  finish([app.command(builder, { name: "go", run: (value) => value })]).test(`go ${line}`.trim().split(" "), {
    answers,
  });
const asked = (name) => Param.str({ name, prompt: true });

const forms = Grammar.oneOf({
  plain: Cli.weave({ pattern: asked("pattern") }),
  add: Cli.weave(Param.keyword("add"), { name: Param.str({ name: "name" }), url: asked("url") }),
  filed: Cli.weave({ from: Opt.str({ long: "from", prompt: true }), fixed: Opt.flag({ short: "F" }) }),
});

test.each([
  ["", "plain", { pattern: "p" }],
  ["x", "plain", { pattern: "x" }],
  ["add a", "add", { name: "a", url: "u" }],
  ["-F", "filed", { from: "f", fixed: true }],
])("%j is asked only for what its form lacks", async (line, name, value) => {
  const outcome = await run(forms, line, { pattern: "p", url: "u", from: "f" });
  expect(outcome).toMatchObject({ stderr: "", result: { name, value } });
});

test("a form's field without an answer is missing", async () => {
  expect((await run(forms, "add a", { pattern: "p" })).stderr).toContain("<url> is required");
});

test.each([
  ["", 0],
  ["a", 1],
  ["a b c", 0],
  ["a -q", 0],
])("with the groups %j, which no answer can mend if wrong, there are %i questions", async (line, count) => {
  const read = vi.fn((text) => text);
  const title = Opt.single({ long: "title", parser: Value.map(Value.str, read), prompt: true });
  const output = Cli.weave({ quiet: Opt.flag({ short: "q" }) }, { file: Param.str({ name: "file" }) });
  const outputs = Grammar.many(output, { name: "output", min: 1, max: 2 });
  const { exitCode } = await run(Cli.weave({ title }, { outputs }), line, { title: "t" });
  expect([exitCode, read.mock.calls.length]).toEqual([count ? 0 : 2, count]);
});

function chained(line, answers) {
  const say = (value, { stdout }) => void stdout.write(`${value} `);
  const build = app.command(Opt.u8({ long: "jobs", prompt: true }), { name: "build", run: say });
  const ship = app.command(asked("to"), { name: "ship", run: say });
  return finish([build, ship], true).test(line.split(" "), { answers });
}

test("each command of a chain is asked for its own fields", async () => {
  expect(await chained("build build --jobs 1 build ship", { jobs: 2, to: "x" })).toMatchObject({ stdout: "2 1 2 x " });
});

test("a refused answer names its command, is no missing field, and runs nothing", async () => {
  const { stdout, stderr, exitCode } = await chained("build build ship", { jobs: "many", to: "x" });
  expect([stdout, exitCode]).toEqual(["", 2]);
  expect(stderr).toMatch(/build: .*"many"/);
  expect(stderr).not.toContain("required");
});
