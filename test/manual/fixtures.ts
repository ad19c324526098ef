import { Cli, Opt, Param, Rule, SubCmd, Value } from "weaver-ts";
import { manual } from "weaver-ts/manual";
import { argFiles } from "weaver-ts/node";
import { finish } from "../support/parse.js";

export const FORMATS = ["plain", "ansi", "markdown", "html", "man"];
export const VERBOSITIES = ["terse", "short", "details", "full"];

const token = { token: Opt.maybeStr({ long: "token", env: "SHIP_TOKEN", help: "Proves who you are." }) };

const push = SubCmd.finish(
  Cli.weave(
    Cli.rules(
      Cli.weave({
        force: Opt.flag({ short: "f", long: "force", help: "Replace a release that exists." }),
        dry: Opt.flag({ long: "dry-run", help: "Change nothing.\n\nThe checks still run." }),
        trace: Opt.flag({ long: "concealed-trace", hidden: true, env: "CONCEALED_TRACE" }),
      }),
      (f) => [Rule.conflicts(f.force, f.dry), Rule.requires(f.trace, f.dry)],
    ),
    token,
    {
      level: Opt.single({ long: "level", parser: Value.choice(["low", "high"]), default: "low", help: "Urgency." }),
      pin: Opt.single({ long: "pin", parser: Value.choice(["concealed"]), default: "concealed", secret: true }),
      proxy: Opt.maybeStr({ long: "proxy", aliases: ["via"], group: "Network", help: "Go through this host." }),
      output: Opt.maybeOneOf({
        json: Opt.flag({ long: "json" }),
        login: Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), key: Opt.str({ long: "key" }) })),
        raw: Opt.flag({ long: "concealed-raw", hidden: true }),
      }),
      old: Opt.together(Cli.weave({ a: Opt.flag({ long: "concealed-a", hidden: true }) })),
    },
    { target: Param.str({ name: "target", env: "SHIP_TARGET", help: "Where the release goes." }) },
  ),
  {
    name: "push",
    aliases: ["upload"],
    description: "Send a release.\nIt is signed first.",
    examples: ["ship --region eu push staging"],
    footer: "Releases are kept for a year.",
  },
);
const migrate = SubCmd.finish(Cli.weave(token), { name: "migrate", description: "Update the schema." });
const below = SubCmd.finish(Opt.flag({ long: "deep", env: "CONCEALED_DEEP" }), { name: "concealed-child" });

export const ship = finish(
  Cli.weave(
    { region: Opt.str({ short: "r", long: "region", help: "The data centre." }) },
    {
      command: SubCmd.required([
        push,
        SubCmd.finish(SubCmd.required([migrate]), { name: "db", group: "Storage" }),
        SubCmd.empty({ name: "db-migrate", deprecated: "It has moved." }),
        SubCmd.finish(SubCmd.required([below]), { name: "concealed", hidden: true }),
      ]),
    },
  ),
  {
    name: "ship",
    version: "2.1.0",
    authors: ["Ada <ada@example.com>"],
    description: "Release software.",
    banner: " _|_\n\\___/",
    footer: "Report bugs at https://example.com/ship_bugs.",
    plugins: [argFiles(), manual()],
  },
);

/** How often `everywhere` shows its text, at the least. */
export const PLACES = 14;

/** A definition with the same text in every place that takes free text. */
export function everywhere(text) {
  const sub = SubCmd.empty({ name: "sub", description: text, banner: text, footer: text, deprecated: text });
  const fields = Cli.weave(
    {
      a: Opt.str({ long: "aa", help: text, default: text, group: text }),
      b: Opt.maybe({ long: "bb", parser: Value.choice([text]), env: text }),
    },
    { command: SubCmd.optional([sub]) },
    { p: Param.maybeStr({ name: "pp", help: text }) },
  );
  const texts = { version: text, authors: [text], description: text, banner: text, footer: text, examples: [text] };
  return Cli.finishWithoutValidating(fields, { name: "app", ...texts });
}
