import { type CliPlugin, Opt } from "../index.js";
import {
  type Call,
  exitWith,
  host,
  label,
  NO_TERMINAL,
  promised,
  type Scan,
  type Slot,
  slotOf,
  toCliPlugin,
  toNode,
} from "../inside.js";
import { askFor } from "./ask.js";
import { openSlots } from "./open.js";
import { NO_INPUT, needsAsync, notInstalled } from "./phrases.js";
import type { Clack } from "./widgets.js";

/**
 * A plugin that asks, in a terminal, for each field with a `prompt` that no source gives. It adds `--no-input`.
 * It needs an async parse, and the package `@clack/prompts`.
 *
 * @example Cli.finish(Opt.str({ long: "name", prompt: "Your name?" }), { name: "app", plugins: [prompts()] })
 */
export function prompts(): CliPlugin {
  const noInput: Slot<never>["field"] = promised(toNode(Opt.flag({ long: "no-input", help: NO_INPUT })));
  Object.assign(noInput.config, { role: "plugin" });
  return toCliPlugin({
    options: [noInput],
    ask(scan, call) {
      if (slotOf(scan, noInput)?.uses || !isAttended(call)) return undefined;
      const [first] = openSlots(scan, new Set());
      if (!first) return undefined;
      if (!call.async) throw new TypeError(needsAsync(label(first.field.config)));
      return interview(scan, first);
    },
  });
}

/** Whether someone can see a question and answer it. A REPL that is waiting for a line would get each answer too. */
function isAttended(call: Call): boolean {
  const process = host();
  if (call.readEnv("CI") || NO_TERMINAL in Object(call.env) || !process?.stderr?.isTTY) return false;
  return process.stdin.isTTY && process.stdin.listenerCount("keypress") === 0;
}

/** An answer can make a rule forbid a later field, so what is open is worked out after each. */
async function interview(scan: Scan, first: Slot): Promise<void> {
  const clack = await load(label(first.field.config));
  const asked = new Set<Slot>();
  for (let slot: Slot | undefined = first; slot; [slot] = openSlots(scan, asked)) {
    await askFor(clack, scan, slot);
    asked.add(slot);
  }
}

async function load(name: string): Promise<Clack> {
  // Bundlers accept an import that they cannot resolve only if it stands directly in a `try`.
  try {
    return await import("@clack/prompts");
  } catch {
    return exitWith(notInstalled(name), 1);
  }
}
