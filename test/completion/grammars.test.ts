import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { Cli, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { complete, completion, standaloneBash } from "weaver-ts/completion";
import { message } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { installed } from "../support/tools.js";

const folder = scratch();
const of = (...words) => Value.choice(words);
const app = (fields, settings = {}) => Cli.assertValid(Cli.finish(Cli.weave(fields), { name: "app", ...settings }));
const command = (name, fields) => SubCmd.finish(Cli.weave(fields), { name });
const pair = Value.tuple([of("a", "b"), of("x", "y")]);
const target = Param.maybe({ name: "target", parser: of("here") });
const mode = Opt.maybe({ short: "m", long: "mode", parser: Value.choice({ fast: "Hurry.", safe: "Check." }) });

const clis = {
  options: app({
    mode,
    pair: Opt.maybe({ long: "pair", parser: pair }),
    pairs: Opt.list({ long: "pairs", parser: pair, variadic: true }),
    some: Opt.list({ long: "some", parser: of("s"), variadic: true, max: 2 }),
    host: Opt.maybe({ long: "host", parser: of("lan"), implicit: "lan", detached: true }),
    run: Opt.maybeStr({ long: "run", endOfOptions: true }),
    tag: Opt.list({ long: "tag", parser: of("t"), negatable: true, formerly: ["label"] }),
    short: Opt.flag({ long: Name.exact("+short") }),
    input: Opt.maybe({ long: Name.exact("if"), parser: of("disk") }),
    map: Opt.flag({ long: Name.exact("-map") }),
    filters: Opt.sequence({ keep: Opt.str({ long: "keep" }), drop: Opt.str({ long: "drop" }) }),
    target,
  }),
  commands: app({
    dir: Opt.maybe({ short: "C", long: "dir", parser: of("up"), local: true }),
    mode,
    command: SubCmd.required([
      command("commit", { reuse: Opt.maybe({ short: "C", parser: of("HEAD") }) }),
      command("install", { mode: Opt.maybe({ long: "mode", parser: of("own"), shadows: true }) }),
      SubCmd.finish(Cli.weave({ target }), { name: Name.exact("--init"), formerly: ["setup"] }),
      SubCmd.external({ name: "plugin" }),
    ]),
  }),
  after: app({
    link: SubCmd.after(Param.single({ name: "device", parser: of("eth0") }), [command("up", { target })]),
  }),
  leading: app({
    from: Param.leading({ name: "from", parser: of("src"), min: 1 }),
    to: Param.single({ name: "to", parser: of("dest") }),
  }),
  numbers: app({ numbers: Param.listWhile({ name: "n", parser: Value.u8 }), target }),
  choices: app({ all: Param.listWhile({ name: "n", parser: of("one") }), target }),
  unknown: app({ mode, theirs: Opt.unknown({ name: "theirs" }), target }),
  root: app(
    { mode, pair: Opt.maybe({ short: "p", parser: pair }), target },
    { repeat: "last", abbreviations: true, dashless: true },
  ),
};

const lines = {
  options: {
    "--pair ": "a b",
    "--pair a ": "x y",
    "--pair=": "--pair=a --pair=b",
    "--pair=a ": "x y",
    "--pair a x ": "here",
    "--pairs a x ": "a b",
    "--pairs a x b ": "x y",
    "--some s ": "s",
    "--some s --so": "--some",
    "--some s s ": "here",
    "--some s s --so": "",
    "--some s -- ": "here",
    "--host ": "lan",
    "--host lan ": "here",
    "--run x --": "",
    "--no-": "--no-tag",
    "--no-tag ": "here",
    "--no-tag=": "",
    "--la": "",
    "--label ": "t",
    "+": "+short",
    "+short +": "",
    i: "if=",
    "if=": "if=disk",
    "if=disk ": "here",
    "-ma": "-map",
    "--keep a --ke": "--keep",
  },
  commands: {
    "": "--init commit help install",
    "--i": "--init",
    "--init ": "here",
    "setup ": "here",
    "-C ": "up",
    "-C up commit -C ": "HEAD",
    "commit --d": "",
    "install --mode ": "own",
    "install -m ": "fast safe",
    "install --mode own --m": "",
    "lfs --": "",
    "lfs commit -C ": "",
  },
  after: { "": "eth0", "eth0 ": "help up", "up ": "help up", "eth0 up ": "here" },
  leading: { "": "src", "src ": "dest src" },
  numbers: { "1 2 ": "here", "1 here h": "" },
  choices: { "one ": "here one", "one here o": "" },
  unknown: { "--theirs ": "here", "here x --m": "--mode", "here ": "" },
  root: {
    "": "h m p",
    h: "",
    "mp ": "fast safe",
    "mp fast a ": "x y",
    "mp fast a x ": "here",
    "--mo ": "fast safe",
    "--mo=f": "--mo=fast",
    "--mode fast --m": "--mode",
  },
};

describe.each(Object.keys(clis))("%s", (name) => {
  const cases = Object.entries(lines[name]);
  test.each(cases)("%j offers %j", async (line, expected) => {
    const found = await complete(clis[name], line.split(" "));
    expect(
      found
        .map(({ value }) => value)
        .sort()
        .join(" "),
    ).toBe(expected);
  });

  test.runIf(installed("bash"))("the standalone script offers the same", () => {
    const ask = `${standaloneBash(clis[name])}
      compopt() { :; }
      for line; do
        COMP_LINE="app $line" COMP_POINT=999; _weaver_app app "\${line##* }" ''; echo "\${COMPREPLY[*]}"
      done 2>&1`;
    const output = execFileSync("bash", [folder.write("ask.bash", ask), ...Object.keys(lines[name])], {
      encoding: "utf8",
    });
    const answers = output.split("\n").map((answer) => answer.split(" ").sort().join(" "));
    expect(cases.map(([line], row) => [line, answers[row]])).toEqual(cases);
  });
});

test("a choice comes with its description", async () => {
  expect(await complete(clis.options, ["--mode=f"])).toEqual([{ value: "--mode=fast", description: "Hurry." }]);
});

describe.each(["g++", "a'b;$(c)", "a=b"])("the program name %s", (name) => {
  const cli = app({ mode }, { name: Name.exact(name), plugins: [completion()] });
  for (const [shell, list] of [
    ["bash", 'complete -p -- "$NAME"'],
    ["zsh", "print -r -- $_comps[$NAME]"],
    ["fish", "complete -c $NAME"],
  ]) {
    test.runIf(installed(shell))(`is registered as it is in ${shell}`, () => {
      const setup = shell === "zsh" ? "autoload -Uz compinit; compinit -u -D\n" : "";
      const script = folder.write("script", `${setup}${message(cli, `--completion ${shell}`)}\n${list}`);
      expect(execFileSync(shell, [script], { env: { ...folder.env, NAME: name }, encoding: "utf8" })).toContain(
        "_weaver_",
      );
    });
  }
});
