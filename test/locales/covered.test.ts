// With a catalogue that marks each text, no English is left. The language comes from each call's own environment,
// so a sentence that is made outside the call's voice shows.
import { spawnSync } from "node:child_process";
import { PassThrough, Readable } from "node:stream";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Grammar, Opt, Param, Result, Rule, SubCmd, Value } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { completion } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { manual, renderManPages, renderManual } from "weaver-ts/manual";
import { argFiles, configFile, envFile, glob, input, path, pathList, repl } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";
import { z } from "zod";
import { baseLine, toProgram } from "../../src/inside.js";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { installed } from "../support/tools.js";
import { englishIn, marked } from "./marked.js";

const folder = scratch();
const env = { LANG: "ja" };
const settings = { name: "qq", messages: [marked], textStyle: "plain" };
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function expectMarked(text, about = "") {
  expect.soft(text, about).toContain("«");
  expect.soft(englishIn(text.replaceAll(folder.dir, "")), `${about}: ${text}`).toEqual([]);
}

/** Each line must give a page, a mistake or a warning. */
async function expectLines(cli, lines, variables = {}) {
  for (const line of lines) {
    const words = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
    const outcome = await Cli.parseAsync(cli, words, { env: { ...env, ...variables } });
    expectMarked(outcome.error ?? outcome.warnings.join("\n"), String(line));
  }
}

const flag = (long, more = {}) => Opt.flag({ long, ...more });
const choice = Value.choice({ qa: "qq", qb: "qq" });
const options = Cli.rules(
  Cli.weave({
    a: flag("qa", { short: "q", negatable: true, env: "QA" }),
    b: flag("qb", { formerly: ["qold"], group: "qq" }),
    c: Opt.single({ long: "qc", parser: choice, default: "qa", implicit: "qb" }),
    d: Opt.u8List({ long: "qd", max: 2, local: true }),
    e: Opt.maybe({ long: "qe", parser: Value.tuple([Value.u8, choice]), deprecated: "qq" }),
    f: Opt.maybeOneOf({ g: flag("qg"), h: flag("qh") }),
    i: Opt.maybeU8({ long: "qsecret", secret: true }),
    j: Opt.together(Cli.weave({ k: Opt.u8({ long: "qk" }), l: Opt.u8({ long: "ql" }) })),
  }),
  (f) => [Rule.requires(f.b, Rule.not(Rule.equals(f.c, "qb"))), Rule.conflicts(f.a, f.b, f.i)],
);
const run = SubCmd.finish(
  Cli.weave({ r: flag("qr") }, Param.keyword("qto"), { p: Param.u8({ name: "qp", env: "QP" }) }),
  {
    name: "qrun",
    aliases: ["qgo"],
    formerly: ["qwas"],
    deprecated: "qq",
    fuzzy: 1,
    footer: "qq",
  },
);
const lazy = SubCmd.lazy({
  name: "qlazy",
  group: "qq",
  load: async () => SubCmd.finish(Opt.u8({ long: "qn", env: "QN" }), { name: "qlazy" }),
});
const program = (more = {}) =>
  finish(Cli.weave({ options }, { command: SubCmd.required([run, lazy]) }), {
    ...settings,
    version: "1",
    authors: ["qq"],
    examples: ["qq qlazy"],
    abbreviations: true,
    plugins: [
      manual(),
      completion(),
      prompts(),
      argFiles(),
      configFile({ option: "qconf" }),
      envFile({ option: "qenv", expand: true }),
    ],
    ...more,
  });

test("help, mistakes and warnings", async () => {
  const lines = `-h | help qrun | qlazy -h | | qzzz | -- qrun | --qzzzz | --q | qlazy | qlazy --qn | qlazy --qn 1 --qn 1 | qlazy --qn -q
    | --qr qlazy | qlazy --qd 1 | —qa | –qa | --qb=1 | --qc=qz | --qd 1 --qd 1 --qd 1 | --qe 1 | --qe 1 qz | --qg --qh | --qk 1
    | --qsecret qzzz | --qb --qc | --qa --qb | qrun | qrun qz 1 | qrun qto 1 1 | qwas qto 1 | qrum qto 1 | --qold --qe 1 qa qrun qto 1
    | --manual qz | --completion qz | @qzzz | --manual | --manual-search qzzz | --manual-search qrun | --manual plain`;
  await expectLines(program(), lines.split(/\s*\|\s*/));
  await expectLines(program(), ["qlazy", "qrun qto"], { QN: "qz", QP: "qz", QA: "qz" });
  const broken = SubCmd.lazy({ name: "qz", load: () => Promise.reject(new Error("qq")) });
  await expectLines(finish(SubCmd.required([broken]), settings), ["qz"]);
});

