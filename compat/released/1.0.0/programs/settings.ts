// Settings that are held in variables, with and without a type.
import assert from "node:assert/strict";
import type * as W from "weaver-ts";
import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
import { exactly, parse } from "./support.js";

const field: W.FieldSettings = { help: "Some text.", env: "APP_TEXT" };
const listing: W.ListingSettings = {
  aliases: ["words"],
  hidden: false,
  group: "Main",
  fuzzy: 1,
  deprecated: undefined,
};
const option: W.OptionSettings = { short: "t", long: "text", ...field, ...listing };
const literal: W.OptionSettings<"n", "num"> = { short: "n", long: "num" };
const repeat: W.RepeatSettings = { repeat: "last" };
const flag: W.FlagSettings = { negatable: true, default: true, ...repeat };
const wholeFlag: W.OptionSettings & W.FlagSettings = { long: "cache", ...flag };
const value: W.ValueSettings = { type: "amount", secret: false, complete: () => ["1"] };
const single: W.SingleSettings<number> = { ...value, default: () => 4 };
const implicit: W.ImplicitSettings<number> = { implicit: 7 };
const singleOption: W.SingleOptionSettings<number> = { ...single, ...implicit, ...repeat };
const maybeOption: W.MaybeOptionSettings<number> = { ...value, ...implicit };
const list: W.ListSettings<number> = { default: [1], min: 1, max: 3, separator: "," };
const listOption: W.ListOptionSettings<number> = { ...list, ...implicit };
const parser: W.ParserSettings<number> = { parser: Value.u8 };
const param: W.ParamSettings = { name: "size", endOfOptions: false, help: undefined };
const namedParam: W.ParamSettings<"sizes"> = { name: "sizes" };
export const fields = Cli.weave(
  {
    text: Opt.str(option),
    num: Opt.single({ ...literal, ...parser, ...singleOption }),
    color: Opt.flag({ long: "color", ...flag }),
    cache: Opt.flag(wholeFlag),
    maybe: Opt.maybeU8({ long: "maybe", ...maybeOption }),
    list: Opt.u8List({ long: "list", ...listOption }),
  },
  { size: Param.u8(param) },
  { sizes: Param.list({ ...namedParam, ...parser, ...list }) },
);
assert.deepEqual(parse(fields, "--no-color --maybe --list=2,3 5", { APP_TEXT: "x" }), {
  text: "x",
  num: 4,
  color: false,
  cache: true,
  maybe: 7,
  list: [2, 3],
  size: 5,
  sizes: [1],
});
assert.equal(parse(Opt.maybeStr(option), "--words y"), "y");
assert.equal(parse(Opt.count(literal), "-nn"), 2);
assert.equal(parse(Opt.flag(literal), "-n"), true);

// A program's own table may hold more than the library reads.
const row = { long: "region", help: "Where.", description: "For the web site.", since: 3, default: "eu" };
exactly<string>()(parse(Opt.str(row)), "eu");
const flagRow = { long: "quiet", description: "For the web site." };
assert.equal(parse(Opt.flag(flagRow), "--quiet"), true);
assert.equal(parse(Opt.flag({ ...flagRow, short: "q" }), "-q"), true);
const paramRow = { name: "file", description: "For the web site." } as const;
assert.equal(parse(Param.str(paramRow), "a"), "a");
interface OwnSettings extends W.OptionSettings {
  readonly description: string;
}
const own: OwnSettings = { long: "own", description: "For the web site." };
assert.equal(parse(Opt.maybeInt(own), "--own 1"), 1);
const checked = { short: "c", long: "checked" } satisfies W.OptionSettings;
assert.equal(parse(Opt.flag(checked), "-c"), true);
export const wrapped = (settings: Omit<W.OptionSettings, "env">) => Opt.maybeStr({ ...settings, env: "WRAPPED" });
assert.equal(parse(wrapped({ long: "wrapped" }), "", { WRAPPED: "w" }), "w");

const common: W.CommandSettings = {
  name: "app",
  description: "An app.",
  banner: "BANNER",
  footer: "FOOTER",
  examples: ["app go"],
  helpOnEmpty: true,
  onError: (error) => (error.kind === "UnrecognizedSubcommand" ? `OWN ${error.name}` : undefined),
};
const sub: W.SubcommandSettings = { name: "go", aliases: ["run"] };
const subRow = { name: "stop", owner: "operations" };
const helpFlag: W.BuiltInFlag = { short: "?", long: "usage", help: "Help." };
const info: W.InfoFlag = { long: "licence", text: () => "MIT" };
const layout: W.Layout = { indent: 4, columnWidth: 20, width: 60 };
const textStyle: W.TextStyle = "plain";
const root: W.CliSettings = {
  ...common,
  version: "2.3.4",
  authors: ["The authors"],
  textStyle,
  helpFlag,
  versionFlag: { long: "release" },
  infoFlags: [info],
  extraPrefixes: ["/"],
  layout,
  plugins: [],
};
export const cli = Cli.assertValid(Cli.finish(SubCmd.required([SubCmd.empty(sub), SubCmd.empty(subRow)]), root));
const settings: W.ParseSettings = { env: process.env };
assert.deepEqual(Cli.parseOrExit(cli, ["run"], settings), { name: "go", args: {} });
assert.deepEqual(
  [[], ["-?"], ["/usage"], ["--release"], ["--licence"]].map((args) => cli.parser(args).kind),
  ["ShowHelp", "ShowHelp", "ShowHelp", "ShowVersion", "ShowInfo"],
);
assert.match(cli.help(), /BANNER.*An app\..*FOOTER/s);
const refused: W.ParseOutcome<unknown> = Cli.parse_or_display_message(cli, ["nothing"]);
assert.ok(!refused.ok && refused.exitCode === 2 && refused.error.includes("OWN nothing"));
const rootRow = { name: "app", homepage: "none", helpFlag: false, versionFlag: false } as const;
assert.equal(Cli.finish(Opt.flag({ short: "h" }), rootRow).ok, true);

// These exist for the compiler's messages, but can be named.
export type Hints = [W.NoName, W.KeepLiteral, W.Mistake<"A sentence.">];
export const names: [W.ShortName<"v">, W.LongName<"dry-run">, W.KebabName<"a">] = ["v", "dry-run", "a"];
