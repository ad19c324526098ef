import { expect, test } from "vitest";
import { Cli, Name, Opt, SubCmd, Value } from "weaver-ts";
import { argFiles, configFile } from "weaver-ts/node";
import { scratch } from "../../support/scratch.js";

const folder = scratch();
const pair = Value.tuple([Value.str, Value.u8]);
const install = SubCmd.finish(Cli.weave({ mode: Opt.maybeStr({ long: "mode", shadows: true }) }), {
  name: Name.exact("--install"),
  formerly: ["add"],
});
const finished = Cli.finish(
  Cli.weave({
    out: Opt.maybeStr({ long: Name.exact("--outDir"), formerly: ["target"] }),
    short: Opt.flag({ long: Name.exact("+short") }),
    pair: Opt.maybe({ long: "pair", parser: pair }),
    pairs: Opt.list({ long: "pairs", parser: pair, variadic: true }),
    tags: Opt.strList({ long: "tag", negatable: true, default: ["usual"] }),
    dir: Opt.maybeStr({ long: "dir", local: true }),
    mode: Opt.maybeStr({ long: "mode" }),
    filters: Opt.sequence({ keep: Opt.str({ long: "keep" }), drop: Opt.str({ long: "drop" }) }),
    command: SubCmd.optional([install, SubCmd.external({ name: "plugin" })]),
  }),
  { name: "app", plugins: [argFiles(), configFile({ option: "config" })] },
);
const cli = Cli.assertValid(finished);
const run = (config, ...line) =>
  Cli.parseAsync(cli, ["--config", folder.write("app.json", JSON.stringify(config)), ...line]);

test.each([
  [
    { outDir: "a", short: true },
    { out: "a", short: true },
  ],
  [{ pair: ["a", 1] }, { pair: ["a", 1] }],
  [{ pairs: [["a", 1]] }, { pairs: [["a", 1]] }],
  [{ pairs: ["a", 1] }, { pairs: [["a", 1]] }],
  [{ tag: false }, { tags: [] }],
  [{ tag: [] }, { tags: [] }],
  [{ keep: ["a", "b"] }, { filters: ["a", "b"].map((value) => ({ name: "keep", value })) }],
  [
    { dir: "d", mode: "a", install: { mode: "b" } },
    { dir: "d", mode: "a", command: { args: { mode: "b" } } },
  ],
])("the config %j gives %j", async (config, value) => {
  expect(await run(config, "--install")).toMatchObject({ value, warnings: [] });
});

test.each([
  [{ pair: ["a"] }, "list of 2 values"],
  [{ pair: ["a", 1, "b", 2] }, "2"],
  [{ pair: [] }, "2"],
  [{ pairs: [["a"], [1]] }, "list of 2 values"],
  [{ install: { dir: "d" } }, "local to a command"],
  [{ plugin: {} }, '"plugin"'],
  [{ outDir: "a", target: "b" }, '"outDir"'],
])("the config %j is refused", async (config, reason) => {
  expect((await run(config)).error).toContain(reason);
});

test("a former name is a key with a warning, and is never suggested", async () => {
  expect(await run({ target: "a", add: { mode: "b" } }, "--install")).toMatchObject({
    value: { out: "a", command: { args: { mode: "b" } } },
    warnings: [expect.stringMatching(/app\.json.*"target".*"outDir"/), expect.stringMatching(/"add".*"install"/)],
  });
  expect((await run({ targett: "a" })).error).not.toContain('"target"');
});

test("an argument file holds tuples, and an external subcommand's words stay as they are", async () => {
  const file = folder.write("args", "--pairs a 1\nb 2 +short");
  expect((await run({}, `@${file}`, "lfs", "@nothing")).value).toMatchObject({
    pairs: [
      ["a", 1],
      ["b", 2],
    ],
    short: true,
    command: { args: { command: "lfs", words: ["@nothing"] } },
  });
});
