import { chooseCatalog } from "../host/language.js";
import { readEnv } from "../host/process.js";
import { lookOf, type Stream } from "../host/terminal.js";
import type { Arg } from "../model/arg.js";
import { programOf } from "../model/casts.js";
import type { CliParser, Env, ParseSettings } from "../model/cli-parser.js";
import type { Call } from "../parse/plugin.js";
import type { Look } from "../text/style.js";
import { type Speaker, speaker } from "../text/voice.js";

/** Gives the pipeline its surroundings. */
export function makeCall(cli: CliParser<unknown>, args: readonly Arg[], { env }: ParseSettings, async: boolean): Call {
  return { cli, args, env, readEnv: (name) => readEnv(name, env), speak: speakerOf(cli, env), async };
}

/** Speaks as a program does to the user who has this environment, or else the process's. */
export function speakerOf(cli: CliParser<unknown>, env?: Env): Speaker {
  const messages = programOf(cli)?.messages;
  return speaker(messages && chooseCatalog(messages, env));
}

/** How a program's text looks on a stream. */
export function lookFor(
  cli: CliParser<unknown>,
  stream: Stream | { isTTY?: boolean; columns?: number },
  env?: Env,
): Look {
  return { ...lookOf(stream, cli.textStyle, env), theme: programOf(cli)?.theme };
}
