import { Cli, Name, Opt, Param, SubCmd, Value } from "weaver-ts";
import { reads, refuses } from "../../support/lines.js";
import { finish } from "../../support/parse.js";

const commit = SubCmd.finish(
  Cli.weave(
    {
      all: Opt.flag({ short: "a", long: "all" }),
      patch: Opt.flag({ short: "p", long: "patch" }),
      messages: Opt.strList({ short: "m", long: "message", negatable: true }),
      reuse: Opt.maybeStr({ short: "C", long: "reuse-message" }),
      reedit: Opt.maybeStr({ short: "c", long: "reedit-message" }),
      sign: Opt.maybeStr({ short: "S", long: "gpg-sign", implicit: "default" }),
      verbose: Opt.count({ short: "v", long: "verbose", shadows: true }),
    },
    { paths: Param.strList({ name: "path" }) },
  ),
  { name: "commit" },
);
const branch = SubCmd.finish(
  Cli.weave(
    {
      contains: Opt.maybeStr({ long: "contains", implicit: "HEAD", detached: true }),
      remotes: Opt.flag({ short: "r", long: "remotes" }),
    },
    { patterns: Param.strList({ name: "pattern" }) },
  ),
  { name: "branch" },
);
const grep = SubCmd.finish(
  Cli.weave(
    {
      noNames: Opt.flag({ short: "h", shadows: true }),
      paths: Opt.rest({ name: "path" }),
      expression: Opt.sequence({
        pattern: Opt.str({ short: "e" }),
        and: Opt.flag({ long: "and" }),
        not: Opt.flag({ long: "not" }),
        open: Opt.flag({ long: Name.exact("(") }),
        close: Opt.flag({ long: Name.exact(")") }),
      }),
    },
    { trees: Param.strList({ name: "tree" }) },
  ),
  { name: "grep" },
);
const mv = SubCmd.finish(
  Cli.weave(
    { sources: Param.leading({ name: "source", parser: Value.str, min: 1 }) },
    { dest: Param.str({ name: "destination" }) },
  ),
  { name: "mv" },
);
const updateIndex = SubCmd.finish(
  Cli.weave({
    entries: Opt.list({ long: "cacheinfo", parser: Value.tuple([Value.u32, Value.pattern(/^[\da-f]+$/), Value.str]) }),
  }),
  { name: "update-index" },
);
const revParse = SubCmd.finish(
  Cli.weave({ verify: Opt.flag({ long: "verify" }), words: Opt.unknown({ name: "word" }) }),
  { name: "rev-parse" },
);
const push = SubCmd.finish(Cli.weave({ message: Opt.maybeStr({ short: "m" }) }), { name: "push", formerly: ["save"] });
const stash = SubCmd.finish(SubCmd.required([push, SubCmd.empty({ name: "pop" })], { default: "push" }), {
  name: "stash",
});
const commands = [commit, branch, grep, mv, updateIndex, revParse, stash, SubCmd.external({ name: "extension" })];
const git = finish(
  Cli.weave(
    {
      folders: Opt.strList({ short: "C", local: true }),
      config: Opt.list({ short: "c", parser: Value.keyValue, local: true }),
      paginate: Opt.flag({ short: "p", long: "paginate", local: true }),
      gitDir: Opt.maybeStr({ long: "git-dir", env: "GIT_DIR", local: true }),
    },
    { command: SubCmd.required(commands) },
  ),
  { name: "git", version: "2.43.0", versionFlag: { short: "v", long: "version" } },
);
const ran = (name, args, outer = {}) => ({ ...outer, command: { name, args } });

reads(git, [
  ["-C dir commit -C HEAD", ran("commit", { reuse: "HEAD" }, { folders: ["dir"] })],
  ["-c a.b=1 commit -pc HEAD~", ran("commit", { patch: true, reedit: "HEAD~" }, { paginate: false })],
  [
    "commit -vvam 'Fix it' -S a.c",
    ran("commit", { verbose: 2, messages: ["Fix it"], sign: "default", paths: ["a.c"] }),
  ],
  ["commit -m one --no-message -m two", ran("commit", { messages: ["two"] })],
  ["branch --contains", ran("branch", { contains: "HEAD" })],
  ["branch --contains -r", ran("branch", { contains: "HEAD", remotes: true })],
  ["branch --contains v1 'fix/*'", ran("branch", { contains: "v1", patterns: ["fix/*"] })],
  [
    "grep -h -e a --and --not ( -e b ) main -- src",
    ran("grep", {
      noNames: true,
      expression: ["pattern", "and", "not", "open", "pattern", "close"].map((name) => ({ name })),
      trees: ["main"],
      paths: ["src"],
    }),
  ],
  ["mv a b lib/", ran("mv", { sources: ["a", "b"], dest: "lib/" })],
  ["update-index --cacheinfo 100644 e69de29 a", ran("update-index", { entries: [[100644, "e69de29", "a"]] })],
  ["rev-parse --short=7 --verify HEAD", ran("rev-parse", { verify: true, words: ["--short=7", "HEAD"] })],
  ["stash -m wip", ran("stash", { name: "push", args: { message: "wip" } })],
  ["stash save", ran("stash", { name: "push" })],
  ["-C dir lfs pull -C x --help --", ran("extension", { command: "lfs", words: ["pull", "-C", "x", "--help", "--"] })],
]);

refuses(git, [
  ["branch --git-dir=x", "UnrecognizedLongArg", /before "branch"/],
  ["branch --git-dir x", "UnrecognizedLongArg", /before "branch"/],
  ["--all commit", "UnrecognizedLongArg", /after "commit"/],
  ["commit -m --version", "NoValueProvidedForOption", /--message/],
  ["commit --no-message=x", "OptionDoesNotExpectValue", /message/],
  ["update-index --cacheinfo 100644 e69de29", "NoValueProvidedForOption", /--cacheinfo/],
  ["update-index --cacheinfo 100644 HEAD a", "InvalidOptionValue", /"HEAD"/],
  ["stash pop now", "ExtraParamProvided", /now/],
  ["-C dir", "NoSubcommandCalled", /commit/],
]);
