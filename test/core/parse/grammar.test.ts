import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { flat, nested } from "../../support/definitions.js";
import { bytes, data, finish, kinds, message, parse } from "../../support/parse.js";

describe("options and parameters", () => {
  const nothing = { verbose: 0, force: false, output: undefined, number: undefined, tags: [], files: [] };

  test.each([
    [[""], {}],
    [["-vvf a"], { verbose: 2, force: true, files: ["a"] }],
    [["-fodist", "-fo dist", "-f -o=dist", "-fo=dist"], { force: true, output: "dist" }],
    [["-ok=v", "-o=k=v", "--output=k=v"], { output: "k=v" }],
    [[["--tag=", "--tag", "", "-t="]], { tags: ["", "", ""] }],
    [["-n -3", "-n-3", "--number=-3"], { number: -3 }],
    [["-7 -.5 -1e3"], { files: ["-7", "-.5", "-1e3"] }],
    [["-o -"], { output: "-" }],
    [["-o -zzz"], { output: "-zzz" }],
    [["-o -vz"], { output: "-vz" }],
    [["-o --unknown"], { output: "--unknown" }],
    [["-o —force"], { output: "—force" }],
    [["--output=--force"], { output: "--force" }],
    [["--force false"], { force: true, files: ["false"] }],
    [["a -- -f -- --help"], { files: ["a", "-f", "--", "--help"] }],
    [["007 0x1F 1.50 -"], { files: ["007", "0x1F", "1.50", "-"] }],
    [["-- —force"], { files: ["—force"] }],
    [["—other 名前 constructor"], { files: ["—other", "名前", "constructor"] }],
    [["a -t x b -t y"], { tags: ["x", "y"], files: ["a", "b"] }],
  ])("%j parses to %j", (lines, expected) => {
    for (const line of lines) expect(data(flat, line)).toStrictEqual({ ...nothing, ...expected });
  });

  test.each([
    [["-1x", "-z", "-vz", "-=", "-z=1", "-verbose"], ["UnrecognizedShortArg"]],
    [["-o --force", "-o -vf", "-o --", "-o", "-o -n3", "-o --tag=x"], ["NoValueProvidedForOption"]],
    [["--force=1", "-f=1", "-vf=1", "--verbose=", "--help=x"], ["OptionDoesNotExpectValue"]],
    [["-f -f", "-fff", "-o a --output b"], ["OptionCanOnlyBeSetOnce"]],
    [["--forc", "--constructor", "--__proto__=1", "---force", "--=x", "--hlep"], ["UnrecognizedLongArg"]],
    [["—force", "–force", "––force", "-–force", "—output=x", "—help"], ["UnrecognizedLongArg"]],
    [["--outptu", "--force --forc", "--forc=1"], ["UnrecognizedLongArg"]],
    [["-n ten --bogus"], ["InvalidOptionValue", "UnrecognizedLongArg"]],
    [[["-n", ""], "-n 1.5", "-n 1,000", "-n 2147483648"], ["InvalidOptionValue"]],
    [[[bytes("--output=\xff")], ["-o", "\ud800"]], ["InvalidOptionValue"]],
    [[[bytes("\xff")]], ["InvalidParamValue"]],
    [["--bogus -n x -vh", "-V --help", "-o --help", "-zh", "-help", "-h -h"], ["ShowHelp"]],
    [["--bogus -V"], ["ShowVersion"]],
  ])("%j gives %j", (lines, expected) => {
    for (const line of lines) expect(kinds(flat, line), String(line)).toEqual(expected);
  });

  test.each([
    ["--forc", "--force"],
    ["--froce", "--force"],
    ["--FORCE", "--force"],
    ["--verb", "--verbose"],
    ["-verbose", "--verbose"],
    ["--f", "-f"],
    ["-F", "-f"],
    ["--zebra", undefined],
  ])("%s suggests %s", (line, suggestion) => {
    expect(parse(flat, line).errors.map((error) => error.suggestion)).toEqual([suggestion]);
  });

  test("a digit as a short option makes negative numbers options, but not after an option", () => {
    const cli = finish(Cli.weave({ one: Opt.flag({ short: "1" }), n: Opt.maybeInt({ short: "n" }) }));
    expect(data(cli, "-1")).toEqual({ one: true });
    expect(data(cli, "-n -1")).toEqual({ one: false, n: -1 });
    expect(kinds(cli, "-5")).toEqual(["UnrecognizedShortArg"]);
  });

  test("bytes keep their value wherever they are attached", () => {
    const cli = finish(Opt.bytesList({ short: "é", long: "output" }));
    const words = [bytes("--output=\xff"), bytes("-\xc3\xa9\xfe"), "-é", bytes("\xfd"), bytes("--output=a")];
    expect(data(cli, words)).toEqual(["\xff", "\xfe", "\xfd", "a"].map(bytes));
  });

  test("a misspelt option takes its value and is not also missing", () => {
    const cli = finish(Opt.u8({ long: "level" }));
    expect(kinds(cli, "--levle 3")).toEqual(["UnrecognizedLongArg"]);
    expect(kinds(cli, "--level 3 --zebra x")).toEqual(["UnrecognizedLongArg"]);
    expect(kinds(cli, "--level")).toEqual(["NoValueProvidedForOption"]);
  });

  test("-V is unknown without a version", () => {
    expect(kinds(nested, "sync x -V")).toEqual(["UnrecognizedShortArg"]);
  });

  test("a mistake among many parameters has its place", () => {
    const files = Array(3000).fill("f");
    expect(parse(flat, [...files, "\ud800", ...files, "-v", "g", "h", "-z"]).errors.map(({ index }) => index)).toEqual([
      3000, 6004,
    ]);
    expect(data(flat, "a b -v c d 名 e -- -f g").files).toEqual(["a", "b", "c", "d", "名", "e", "-f", "g"]);
  });

  test("200,000 repeats and a million parameters parse", () => {
    const repeats = Array.from({ length: 400_000 }, (_, index) => (index % 2 ? "x" : "--tag"));
    expect(data(flat, repeats).tags).toHaveLength(200_000);
    expect(data(flat, Array(1_000_000).fill("f")).files).toHaveLength(1_000_000);
  });
});

