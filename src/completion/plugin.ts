import type { CliPlugin } from "../index.js";
import { choice, convert, pluginOption, slotOf, toCliPlugin } from "../inside.js";
import { bashScript } from "./shells/bash.js";
import { fishScript } from "./shells/fish.js";
import { nuScript } from "./shells/nu.js";
import { CALLBACK } from "./protocol.js";
import { reply } from "./reply.js";
import { zshScript } from "./shells/zsh.js";

/**
 * A plugin that adds `--completion bash|zsh|fish|nu`, which prints a script that makes TAB ask the program.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [completion()] })
 */
export function completion(): CliPlugin {
  const help = "Print a script that sets up TAB completion.";
  const option = pluginOption("optional", choice(["bash", "zsh", "fish", "nu"]), {
    long: "completion",
    type: "shell",
    help,
  });
  return toCliPlugin({
    options: [option],
    answer(scan, call) {
      if (call.args[0] === CALLBACK && call.args[1] === "--") return reply(scan, call);
      const slot = slotOf(scan, option);
      if (!slot?.uses) return undefined;
      convert(scan, slot, undefined);
      const scripts = { bash: bashScript, zsh: zshScript, fish: fishScript, nu: nuScript };
      const script = Object.entries(scripts).find(([shell]) => shell === slot.values[0])?.[1];
      // A wrong or missing shell is the only mistake to tell of, not the options that a real run needs.
      if (!script) scan.found.incomplete = true;
      return script?.(call.cli.config.name);
    },
  });
}
