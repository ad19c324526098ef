import type { CliPlugin } from "../index.js";
import {
  type Call,
  choice,
  convert,
  display,
  exitWith,
  host,
  pluginOption,
  print,
  processArgs,
  type Scan,
  scanBuilding,
  scanLoading,
  slotOf,
  toCliPlugin,
} from "../inside.js";
import { bashScript } from "./bash.js";
import { unique } from "./complete.js";
import { fishScript } from "./fish.js";
import type { Candidate } from "./offers.js";
import { type Plan, plan, scannerOf } from "./plan.js";
import { CALLBACK } from "./protocol.js";
import { zshScript } from "./zsh.js";

/**
 * A plugin that adds `--completion bash|zsh|fish`, which prints a script that makes TAB ask the program.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [completion()] })
 */
export function completion(): CliPlugin {
  const help = "Print a script that sets up TAB completion.";
  const option = pluginOption("optional", choice(["bash", "zsh", "fish"]), { long: "completion", type: "shell", help });
  return toCliPlugin({
    options: [option],
    answer(scan, call) {
      if (call.args[0] === CALLBACK && call.args[1] === "--") return reply(scan, call);
      const slot = slotOf(scan, option);
      if (!slot?.uses) return undefined;
      convert(scan, slot, undefined);
      const scripts = { bash: bashScript, zsh: zshScript, fish: fishScript };
      const script = Object.entries(scripts).find(([shell]) => shell === slot.values[0])?.[1];
      // A wrong or missing shell is the only mistake to tell of, not the options that a real run needs.
      if (!script) scan.found.incomplete = true;
      return script?.(call.cli.config.name);
    },
  });
}

function reply({ input: { program } }: Scan, call: Call): string | Promise<string> {
  const words = call.args.slice(2);
  const scanner = scannerOf(program, words.slice(0, -1));
  const answer = (scan: Scan): string | Promise<string> => write(plan(scan, display(words.at(-1) ?? "")), call);
  return call.async ? scanLoading(scanner).then(answer) : answer(scanBuilding(scanner));
}

function write({ ready, later, paths }: Plan, { args, async }: Call): string | Promise<string> {
  const lines = (candidates: Candidate[]): string[] =>
    unique(candidates).map(({ value, description = "" }) => `word\t${value}\t${description}`);
  const text = [...lines(ready), ...(paths ? [`${paths.kind}\t${paths.lead}\t`] : [])].join("\n");
  const more = later?.then((found) => lines(found).join("\n"));
  if (more && async) return more.then((rest) => [text, rest].filter(Boolean).join("\n"));
  const own = processArgs();
  if (more && own.length === args.length && own[0] === CALLBACK) finishLater(text, more);
  return text;
}

/**
 * A synchronous parse cannot wait, and must not return to the program. Since a script started this process only to
 * ask, the way out is to throw past the program, and to exit when the answer has come.
 */
function finishLater(text: string, more: Promise<string>): never {
  print("stdout", text);
  host()?.on("uncaughtException", () => {});
  more.then((rest) => exitWith(rest, 0));
  throw new Error("The parse was left to wait for a completion callback.");
}
