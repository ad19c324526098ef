// Files that a project shares among its tools, and files that are layered.
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt } from "weaver-ts";
import { Inspect } from "weaver-ts/inspect";
import { argFiles, configFile, envFile } from "weaver-ts/node";
import { data, finish, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { dir, write } = scratch(fs.realpathSync(tmpdir()));
const fields = Cli.weave({
  mode: Opt.maybeStr({ long: "mode", env: "MODE" }),
  port: Opt.maybeU16({ long: "port", env: "PORT" }),
  key: Opt.maybeStr({ long: "key", env: "KEY", secret: true }),
});
const using = (...plugins) => finish(fields, { plugins });
const dotenv = (text) => ["--dotenv", write(".env", text)];
const start = process.cwd();
afterEach(() => {
  process.chdir(start);
  vi.restoreAllMocks();
});

describe("a .env file", () => {
  const cli = using(envFile({ option: "dotenv" }));

  test.each([
    "AWS_PROFILE",
    "export TOKEN",
    "MODE",
    "export PORT # from the shell",
    "Db:Host=x",
    "PORT:Inner=x",
    "[section]",
    "source ../other.env",
    'JSON="{\n  \\"PORT\\": 1,\n  \\"b\\": \\"c\\"\n}"',
    'JSON="{\\"a\\": 1,\n\\"PORT\\": 2}"',
    'JSON="{\n  "PORT": 1\n}"',
  ])("passes over %j", (line) => expect(data(cli, dotenv(`PORT=1\n${line}\nMODE=a`))).toEqual({ port: 1, mode: "a" }));

  test("passes over a quote that stays open after our variables", () => {
    expect(data(cli, dotenv("MODE=a\nOTHER='x\nMORE=1")).mode).toBe("a");
  });

  test.each([
    "MODE: a",
    "MODE a",
    "set MODE=a",
    '$env:MODE = "a"',
    "declare -x MODE=a",
    "\u00a0MODE=a",
    '"MODE": "a"',
    "MODE+=a",
  ])("refuses %j, which is meant for us", (line) => expect(message(cli, dotenv(`A=1\n${line}`))).toContain(".env:2: "));

  test.each([
    ["win32", "port=82", 82],
    ["win32", "PORT=1\nport=82", 1],
    ["linux", "port=82", undefined],
  ])("on %s, %j gives %j", (platform, text, port) => {
    const args = dotenv(text);
    vi.spyOn(process, "platform", "get").mockReturnValue(platform);
    expect(data(cli, args).port).toBe(port);
  });

  test("can be named twice, and the later wins", () => {
    const args = ["--dotenv", write("a.env", "MODE=a\nPORT=1"), "--dotenv", write("b.env", "MODE=b")];
    expect(data(cli, args)).toEqual({ mode: "b", port: 1 });
  });
});

describe("expand", () => {
  const cli = using(envFile({ option: "dotenv", expand: true }));
  // In a file they are braces.
  const file = (text) => dotenv(text.replaceAll("<", "{").replaceAll(">", "}"));

  test.each([
    ["A=1\nMODE=$A/$<A>x", "1/1x"],
    ['REAL=file\nMODE="$REAL $5 $"', "real $5 $"],
    ["A=1\nMODE='$A'", "$A"],
    ["A='$B'\nMODE=$A", "$B"],
    ["MODE=a\nMODE=$MODE:b", "a:b"],
    ["A=\nMODE=x$A$EMPTY$<A:-y>", "xy"],
    ["MODE=$<A:-$<B:-$REAL>!>>", "real!}"],
    ["MODE=$<REAL:-$ABSENT>", "real"],
    ["OTHER=$(date) $ABSENT\nMODE=a", "a"],
  ])("%j gives %j", (text, mode) => expect(data(cli, file(text), { REAL: "real", EMPTY: "" }).mode).toBe(mode));

  test.each([
    ["MODE=$LATER\nLATER=1", ".env:1, variable MODE: The variable LATER is not set"],
    ["A=$constructor\nMODE=$A", ".env:1, variable A: The variable constructor is not set"],
    ["A=red#1\nB=$A\nMODE=x$B", ".env:1, variable A: A # would cut"],
    ["KEY=ab$hunter2", "A variable in the value is not set"],
    ["KEY=hunter2\nPORT=$KEY", ".env:2, variable PORT: The value for --port is invalid"],
    ...["$(id)", "$<A-b>", "$<A:?b>", "$<A:-b", "\\$A", "$$A"].map((value) => [`A=1\nMODE=${value}`, "Only $NAME"]),
    [`A=x\n${"A=$A$A\n".repeat(5000)}MODE=$A`, "more than 1 MiB"],
  ])("refuses case %#", (text, sentence) => {
    expect(message(cli, file(text))).toContain(sentence);
    expect(message(cli, file(text))).not.toContain("hunter2");
  });
});

describe("a config", () => {
  const search = [{ up: "app.json" }, { up: "package.json", key: "app" }];
  function inProject(files, settings = {}) {
    const root = fs.mkdtempSync(join(dir, "p-"));
    for (const folder of [".git", "sub"]) fs.mkdirSync(join(root, folder));
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(root, name), text);
    process.chdir(join(root, "sub"));
    return using(configFile({ search, option: "config", ...settings }));
  }

  test.each([
    ['{ "//": 1, "//": 2, "x": { "a": 1, "a": 2 }, "app": { "port": 1 } }', 1],
    ['{ "//": 1, "//": 2 }', 2],
    ["<<<<<<< HEAD", 2],
  ])("in the package.json %s gives %s", (text, port) => {
    expect(data(inProject({ "sub/package.json": text, "package.json": '{ "app": { "port": 2 } }' }), "").port).toBe(
      port,
    );
  });

  test.each([
    ['{ "app": {}, "app": {} }', ""],
    ['{ "app": { "port": 1, "port": 2 } }', ""],
    ['{ "port": 1, "port": 2 }', "--config package.json"],
  ])("refuses a repeat that counts: %s", (text, line) => {
    expect(message(inProject({ "sub/package.json": text }), line)).toContain("twice");
  });

  test.each([
    [{}, { mode: "far", port: 1 }],
    [{ nearest: true }, { mode: "near" }],
    [
      { nearest: true, merge: true },
      { mode: "near", port: 1 },
    ],
  ])("with %j is %j", (settings, value) => {
    const files = { "app.json": '{ "mode": "far", "port": 1 }', "sub/package.json": '{ "app": { "mode": "near" } }' };
    expect(data(inProject(files, settings), "")).toEqual(value);
  });

  test("can be named twice with merge, though a use in an argument file gives way", () => {
    const [a, b] = [write("a.json", '{ "mode": "a", "port": 1 }'), write("b.json", '{ "mode": "b" }')];
    const cli = using(configFile({ option: "config", merge: true }), argFiles());
    expect(data(cli, ["--config", a, "--config", b])).toEqual({ mode: "b", port: 1 });
    expect(data(cli, [`@${write("usual", `--config '${a}'`)}`, "--config", b])).toEqual({ mode: "b" });
    expect(message(using(configFile({ option: "config" })), ["--config", a, "--config", b])).toContain(
      "only be given once",
    );
  });

  test("Inspect.diff sees nearest come and expand go", () => {
    const [before, after] = [
      using(configFile({ search }), envFile({ expand: true })),
      using(configFile({ search, nearest: true }), envFile({})),
    ];
    expect(Inspect.diff(before.config, after.config).filter(({ breaking }) => breaking)).toHaveLength(2);
  });
});

test("a file of lines warns of a blank line, and shows the spaces after an option", () => {
  const cli = finish(Cli.weave({ verbose: Opt.flag({ long: "verbose" }), rest: Opt.rest({ name: "rest" }) }), {
    plugins: [argFiles({ syntax: "lines" })],
  });
  expect(parse(cli, [`@${write("tab", "--\n\t\n")}`]).warnings).toEqual([
    expect.stringContaining("tab:2: The line holds only"),
  ]);
  expect(message(cli, [`@${write("spaces", "--verbose  \n")}`])).toContain('"--verbose  " was not recognized');
});
