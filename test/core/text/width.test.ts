import { eastAsianWidth } from "get-east-asian-width";
import { expect, test } from "vitest";
import { WIDE } from "../../../src/core/text/wide.js";

// If this fails after an update, run `node build/width-table.js`.
test("the generated table agrees with its library on every character other than emoji", () => {
  const wide = new RegExp(`[${WIDE}]`, "u");
  const wrong = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code);
    if (wide.test(character) === (eastAsianWidth(code) === 2)) continue;
    // Which of the pictographs count as emoji depends on the runtime's version of Unicode.
    if (!/[\p{Emoji_Presentation}\p{Extended_Pictographic}]/u.test(character)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
