// The questions as @clack/prompts draws them.

import { escapeControls } from "../inside.js";
import type { Keyboard, Keys, Manner } from "./keyboard.js";
import type { Wording } from "./phrases.js";
import { itemsOf, type Screen } from "./screen.js";

export type Clack = typeof import("@clack/prompts");

type Common = Keys & { readonly message: string; readonly output: typeof process.stderr };

export function drawnScreen(clack: Clack, keyboard: Keyboard, wording: Wording): Screen {
  const output = process.stderr;
  const show = <T>(manner: Manner, message: string, draw: (common: Common) => Promise<T | symbol>): Promise<T> =>
    keyboard.lend<T>(manner, (keys) => draw({ ...keys, message: escapeControls(message), output }));
  const { yes, no, toMove, toSelect, toConfirm } = wording;
  // Without a catalogue, clack's own English is left alone.
  const legendOf = (name: `${"MULTI" | ""}SELECT_INSTRUCTIONS`): string[] => (wording.hasCatalog ? clack[name] : []);
  return {
    wording,
    confirm: (message, initialValue) =>
      show<boolean>("menu", message, (common) =>
        clack.confirm({ ...common, initialValue, active: escapeControls(yes), inactive: escapeControls(no) }),
      ),
    select: (message, menu, none, initialValue) =>
      show<string>("menu", message, (common) =>
        withLegend(legendOf("SELECT_INSTRUCTIONS"), [toMove, toConfirm], () =>
          clack.select({ ...common, options: itemsOf(menu, none), initialValue }),
        ),
      ),
    multiselect: (message, menu, initialValues) =>
      show<string[]>("menu", message, (common) =>
        withLegend(legendOf("MULTISELECT_INSTRUCTIONS"), [toMove, toSelect, toConfirm], () =>
          clack.multiselect({ ...common, options: itemsOf(menu), initialValues, required: false }),
        ),
      ),
    async text(message, hint, secret) {
      const answer = await show<string | undefined>(
        "line",
        secret && hint ? `${message} (${hint})` : message,
        (common) =>
          secret ? clack.password(common) : clack.text({ ...common, placeholder: hint && escapeControls(hint) }),
      );
      return answer ?? "";
    },
    complain: (sentence) => clack.log.error(escapeControls(sentence), { output }),
  };
}

/** Clack has no setting for the keys under a menu, but exports its list of them. That holds ours while the menu is open. */
async function withLegend<T>(legend: string[], texts: readonly string[], ask: () => Promise<T>): Promise<T> {
  const { styleText } = process.getBuiltinModule("node:util");
  const dimKey = (text: string): string =>
    escapeControls(text).replace(/^↑\/↓|^.*?[:：]/, (key) => styleText("dim", key));
  const usual = legend.splice(0, legend.length, ...texts.map(dimKey));
  try {
    return await ask();
  } finally {
    legend.splice(0, legend.length, ...usual);
  }
}