describe("subcommands", () => {
  const sync = (profile, fast, target) => ({ profile, command: { name: "sync", args: { fast, target } } });

  test.each([
    ["--profile sync sync x", sync("sync", false, "x")],
    ["sync x --fast --profile p", sync("p", true, "x")],
    ["--profile p sync --fast x", sync("p", true, "x")],
    ["sync sync", sync(undefined, false, "sync")],
    ["db migrate", { command: { name: "db", args: { name: "migrate", args: {} } } }],
  ])("%s parses", (line, expected) => {
    expect(data(nested, line)).toEqual(expected);
  });

  test.each([
    ["--fast sync x", "UnrecognizedLongArg", 'It belongs after "sync".'],
    ["db migrate --fast", "UnrecognizedLongArg", 'It belongs to "sync".'],
    ["db migrat", "UnrecognizedSubcommand", "Did you mean migrate?"],
    ["db migrat", "UnrecognizedSubcommand", "Usage:\n  app db [options] <command>"],
    ["synk --fast", "UnrecognizedSubcommand", "Did you mean sync?"],
    ["zebra --stripes a b", "UnrecognizedSubcommand", "Expected sync or db."],
    ["__proto__", "UnrecognizedSubcommand", '"__proto__"'],
    ["--zebra value sync x", "UnrecognizedLongArg", "--zebra was not recognized"],
    ["db", "NoSubcommandCalled", "A command is required: migrate."],
    ["-- sync", "NoSubcommandCalled", "required before --: sync or db"],
    ["sync", "MissingParam", "<target> is required"],
    ["sync x y", "ExtraParamProvided", '"y" was not expected'],
  ])("%s is one %s that says %j", (line, kind, text) => {
    expect(kinds(nested, line)).toEqual([kind]);
    expect(message(nested, line)).toContain(text);
  });

  test.each([
    ["sync -h", ["app", "sync"]],
    ["-h sync", ["app", "sync"]],
    ["db migrat -h", ["app", "db"]],
    ["zebra -h", ["app"]],
  ])("%s shows the help of %j", (line, subcommandPath) => {
    expect(parse(nested, line)).toEqual({ kind: "ShowHelp", subcommandPath });
  });

  test("parameter words go to the deepest command, then to its parents", () => {
    const name = Param.str({ name: "name" });
    const cli = finish(Cli.weave({ command: SubCmd.optional([SubCmd.finish(name, { name: "get" })]) }, { name }));
    expect(data(cli, "get a b")).toEqual({ command: { name: "get", args: "a" }, name: "b" });
    expect(data(cli, "got")).toEqual({ name: "got" });
    expect(data(cli, "-- get")).toEqual({ name: "get" });
  });

  test("an optional subcommand without parameters is still suggested", () => {
    const cli = finish(SubCmd.optional([SubCmd.empty({ name: "start" })]));
    expect(data(cli, "")).toBeUndefined();
    expect(message(cli, "strat")).toContain("Did you mean start?");
  });

  test("a required option typed before its subcommand is not also missing", () => {
    const cli = finish(SubCmd.required([SubCmd.finish(Opt.u8({ short: "n" }), { name: "take" })]));
    expect(kinds(cli, "-n 3 take")).toEqual(["UnrecognizedShortArg"]);
  });
});

test.each([
  ["log --oneline -- README", "log --oneline -- README"],
  ["log -- -a -- b", "log -- -a -- b"],
  ["log --", "log --"],
  ["-- --help", "--help"],
])("Opt.unknown passes %s on as %s", (line, passed) => {
  expect(data(finish(Opt.unknown({ name: "words" })), line).join(" ")).toBe(passed);
});

test("an abbreviation that is the whole name of the subcommand's option gets a warning", () => {
  const commands = SubCmd.required([
    SubCmd.finish(Opt.flag({ long: "all" }), { name: "ls" }),
    SubCmd.empty({ name: "rm" }),
  ]);
  const cli = finish(Cli.weave({ hosts: Opt.flag({ long: "all-hosts" }) }, { commands }), { abbreviations: true });
  expect(parse(cli, "--all ls").warnings).toEqual([expect.stringMatching(/mean --all-hosts.*belongs after "ls"/)]);
  expect(parse(cli, "--all rm")).toMatchObject({ data: { hosts: true }, warnings: [] });
});
