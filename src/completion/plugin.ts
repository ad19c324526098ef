import type { CliPlugin } from "../index.js";
import { answeringPlugin, keep, pluginOption, say } from "../inside.js";
import { CALLBACK } from "./protocol.js";
import { reply } from "./reply.js";
import { bashScript } from "./shells/bash.js";
import { fishScript } from "./shells/fish.js";
import { nuScript } from "./shells/nu.js";
import { zshScript } from "./shells/zsh.js";

/**
 * A plugin that adds `--completion bash|zsh|fish|nu`, which prints a script that makes TAB ask the program.
 *
 * @example Cli.finish(fields, { name: "app", plugins: [completion()] })
 */
export function completion(): CliPlugin {
  const help = keep(() => say("completion.optionHelp", "Print a script that sets up TAB completion."));
  const option = pluginOption("optional", ["bash", "zsh", "fish", "nu"], { long: "completion", type: "shell", help });
  return answeringPlugin({ options: [option] }, (inquiry) => {
    const { args, cli } = inquiry.call;
    if (args[0] === CALLBACK && args[1] === "--") return reply(inquiry);
    if (!inquiry.isTyped(option)) return undefined;
    const [asked] = inquiry.valuesOf(option);
    const scripts = { bash: bashScript, zsh: zshScript, fish: fishScript, nu: nuScript };
    const script = Object.entries(scripts).find(([shell]) => shell === asked)?.[1];
    return script ? script(cli.config.name) : inquiry.decline();
  });
}