test("parsers' reasons, also after a wait", async () => {
  const slow = Value.async(async () => Result.err("qq"));
  const { u8, f64, bool, url, date, time, duration, byteSize, range, keyValue } = Value;
  const cases = [
    [u8, "qz", "", "1,000", "300", "１"],
    [f64, "qz", "1e999", "1e-999"],
    [date, "qz", "2030-02-30"],
    [duration, "qz", "0.5ms"],
    [byteSize, "qz", "1K", "0.5B"],
    [range, "qz", "5..1"],
    [Value.json, "[1e999]"],
    [Value.str, new Uint8Array([255])],
    [glob, "["],
    [path({ mustExist: true }), "qzzz", ""],
    [path({ extensions: [".qa", ".qb"] }), "qz"],
    [pathList({ mustExist: true }), "qzz:qzzz"],
    [input, "qzzz", folder.dir],
    ...[bool, url, time, keyValue, choice].map((parser) => [parser, "qz"]),
  ];
  for (const [parser, ...words] of cases) {
    for (const each of [parser, Value.or(slow, parser), Value.map(Value.or(slow, parser), String)]) {
      const cli = finish(Param.single({ name: "qp", parser: each }), settings);
      await expectLines(
        cli,
        words.map((word) => [word]),
      );
    }
  }
  const late = Cli.rules(
    Cli.weave({
      a: Opt.maybe({ long: "qa", parser: Value.async(async () => Result.ok(1)) }),
      b: Opt.u8List({ long: "qb" }),
    }),
    (f) => [Rule.requires(f.a, f.b)],
  );
  await expectLines(finish(late, settings), ["--qa 1"]);
});

test.each([
  [
    "--qconf",
    "qz.json",
    [
      '{"qzzzzz": 1}',
      '{"qd": {}}',
      '{"qc": []}',
      '{"no-qa": true}',
      '{"qn": 1}',
      '{"qold": true}',
      "[]",
      "{'qa': 1}",
      '{"qa" 1}',
      '{"qa": 1, "qa": 1}',
      "```",
      "\0",
      '{"qlazy": {"qd": 1}}',
      '{"qe": [1]}',
      '{"qk": "qz"}',
    ],
  ],
  ["--qconf", "qz.qz", ["qz"]],
  ["--qenv", "qz.env", ['QA="qz"qz', "QA=$QZ", "QA=qz", "QA=“qz”", Buffer.from([0x51, 0x41, 0x3d, 0xff])]],
  ["@", "qz.qq", ['"qz', "--qzzzz", "--qk\xa01", "“qz”", `@${folder.dir}/qz.qq`, "--qk qz\\ qz"]],
])("mistakes in the file of %s", async (option, name, contents) => {
  for (const content of contents) {
    const file = folder.write(name, content);
    const words = [...(option === "@" ? [`@${file}`] : [option, file]), "qlazy", "--qn", "1"];
    const { error, warnings } = await Cli.parseAsync(program(), words, { env });
    // The quoted line may hold the start of the folder's name.
    expectMarked((error ?? warnings.join()).replace(/\n\n.*\n +\^+/g, ""), String(content));
  }
});

