import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { data, finish, kinds, message } from "../../support/parse.js";

describe("grep", () => {
  const fields = Cli.weave(
    {
      after: Opt.u32({ short: "A", long: "after-context", default: 0, repeat: "last" }),
      before: Opt.u32({ short: "B", long: "before-context", default: 0, repeat: "last" }),
      patterns: Opt.strList({ short: "e", long: "regexp" }),
      ignoreCase: Opt.flag({ short: "i", long: "ignore-case", negatable: true }),
      noFilename: Opt.flag({ short: "h", long: "no-filename" }),
      syntax: Opt.maybeOneOf({ extended: Opt.flag({ short: "E" }), fixed: Opt.flag({ short: "F" }) }),
      color: Opt.single({
        long: "color",
        aliases: ["colour"],
        type: "when",
        parser: Value.choice(["never", "always", "auto"]),
        implicit: "auto",
        default: "never",
      }),
    },
    { pattern: Param.maybeStr({ name: "pattern" }) },
    { files: Param.strList({ name: "files" }) },
  );
  const grep = finish(
    Cli.map(
      Cli.rules(fields, (f) => [Rule.any(f.pattern, f.patterns)]),
      ({ pattern, ...rest }) =>
        rest.patterns.length === 0
          ? { ...rest, patterns: [pattern] }
          : { ...rest, files: pattern === undefined ? [] : [pattern, ...rest.files] },
    ),
    { name: "grep", helpFlag: { long: "help" } },
  );

  test.each([
    ["-A1 -B3 todo a.c", { after: 1, before: 3, patterns: ["todo"], files: ["a.c"], color: "never" }],
    ["-e foo -e -bar a.c b.c", { patterns: ["foo", "-bar"], files: ["a.c", "b.c"] }],
    ["--color todo", { color: "auto", patterns: ["todo"] }],
    ["todo --colour=always", { color: "always" }],
    [
      "-ihEA2 -- -x -",
      { ignoreCase: true, noFilename: true, syntax: { name: "extended" }, patterns: ["-x"], files: ["-"] },
    ],
  ])("grep %s", (line, expected) => {
    expect(data(grep, line)).toMatchObject(expected);
  });

  test("its messages", () => {
    expect(message(grep, "-i")).toContain("<pattern> or -e/--regexp is required.");
    expect(message(grep, "-E -F x")).toContain("-F cannot be used with -E.");
    expect(grep.help()).toContain("--colour[=WHEN]");
  });
});

describe("git", () => {
  const add = SubCmd.finish(
    Cli.weave(
      { fetch: Opt.flag({ short: "f" }) },
      { name: Param.str({ name: "name" }), url: Param.str({ name: "url" }) },
    ),
    { name: "add" },
  );
  const remove = SubCmd.finish(Param.str({ name: "name" }), { name: "remove", aliases: ["rm"] });
  const remote = SubCmd.finish(
    Cli.weave(
      { verbose: Opt.flag({ short: "v" }) },
      { action: SubCmd.required([SubCmd.empty({ name: "list" }), add, remove], { default: "list" }) },
    ),
    { name: "remote" },
  );
  const commit = SubCmd.finish(
    Cli.weave(
      {
        all: Opt.flag({ short: "a" }),
        messages: Opt.strList({ short: "m" }),
        verify: Opt.flag({ long: "verify", negatable: true, default: true }),
      },
      { paths: Param.strList({ name: "paths" }) },
    ),
    { name: "commit" },
  );
  const git = finish(
    Cli.weave(
      { folders: Opt.strList({ short: "C" }), config: Opt.list({ short: "c", parser: Value.keyValue }) },
      { command: SubCmd.required([remote, commit]) },
    ),
    { name: "git" },
  );

  test.each([
    [
      "-C commit remote add -f origin git@example.com:a.git",
      ["commit"],
      { action: { name: "add", args: { fetch: true, name: "origin" } } },
    ],
    ["remote -v", [], { verbose: true, action: { name: "list" } }],
    ["remote rm origin", [], { action: { name: "remove", args: "origin" } }],
    [["-C", "a", "-C", "b", "commit", "-am", "Fix it"], ["a", "b"], { all: true, messages: ["Fix it"], verify: true }],
    ["-c user.name=Ada commit --no-verify -mFix -- -a", [], { all: false, verify: false, paths: ["-a"] }],
  ])("git %s", (line, folders, args) => {
    expect(data(git, line)).toMatchObject({ folders, command: { args } });
  });
});

describe("docker run", () => {
  const run = SubCmd.finish(
    Cli.weave(
      {
        interactive: Opt.flag({ short: "i" }),
        tty: Opt.flag({ short: "t" }),
        env: Opt.list({ short: "e", long: "env", parser: Value.keyValue }),
        memory: Opt.maybe({ short: "m", parser: Value.byteSize }),
      },
      { image: Param.str({ name: "image", endOfOptions: true }) },
      { command: Param.strList({ name: "command" }) },
    ),
    { name: "run", mapper: (args) => args },
  );
  const docker = finish(SubCmd.required([run]), { name: "docker" });

  test("leaves the command's own flags untouched", () => {
    expect(data(docker, "run -it -e K=V --env=A=B=C -m 1KiB alpine ls -it -e --help -- x")).toEqual({
      interactive: true,
      tty: true,
      env: [
        { key: "K", value: "V" },
        { key: "A", value: "B=C" },
      ],
      memory: 1024,
      image: "alpine",
      command: ["ls", "-it", "-e", "--help", "--", "x"],
    });
    expect(kinds(docker, "run --help alpine")).toEqual(["ShowHelp"]);
  });
});

describe("transfer", () => {
  const transfer = finish(
    Cli.weave(
      { dry: Opt.flag({ long: "dry-run" }) },
      { amount: Param.dec({ name: "amount" }) },
      Param.keyword("from"),
      { payer: Param.str({ name: "payer" }) },
      Param.keyword("to"),
      { payee: Param.str({ name: "payee" }) },
    ),
    { name: "transfer" },
  );

  test("reads a sentence", () => {
    expect(data(transfer, "5 from alice --dry-run to bob")).toStrictEqual({
      dry: true,
      amount: "5",
      payer: "alice",
      payee: "bob",
    });
    expect(transfer.usage()).toContain("transfer [options] <amount> from <payer> to <payee>");
  });

  test.each([
    ["5 form alice to bob", 'Expected the word "from", not "form".'],
    ["5 alice to bob", 'Expected the word "from", not "alice".'],
    ["5 to bob from alice", 'Expected the word "from", not "to".'],
    ["5 from alice to", "<payee> is required"],
  ])("%s is one mistake", (line, text) => {
    expect(kinds(transfer, line)).toHaveLength(1);
    expect(message(transfer, line)).toContain(text);
  });
});
