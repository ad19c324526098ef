import { describe, expect, test } from "vitest";
import { Cli, Grammar, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { complete } from "weaver-ts/completion";
import { z } from "zod";
import { data, finish, kinds, message } from "../../support/parse.js";

const word = (name, settings = {}) => Param.str({ name, ...settings });
const number = (name) => Param.int({ name });
const files = Param.strList({ name: "files", help: "What to read." });
const grep = finish(
  Cli.weave(
    { count: Opt.flag({ short: "c" }) },
    {
      form: Grammar.oneOf({
        plain: Cli.weave({ pattern: word("pattern") }, { files }),
        listed: Cli.weave({ patterns: Opt.strList({ short: "e", min: 1, env: "PATTERN" }) }, { files }),
        filed: Cli.weave({ from: Opt.str({ short: "f" }), fixed: Opt.flag({ short: "F", env: "FIXED" }) }, { files }),
      }),
    },
  ),
);
const [first, step, last] = ["first", "step", "last"].map(number);
const seq = finish(
  Grammar.oneOf({ one: Cli.weave({ last }), two: Cli.weave({ first, last }), three: Cli.weave({ first, step, last }) }),
);
const remote = finish(
  Grammar.oneOf({
    add: Cli.weave(Param.keyword("add"), { name: word("name"), url: word("url") }),
    remove: Cli.weave(Param.keyword("remove"), { name: word("name") }),
    copy: Cli.weave(
      { from: Param.leading({ name: "from", parser: Value.str, min: 2 }) },
      Cli.weave({ to: word("to") }),
    ),
    list: Cli.weave(),
  }),
);

describe("Grammar.oneOf", () => {
  test.each([
    ["a b c", {}, "plain", { pattern: "a", files: ["b", "c"] }],
    ["a -c b -e x", {}, "listed", { patterns: ["x"], files: ["a", "b"] }],
    ["-- -a", {}, "plain", { pattern: "-a", files: [] }],
    ["a", { PATTERN: "x" }, "listed", { patterns: ["x"], files: ["a"] }],
    ["a -f p", { PATTERN: "x" }, "filed", { from: "p", fixed: false, files: ["a"] }],
    ["a", { FIXED: "0" }, "plain", { pattern: "a", files: [] }],
  ])("grep %s with %j is %s", (line, env, name, value) => expect(data(grep, line, env).form).toEqual({ name, value }));

  test.each([
    [seq, "3", "one", { last: 3 }],
    [seq, "-1 3", "two", { first: -1, last: 3 }],
    [seq, "1 2 3", "three", { first: 1, step: 2, last: 3 }],
    [remote, "", "list", {}],
    [remote, "remove a", "remove", { name: "a" }],
    [remote, "add a b", "add", { name: "a", url: "b" }],
    [remote, "x a b", "copy", { from: ["x", "a"], to: "b" }],
  ])("line %# chooses by its words", (cli, line, name, value) => expect(data(cli, line)).toEqual({ name, value }));

  test.each([
    [grep, "", "The parameter <pattern> is required."],
    [grep, "-e a -f b", "-f cannot be used with -e."],
    [grep, "-F a", "The option -f is required with -F."],
    [seq, "1 x", 'The value "x" for <last> is invalid'],
    [seq, "1 2 3 4", 'The parameter "4" was not expected.\n\n  app 1 2 3 4\n            ^'],
    [remote, "remov a", 'Expected the word "remove", not "remov".'],
    [remote, "add a", "The parameter <url> is required."],
  ])("mistake %# is the nearest form's", (cli, line, sentence) => {
    expect(message(cli, line)).toContain(sentence);
    expect(kinds(cli, line)).toHaveLength(1);
  });

  test("help has a usage line for each form, and a shared parameter once", () => {
    expect(grep.usage()).toBe(
      "Usage:\n  app [options] <pattern> [files...]\n  app [options] -e STR... [files...]\n  app [options] -f STR [-F] [files...]",
    );
    expect(grep.help().match(/What to read/g)).toHaveLength(1);
    expect(grep.help()).not.toContain("[required]");
  });

  test("a word outranks a variable, which can stand for a missing one", () => {
    const cli = finish(Grammar.oneOf({ two: Cli.weave({ a: word("a"), b: word("b", { env: "B" }) }), one: word("a") }));
    expect(data(cli, "x y", { B: "z" }).value).toEqual({ a: "x", b: "y" });
    expect(data(cli, "x", { B: "z" }).value).toEqual({ a: "x", b: "z" });
    expect(data(cli, "x")).toEqual({ name: "one", value: "x" });
  });

  test("only the chosen form's rules, schemas and async parsers run", async () => {
    const fields = Cli.weave({
      a: Opt.flag({ short: "a" }),
      b: Opt.single({ short: "b", parser: z.string().default("d") }),
    });
    const slow = Param.single({ name: "slow", parser: Value.async(async (text) => ({ ok: true, value: `${text}!` })) });
    const cli = finish(Grammar.oneOf({ slow, ruled: Cli.rules(fields, (f) => [Rule.requires(f.b, f.a)]) }));
    expect((await Cli.parseAsync(cli, ["x"])).value).toEqual({ name: "slow", value: "x!" });
    expect((await Cli.parseAsync(cli, ["-a"])).value.value).toEqual({ a: true, b: "d" });
    expect((await Cli.parseAsync(cli, ["-b", "x"])).error).toContain("-b requires -a.");
  });

  test("a secret word is masked, whichever form it was meant for", () => {
    const cli = finish(
      Grammar.oneOf({
        one: word("user"),
        two: Cli.weave({ user: word("user"), key: Param.u8({ name: "key", secret: true }) }),
      }),
    );
    for (const line of ["a hunter2", "a b hunter2", "--bad a hunter2"])
      expect(message(cli, line)).not.toContain("hunter2");
  });

  test("spare words join those of Opt.unknown in order", () => {
    const cli = finish(
      Cli.weave({ others: Opt.unknown({ name: "others" }) }, { form: Grammar.oneOf({ one: word("a") }) }),
    );
    expect(data(cli, "a b --c d").others).toEqual(["b", "--c", "d"]);
  });

  test.each([
    [remote, [""], ["add", "remove"]],
    [remote, ["remove", "a", "a"], []],
    [grep, ["-f", "x", "-"], ["-c", "-F", "-h", "--help"]],
  ])("completion %# offers what fits", async (cli, words, values) => {
    const candidates = await complete(cli, words);
    expect(candidates.map(({ value }) => value).filter((value) => !/[./]|^[A-Z]/.test(value))).toEqual(values);
  });

  test.each([
    [{}, "needs at least one form"],
    [{ a: word("a"), b: number("b") }, 'the form "b" can never be chosen'],
    [{ a: files, b: Cli.weave(Param.keyword("to"), { b: word("b") }) }, "can never be chosen"],
    [{ a: Cli.weave(), b: word("b"), c: Param.maybeStr({ name: "c" }) }, 'the form "c" can never be chosen'],
    [{ a: Opt.flag({ short: "a" }), b: Opt.str({ short: "a" }) }, "both use -a"],
    [{ a: SubCmd.required([SubCmd.empty({ name: "go" })]) }, "holds only options, parameters and keywords"],
    [{ a: word("a", { endOfOptions: true }) }, "chosen when the line has ended"],
    [{ a: word("A") }, "must be kebab-case"],
  ])("definition %# is refused", (forms, sentence) => expect(() => finish(Grammar.oneOf(forms))).toThrow(sentence));

  test("a form's parameters are checked with those before it", () => {
    const file = word("file");
    const behind = (earlier) => () => finish(Cli.weave({ earlier }, { form: Grammar.oneOf({ file }) }));
    expect(behind(file)).toThrow(/file/);
    expect(behind(Param.maybeStr({ name: "a" }))).toThrow(/<file>.*<a>/);
    expect(data(behind(word("a"))(), "x y")).toEqual({ earlier: "x", form: { name: "file", value: "y" } });
  });

  test("a form that only a long line chooses is not refused", () => {
    const cli = finish(Grammar.oneOf({ few: Param.strList({ name: "few", max: 100 }), files }));
    expect([100, 101].map((count) => data(cli, Array(count).fill("a")).name)).toEqual(["few", "files"]);
  });

  test("a -- among spare words is passed on", () => {
    const others = Opt.unknown({ name: "others" });
    const cli = finish(Cli.weave({ others }, { form: Grammar.oneOf({ one: word("a") }) }));
    expect(data(cli, "a b -- d").others).toEqual(["b", "--", "d"]);
  });

  test.each([[undefined], [files], [[files]]])("misuse %# gets a sentence", (forms) => {
    expect(() => Grammar.oneOf(forms)).toThrow("takes a record of builders");
  });

  test("nothing may follow it", () => {
    expect(() => finish(Cli.weave({ a: Grammar.oneOf({ a: word("a") }) }, { b: word("b") }))).toThrow(
      "<b> cannot follow <a>",
    );
  });
});

describe("a form that is one flag", () => {
  const remove = finish(
    Grammar.oneOf({
      some: Param.strList({ name: "files", min: 1 }),
      all: Opt.oneOf({ all: Opt.flag({ long: "all", env: "ALL" }) }),
    }),
  );

  test("needs that flag if it is in Opt.oneOf", () => {
    expect(data(remove, "--all").name).toBe("all");
    expect(message(remove, [])).toContain("files");
  });

  test("is chosen by a variable, unless the typed words are another form's", () => {
    expect(data(remove, [], { ALL: "1" }).name).toBe("all");
    expect(data(remove, "a.txt", { ALL: "1" })).toEqual({ name: "some", value: ["a.txt"] });
    expect(message(remove, "--all a.txt")).toContain("a.txt");
  });
});
