import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { configFile } from "weaver-ts/node";
import { parse as parseYaml } from "yaml";
import { bytes, data, finish, kinds, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const folder = scratch();
const formats = { ".toml": parseToml, ".yaml": parseYaml };

const deploy = SubCmd.finish(
  Cli.weave({ replicas: Opt.u8({ long: "replicas", default: 1 }) }, { target: Param.maybeStr({ name: "target" }) }),
  { name: "deploy-all" },
);
const fields = Cli.weave(
  {
    mode: Opt.maybeStr({ long: "mode", env: "MODE" }),
    dryRun: Opt.flag({ long: "dry-run" }),
    verbose: Opt.count({ long: "verbose" }),
    tags: Opt.strList({ long: "tag", aliases: ["tags"], default: ["usual"] }),
    size: Opt.maybeU64({ long: "size" }),
    price: Opt.maybeDec({ long: "price" }),
    day: Opt.maybe({ long: "day", parser: Value.date }),
    extra: Opt.maybe({ long: "extra", parser: Value.json }),
    pin: Opt.maybeU8({ long: "pin", secret: true, hidden: true }),
  },
  { command: SubCmd.optional([deploy]) },
  { files: Param.strList({ name: "files" }) },
);
const cli = finish(fields, { plugins: [configFile({ option: "config", formats })] });
const named = (extension, text, ...words) => ["--config", folder.write(`app${extension}`, text), ...words];

test.each([
  [
    ".json",
    '{"$schema":"x","dry-run":true,"verbose":2,"tag":["a","b"],"size":1e3,"day":"2030-01-31","extra":{"a":[1]},"mode":null}',
  ],
  [".toml", 'dry_run = true\nverbose = 2\ntags = ["a", "b"]\nsize = 1_000\nday = 2030-01-31\n[extra]\na = [1]\n'],
  [".YAML", "dryRun: yes\nverbose: 2\ntag: [a, b]\nsize: '1000'\nday: 2030-01-31\nextra:\n  a: [1]\nmode:\n"],
])("%s gives the same values", (extension, text) => {
  const value = {
    dryRun: true,
    verbose: 2,
    tags: ["a", "b"],
    size: 1000n,
    day: new Date("2030-01-31"),
    extra: { a: [1] },
    files: [],
  };
  expect(data(cli, named(extension, text))).toEqual(value);
});

test("the line beats the environment, which beats the file, and values merge, not words", () => {
  const words = named(".json", '{"mode":"file","tag":["a"]}');
  expect(data(cli, [...words, "--", "f"])).toMatchObject({ mode: "file", tags: ["a"], files: ["f"] });
  expect(data(cli, words, { MODE: "env" }).mode).toBe("env");
  expect(data(cli, [...words, "--mode=line", "--tag=b"], { MODE: "env" })).toMatchObject({ mode: "line", tags: ["b"] });
});

test.each([
  [".json", '{"tag":[]}', { tags: [] }],
  [".json", '{"tag":"a","mode":""}', { tags: ["a"], mode: "" }],
  [
    ".json",
    '{"mode":1.10,"price":0.00000012,"size":"18446744073709551615"}',
    { mode: "1.10", price: "0.00000012", size: 2n ** 64n - 1n },
  ],
  [".yaml", "mode: 12\nprice: 12.50", { mode: "12", price: "12.5" }],
  [".json", "\n", { tags: ["usual"] }],
  [".yaml", "# nothing", { tags: ["usual"] }],
  ["rc", '{"mode":"a"}', { mode: "a" }],
])("%s %j gives %o", (extension, text, expected) => {
  expect(data(cli, named(extension, text))).toMatchObject(expected);
});

test("a nested table configures its subcommand, and may override what it inherits", () => {
  const words = named(".toml", 'mode = "outer"\n[deployAll]\nreplicas = 3\ntarget = "eu"\nmode = "inner"');
  expect(data(cli, [...words, "deploy-all"])).toMatchObject({
    mode: "inner",
    command: { args: { replicas: 3, target: "eu" } },
  });
  expect(data(cli, words)).toMatchObject({ mode: "outer", command: undefined });
});

test.each([
  [".json", '{"size":-1}', 'app.json, key "size": The value "-1" for --size is invalid: it must be between'],
  [".json", '{"dryrun":true}', 'key "dryrun": The key was not recognized. Did you mean dryRun?'],
  [".json", '{"pinn":1}', "The key was not recognized.\n"],
  [".json", '{"__proto__":{"mode":"x"}}', 'key "__proto__": The key was not recognized.'],
  [
    ".json",
    '{"deploy-all":{"replica":1}}',
    'key "deploy-all.replica": The key was not recognized. Did you mean replicas?',
  ],
  [".json", '{"replicas":1}', 'It belongs in the table "deploy-all".'],
  [".json", '{"deploy-all":1}', "Expected a table"],
  [".json", '{"dry-run":true,"dryRun":false}', 'sets what "dry-run" has already set'],
  [".json", '{"mode":["a"]}', "Expected one value"],
  [".json", '{"tag":["a",null]}', "Expected a value or a list of values"],
  [".json", "[1]", "app.json: Expected a table"],
  [
    ".json",
    '{"size":9007199254740993}',
    'key "size": This number cannot be read exactly as it is written. Put it in quotes.',
  ],
  [".json", '{"price":0.1000000000000000000001}', "Put it in quotes."],
  [".json", '{"extra":[1e400]}', "Put it in quotes."],
  [".yaml", "size: 9007199254740993", "Put it in quotes."],
  [".yaml", "price: 0.1000000000000000000001", "Put it in quotes."],
  [".yaml", "mode: 1.10", "Put it in quotes."],
  [".yaml", "mode: 0644", "Put it in quotes."],
  [".yaml", "extra: &a [*a]", "Expected one value"],
  [".toml", "\nsize = 9007199254740993", "app.toml:2: This number cannot be read exactly"],
  [".json", '{\r\n"mode":"a",\r\n"mode":"b"}', 'app.json:3: Syntax error: the key "mode" is there twice.'],
  [".json", '{\n"mode":"a"\n"tag":"b"}', "app.json:3: Syntax error: comma expected."],
  [".json", "# Settings\n{}", "app.json:1: Syntax error: a comment in JSON starts with //"],
  [".json", "{“mode”:1}", "curly"],
  [".json", "{'mode':1}", "double quotes"],
  [".json", '{"mode":fast}', "needs double quotes in JSON"],
  [".json", '{"mode":"a\n}', "not closed"],
  [".json", '{"mode":"C:\\Users"}', "must be doubled"],
  [".json", "[".repeat(100_000), "more than 100 levels"],
  [".toml", "mode = 'a'\npin = hunter2", "app.toml:2: Syntax error"],
  [".yaml", "mode: a\n  pin: hunter2", "app.yaml:1: Syntax error"],
  [".json", '{"pin":"hunter2"}', "The value for --pin is invalid"],
  [".ini", "", "There is no format for .ini files. Use .json, .toml or .yaml."],
  [".json", bytes('{\n"mode":"caf\xe9"}'), "app.json:2: The file is not valid UTF-8"],
])("mistake %# in %s is named", (extension, text, sentence) => {
  const words = named(extension, text);
  expect(kinds(cli, words)).toHaveLength(1);
  expect(message(cli, words)).toContain(sentence);
  expect(message(cli, words)).not.toContain("hunter2");
});

describe("finding the file", () => {
  const absent = join(folder.dir, "absent.json");
  const search = [absent, folder.write("first.json", '{"port":1}'), folder.write("second.json", '{"port":2}')];
  const port = Cli.withSource(Opt.u16({ long: "port" }));
  const searching = (search) => finish(port, { plugins: [configFile({ option: "config", search })] });

  test("the first that exists wins, unless one is named", () => {
    expect(data(searching(search), "")).toEqual({ value: 1, source: "config" });
    expect(data(searching(search), ["--config", search[2]]).value).toBe(2);
    expect(kinds(searching([absent]), "")).toEqual(["MissingOption"]);
    expect(searching([]).help()).toContain("--config PATH  Read settings from a file.");
  });

  test.each([
    [[absent], "absent.json: The file cannot be read: it does not exist."],
    [[folder.dir], "it is a folder"],
    [[""], "the path is empty"],
    [[bytes("\xff")], "not valid UTF-8"],
    [["/dev/zero"], "more than 16 MiB"],
    [[], "needs a value"],
  ])("--config %j is one mistake", (value, text) => {
    expect(kinds(searching(search), ["--config", ...value])).toHaveLength(1);
    expect(message(searching(search), ["--config", ...value])).toContain(text);
  });

  test("a searched file that cannot be read is an error, but help needs none", () => {
    const binary = folder.write("binary.json", "\0\0\0");
    expect(kinds(searching([binary]), "")).toEqual(["InvalidSource"]);
    expect(kinds(searching([binary]), "-h")).toEqual(["ShowHelp"]);
  });

  test("its option cannot clash", () => {
    const result = Cli.finish(Opt.str({ long: "config" }), {
      name: "app",
      plugins: [configFile({ option: "config" })],
    });
    expect(result.error.kind).toBe("OverlappingOptionNames");
  });
});

test("rules see the file's values and name their keys", () => {
  const ruled = finish(
    Cli.rules(fields, (f) => [Rule.conflicts(f.dryRun, f.mode)]),
    { plugins: [configFile({ option: "config" })] },
  );
  const [error] = parse(ruled, named(".json", '{"dryRun":true}', "--mode=x")).errors;
  expect(error).toMatchObject({ kind: "RuleBroken", origin: expect.stringContaining('key "dryRun"'), index: 2 });
});
