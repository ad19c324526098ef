// The questions as @clack/prompts draws them.

import { escapeControls } from "../inside.js";
import type { Keyboard, Keys, Manner } from "./keyboard.js";
import { itemsOf, type Screen } from "./screen.js";

export type Clack = typeof import("@clack/prompts");

type Common = Keys & { readonly message: string; readonly output: typeof process.stderr };

export function drawnScreen(clack: Clack, keyboard: Keyboard): Screen {
  const output = process.stderr;
  const show = <T>(manner: Manner, message: string, draw: (common: Common) => Promise<T | symbol>): Promise<T> =>
    keyboard.lend<T>(manner, (keys) => draw({ ...keys, message: escapeControls(message), output }));
  return {
    confirm: (message, initialValue) =>
      show<boolean>("menu", message, (common) => clack.confirm({ ...common, initialValue })),
    select: (message, menu, none, initialValue) =>
      show<string>("menu", message, (common) =>
        clack.select({ ...common, options: itemsOf(menu, none), initialValue }),
      ),
    multiselect: (message, menu, initialValues) =>
      show<string[]>("menu", message, (common) =>
        clack.multiselect({ ...common, options: itemsOf(menu), initialValues, required: false }),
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
