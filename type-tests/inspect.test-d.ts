import { expectType } from "tsd";
import { type AcceptsConfig, Cli, Opt } from "weaver-ts";
import { type Change, Inspect, type JsonSchema } from "weaver-ts/inspect";

const cli = Cli.finishWithoutValidating(Opt.u8({ long: "level" }), { name: "app" });
expectType<Change[]>(Inspect.diff(JSON.parse("{}"), cli.config));
expectType<AcceptsConfig | undefined>(cli.config.options[0]?.accepts);

declare const change: Change;
expectType<boolean>(change.breaking);
expectType<readonly string[]>(change.path);
expectType<string>(change.message);

// @ts-expect-error: type 'CliConfig'
Inspect.diff(cli, cli.config);

expectType<JsonSchema>(Inspect.configSchema(cli));
// @ts-expect-error: type 'CliParser<unknown>'
Inspect.configSchema(cli.config);
