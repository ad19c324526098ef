import { readEnv } from "../host/process.js";
import type { Arg } from "../model/arg.js";
import type { CliParser, ParseSettings } from "../model/cli-parser.js";
import type { Call } from "../parse/plugin.js";

/** Gives the pipeline its surroundings. */
export function makeCall(cli: CliParser<unknown>, args: readonly Arg[], { env }: ParseSettings, async: boolean): Call {
  return { cli, args, env, readEnv: (name) => readEnv(name, env), async };
}