test("forms, groups and chains", async () => {
  const forms = Grammar.oneOf({
    qa: Cli.weave({ a: Opt.u8({ long: "qa" }) }, { p: Param.u8({ name: "qp" }) }),
    qb: Cli.weave({ b: Opt.u8({ long: "qb" }) }),
  });
  await expectLines(finish(forms, settings), ["-h", "", "--qa 1 --qb 1", "--qa 1", "--qb 1 1"]);
  const group = Cli.weave({ a: Opt.u8({ long: "qa" }), b: Opt.u8({ long: "qb" }) });
  const groups = Grammar.many(group, { name: "qg", starts: "a", min: 1, max: 1 });
  await expectLines(finish(groups, settings), [
    "-h",
    "",
    "--qb 1",
    "--qa 1",
    "--qa qz --qb 1",
    "--qa 1 --qb 1 --qa 1 --qb 1",
  ]);
  await expectLines(finish(Grammar.chain([run, lazy], { min: 2 }), settings), [
    "-h",
    "",
    "qlazy --qn 1",
    "qlazy qlazy --qn qz",
  ]);
});

test("an app and the REPL", async () => {
  const fail = () => Promise.reject(new CliError("qq", { usage: true }));
  const app = App.single(Opt.u8({ long: "qa", formerly: ["qold"], prompt: true }), {
    ...settings,
    plugins: [prompts()],
    run: fail,
  });
  expectMarked((await app.test(["--qold", "1"], { env })).stderr);
  expectMarked((await app.test([], { env, answers: { qa: "qz" } })).stderr);
  for (const line of ["help", '"qz', "qzzz", "qwas qto 1", "qrun qto 1"]) {
    const output = new PassThrough();
    await repl(program(), fail, { env, input: Readable.from([`${line}\n`]), output, errorOutput: output });
    expectMarked(String(output.read()), line);
  }
});

describe("a manual", () => {
  const loaded = () => {
    vi.stubEnv("LC_ALL", "ja");
    return Cli.loadAll(program({ footer: "qq" }));
  };

  test("as Markdown and HTML keeps its anchors", async () => {
    const cli = await loaded();
    const html = renderManual(cli, { format: "html" });
    expect(html).toMatch(/<html lang="ja">.*aria-label="«»".*id="_exit-status"/s);
    expectMarked(html.replace(/<style>.*<\/style>|<[^>]*>|&\w+;/gs, " "));
    expectMarked(renderManual(cli, { format: "markdown" }).replace(/<[^>]*>|&\w+;|```text/g, " "));
  });

  test.runIf(installed("mandoc", "lexgrog"))("as man pages can be indexed, whatever NAME is called", async () => {
    const cli = await loaded();
    for (const text of [renderManual(cli, { format: "man" }), ...renderManPages(cli).map((page) => page.text)]) {
      const file = folder.write("qq.1", text);
      const read = (...line) => spawnSync(line[0], line.slice(1), { encoding: "utf8", env: folder.env }).stdout;
      const shown = read("mandoc", "-Tutf8", file).replace(/.[\b]/gu, "");
      expectMarked(shown);
      expect(shown).not.toMatch(/NAME|SYNOPSIS|DESCRIPTION|SEE ALSO|OPTIONS/);
      expect(read("lexgrog", file)).toMatch(/^\S+ "qq[\w-]* - .+"\n$/);
    }
  });
});

describe("what stays English", () => {
  test("the mistakes of a caller without a line, as MCP is", async () => {
    const field = Opt.single({
      long: "qa",
      parser: Value.or(
        Value.async(async () => Result.err("no")),
        choice,
      ),
    });
    const cli = finish(field, { ...settings, messages: marked });
    const line = baseLine(cli, []);
    const { body } = toProgram(cli);
    const { errors } = await line.parse([], new Set([body]), (form) => form.give(body, [["qzzzz"]]));
    expect(errors.map(line.formatError).join()).toMatch(/^The value [^«]* or expected qa or qb\.$/);
  });

  test("the reasons of the HTTP runner, in a parse and after it", async () => {
    const api = Http.api({ add: Http.post("/items", { body: z.object({}) }) });
    const written = [];
    vi.spyOn(process.stderr, "write").mockImplementation((text, done) => written.push(text) && (done?.() ?? true));
    const { exitCode } = process;
    const fetch = async () => new Response("");
    const given = { ...settings, messages: marked, baseUrl: "https://shop.invalid", fetch };
    await Http.run(api, given, ["add", "-d", `@${folder.write("qz.json", "{'a': 1}")}`]);
    process.exitCode = exitCode;
    expect(written.join("")).toMatch(/^Error: [^«]*JSON needs double quotes[^«]*$/);
  });
});
