// A library built on weaver-ts. Every inferred type here must be one that its declaration file can name.
import {
  type AnyBuilder,
  Cli,
  Help,
  Name,
  Opt,
  Param,
  Result,
  Rule,
  SubCmd,
  Validate,
  Value,
  type ValueParser,
} from "weaver-ts";
import { App } from "weaver-ts/app";
import { complete, completion } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { manual } from "weaver-ts/manual";
import { configFile, glob, input, path, xdg } from "weaver-ts/node";

export const level = Value.choice(["low", "high"]);
export const options = Cli.weave({
  level: Opt.single({ long: "level", parser: level }),
  force: Opt.flag({ short: "f" }),
});
export const add = SubCmd.finish(Cli.weave(options, { tags: Param.argList({ name: "tags" }) }), { name: "add" });
export const command = SubCmd.required([add, SubCmd.empty({ name: "list" })]);
export const finished = Cli.finish(command, { name: "todo" });
export const cli = Cli.assertValid(finished);
export const { config, textStyle, parser } = cli;
export const result = cli.parser([]);
export const errors = result.kind === "IncorrectUsage" ? result.errors.map((error) => ({ ...error })) : [];
export const outcome = Cli.parseOrDisplayMessage(cli, []);
export const checked = Validate.validateCli(config);
export const modules = { Cli, Help, Opt, Param, Result, SubCmd, Value };
export const spread = [{ ...Cli }, { ...SubCmd }, { ...Value }, { ...Rule }] as const;
export const { single, maybe, list, flag, count, oneOf, together, sequence } = Opt;
export const { listUntil, leading, keyword } = Param;
export const functions = [Opt.u8, Param.strList, Cli.weave, SubCmd.finish] as const;
export function wrap<T>(given: T) {
  return Cli.weave({ force: Opt.flag({ short: "f" }) }, { given: Cli.constant(given) });
}
export const paged = <T extends object>(builder: AnyBuilder<T>) => Cli.weave(options, builder);
export const exactly = <B extends AnyBuilder<object>>(builder: B) => Cli.weave(options, builder);
export const nested = <B extends AnyBuilder>(inner: B) => Cli.map(Cli.weave(options, { inner }), (all) => all.inner);
export const either = <B extends AnyBuilder>(other: B) => Opt.oneOf({ options, other });
export const named = <const N extends string>(long: N) => Cli.weave({ on: Opt.flag({ long }) });
export const titled = <const N extends string>(name: N) => SubCmd.empty({ name });
export const spelt = <const N extends string>(word: N) => Cli.weave({ on: Opt.flag({ long: Name.exact(word) }) });
export const exactName = Name.exact("db:migrate");
export const filters = Opt.sequence({ at: Opt.single({ long: "at", parser: Value.tuple([Value.time, level]) }) });
export const linked = <T extends string>(device: ValueParser<T>) =>
  SubCmd.after({ device: Param.single({ name: "device", parser: device }) }, [add, SubCmd.external({ name: "other" })]);
export const picked = Opt.oneOf({ options, quiet: Cli.withSource(Opt.flag({ short: "q" })) });
export const rule = Rule.requires;
export const ruled = Cli.rules(options, (f) => [Rule.requires(f.force, Rule.equals(f.level, "high"))]);
export const parsers = [Value.or(level, Value.range), Value.async(async (text) => Result.ok(text))];
export const plugins = [completion(), manual(), configFile({ option: "config" })];
export const fromNode = [glob, input, path(), xdg("todo"), complete(cli, [""])] as const;
export const endpoint = Http.get("/tasks/{id}", { params: { id: Value.u32 }, query: { level }, auth: "bearer" });
export const api = Http.client(Http.api({ tasks: { get: endpoint } }));
export const described = () => Http.fromOpenApi({});
export const app = App.create({ globals: options, context: () => ({ count: 1 }) });
export const { command: handled, group: grouped, finish: whole, lazy: later, scope: scoped } = app;
export const { single: alone, create: created } = App;
