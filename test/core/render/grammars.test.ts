// How the grammars of real tools show in help, errors and manuals.
import { expect, test } from "vitest";
import { Cli, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { renderManual } from "weaver-ts/manual";
import { finish, message } from "../../support/parse.js";

const { exact } = Name;
const tight = (text) => text.replace(/\s+/g, " ");
const point = Value.tuple([Value.num, Value.num]);
const file = Param.str({ name: "file" });
const x = Opt.flag({ short: "x" });
const numbers = Param.listWhile({ name: "n", parser: Value.num });

test.each([
  [Opt.maybeStr({ long: exact("--outDir"), aliases: [exact("-od")], type: exact("Dir") }), "--outDir, -od Dir"],
  [Opt.flag({ long: exact("+short"), negatable: true }), "+[no-]short"],
  [Opt.maybeStr({ long: exact("if") }), "if=STR"],
  [Opt.maybe({ long: "at", parser: point }), "--at NUM NUM"],
  [Opt.maybe({ long: "at", parser: point, type: "px" }), "--at PX PX"],
  [Opt.list({ long: "at", parser: point, variadic: true }), "--at (NUM NUM)..."],
  [Opt.maybe({ long: "at", parser: Value.tuple([Value.num, Value.choice(["a"])]) }), "[choices for word 2: a]"],
  [Opt.strList({ long: "in", variadic: true, negatable: true }), "--[no-]in STR..."],
  [Opt.maybeStr({ long: "host", implicit: "all", detached: true }), "--host [STR] [without a value: all]"],
  [Opt.maybeStr({ short: "m", endOfOptions: true }), "-m STR [ends the options]"],
  [Opt.maybe({ long: "mode", parser: Value.choice({ a: "Fast.", b: "Safe." }) }), "[choices: a, b] a: Fast. b: Safe."],
  [Opt.sequence({ a: Opt.str({ long: "include" }), b: Opt.str({ long: "exclude" }) }), "STR [repeatable, in order]"],
  [Opt.unknown({ name: "theirs" }), "app [options] [theirs...]"],
  [Cli.weave({ a: Param.leading({ name: "src", parser: Value.str, min: 1 }) }, { file }), "<src...> <file>"],
  [Cli.weave({ numbers }, { file }), "[n...] <file>"],
  [SubCmd.required([SubCmd.external({ name: "tool", description: "Run it." })]), "<tool> Run it."],
  [SubCmd.after(file, [SubCmd.empty({ name: "up" })]), "app [options] <file> <command>"],
])("help and the manual, case %#: $1", (builder, shown) => {
  const cli = finish(builder);
  expect(tight(cli.help())).toContain(shown);
  expect(tight(renderManual(cli, { format: "plain" }))).toContain(shown);
});

test("a subcommand's page and chapter have only what is valid there", () => {
  const own = Opt.maybeStr({ long: "version", aliases: ["quiet"], shadows: true });
  const install = SubCmd.finish(own, { name: "install", formerly: ["ancient"] });
  const root = Cli.weave(
    {
      dir: Opt.str({ short: "C", local: true }),
      quiet: Opt.flag({ short: "q", long: "quiet", formerly: ["ancient"] }),
    },
    { command: SubCmd.after(file, [install]) },
  );
  const cli = finish(root, { version: "1" });
  const page = tight(message(cli, "-C x f install -h"));
  expect(page).toContain("Usage: app -C STR <file> install [options]");
  expect(page).toMatch(/--version, --quiet STR -h, --help .* -V Show the version. Inherited options: -q$/);
  expect(tight(cli.help())).toContain("-C STR [required] [only before a command]");
  const manual = tight(renderManual(cli, { format: "plain" }));
  expect(manual).toContain("except their -C, --version and --quiet.");
  expect(manual + cli.help()).not.toContain("ancient");
  expect(message(cli, "-C x f install -C y")).toContain('It belongs before "install".');
});

test.each([
  [{ dashless: true }, "without their dash"],
  [{ abbreviations: true }, "may be cut short"],
])("%j is told", (settings, note) => {
  const cli = finish(Opt.flag({ short: "x" }), settings);
  expect(cli.help()).toContain(note);
  expect(renderManual(cli, { format: "markdown" })).toContain(note);
});

test.each([
  [Opt.maybe({ long: "at", parser: point }), "--at 1 --at 1 2", "The option --at needs 2 words as its value.\n"],
  [Cli.weave({ fmt: Opt.maybeStr({ long: exact("-pix_fmt") }), x }), "-pix_fmt -x", "write -pix_fmt=-x."],
  [Opt.strList({ long: "tag", negatable: true }), "--no-tag=a", "The option --no-tag does not take a value."],
  [Cli.weave({ in: Opt.strList({ long: "in", variadic: true }) }, { file }), "--in a b", "If --in took it as a value"],
  [Opt.flag({ long: "hello" }), "--hel", "--hel is ambiguous. Did you mean --hel"],
])("an error, case %#: $1", (builder, line, sentence) => {
  expect(message(finish(builder, { abbreviations: true }), line)).toContain(sentence);
});

test("a hint does not offer a name that is shadowed", () => {
  const child = SubCmd.finish(Opt.flag({ long: "name", shadows: true }), { name: "run" });
  const cli = finish(
    Cli.weave({ name: Opt.maybeStr({ short: "n", long: "name" }), x }, { go: SubCmd.required([child]) }),
  );
  expect(message(cli, "run -n -x")).toContain("write -n=-x.");
  expect(message(cli, "-n -x")).toContain("write --name=-x.");
});

test("names stay text, and anchors stay apart", () => {
  const named = (name, builder = Cli.constant(0)) => SubCmd.finish(builder, { name: exact(name) });
  const commands = [named("a.b"), named("a", SubCmd.optional([named("b")])), named('"><i>*x*\\fB'), named(".so")];
  const cli = finish(SubCmd.required(commands), { name: exact("_notes"), footer: "End." });
  const html = renderManual(cli, { format: "html" });
  const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  expect(new Set(ids).size).toBe(8);
  expect(ids.join("")).toMatch(/^[\w.-]+$/);
  expect(html).not.toContain("<i>");
  expect(renderManual(cli, { format: "markdown" })).toContain('## \\_notes "&gt;&lt;i&gt;\\*x\\*\\\\fB');
  expect(renderManual(cli, { format: "man" })).not.toMatch(/^\.so|\*\\fB/m);
});

test.each([
  [Opt.unknown({ name: "theirs" }), "app --their-flag x", true],
  [Cli.weave({ numbers }, { file }), "app 1 2 a.txt", true],
  [Cli.weave({ numbers }, { file }), "app 1 2 a.txt --bad", false],
  [Cli.weave({ numbers }, { run: Param.strList({ name: "run", endOfOptions: true }) }), "app 1 ls -l", true],
  [Opt.maybe({ long: "at", parser: point }), "app --at <x> <y>", true],
  [Opt.maybe({ long: "at", parser: point }), "app --at <x>", false],
])("an example, case %#: $1", (builder, line, ok) => {
  expect(Cli.finish(builder, { name: "app", examples: [line] }).ok).toBe(ok);
});
