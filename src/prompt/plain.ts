// The questions for a terminal that cannot move its cursor. Each is answered with a line.

import type { Key } from "node:readline";
import { escapeControls } from "../inside.js";
import type { Keyboard, Keys } from "./keyboard.js";
import type { Wording } from "./phrases.js";
import { type Item, itemsOf, type Screen } from "./screen.js";

const CANCELLED = Symbol("cancelled");

const write = (text: string): unknown => process.stderr.write(text);
const say = (line: string): void => void write(`${escapeControls(line)}\n`);

export function plainScreen(keyboard: Keyboard, wording: Wording): Screen {
  const text = (message: string, hint: string | undefined, secret: boolean): Promise<string> =>
    keyboard.lend<string>("line", (keys) => readLine(keys, hint ? `${message} (${hint})` : message, secret));

  /** Asks until `read` understands the answer. */
  async function until<T>(
    message: string,
    hint: string | undefined,
    advice: string,
    read: (line: string) => T | undefined,
  ): Promise<T> {
    for (;;) {
      const answer = read((await text(message, hint, false)).trim());
      if (answer !== undefined) return answer;
      say(advice);
    }
  }

  return {
    wording,
    text,
    complain: say,
    confirm: (message, initial) =>
      until(message, initial ? "Y/n" : "y/N", wording.yesOrNo, (line) => {
        if (line === "") return initial;
        return /^(y|yes|n|no)$/i.test(line) ? /^y/i.test(line) : undefined;
      }),
    select(message, menu, none, initial) {
      const items = listed(itemsOf(menu, none));
      return until(message, initial ?? none, wording.pickOne, (line) => (line === "" && initial) || pick(items, line));
    },
    multiselect(message, menu, initial) {
      const items = listed(itemsOf(menu, initial.length > 0 ? wording.none : undefined));
      say(wording.pickSome);
      return until(message, initial.join(", "), wording.pickSome, (line) => {
        if (line === "") return initial;
        const picked = (pick(items, line) ? [line] : line.split(/[\s,]+/).filter(Boolean)).map((word) =>
          pick(items, word),
        );
        return picked.includes(undefined) ? undefined : [...new Set(picked)].flatMap((value) => value || []);
      });
    },
  };
}

function listed(items: Item[]): Item[] {
  for (const [at, { label, hint }] of items.entries()) write(`  ${at + 1}) ${label}${hint && ` (${hint})`}\n`);
  return items;
}

/** A name wins over a number, since a choice may be called `2`. */
function pick(items: readonly Item[], word: string): string | undefined {
  return (items.find(({ value }) => value === word) ?? (/^\d+$/.test(word) ? items[Number(word) - 1] : undefined))
    ?.value;
}

/** Readline cannot do this: on such a terminal it takes Backspace for a character. */
function readLine({ input, signal }: Keys, question: string, secret: boolean): Promise<string | symbol> {
  return new Promise((resolve) => {
    const line: string[] = [];
    const echo = (text: string): unknown => secret || write(text);
    const eraseWhile = (pattern: RegExp, most = line.length): void => {
      for (let left = most; left > 0 && pattern.test(line.at(-1) ?? ""); left--) {
        line.pop();
        echo("\b \b");
      }
    };
    const end = (answer: string | symbol): void => {
      input.off("keypress", onKey);
      write("\n");
      resolve(answer);
    };
    const onKey = (character: string | undefined, { name, sequence }: Key): void => {
      if (name === "return") end(line.join(""));
      else if (name === "escape" || (sequence === "\x04" && line.length === 0)) end(CANCELLED);
      else if (name === "backspace") eraseWhile(/./s, 1);
      else if (sequence === "\x15") eraseWhile(/./s);
      else if (sequence === "\x17") for (const pattern of [/\s/, /\S/]) eraseWhile(pattern);
      else if (character && escapeControls(character) === character) {
        line.push(character);
        echo(character);
      }
    };
    process.getBuiltinModule("node:readline").emitKeypressEvents(input);
    input.on("keypress", onKey);
    signal.addEventListener("abort", () => end(CANCELLED));
    write(`${escapeControls(question)} `);
  });
}
