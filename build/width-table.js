// Writes src/core/text/wide.ts. Run it after an update of get-east-asian-width: `node build/width-table.js`.

import { writeFileSync } from "node:fs";
import { eastAsianWidth } from "get-east-asian-width";

const isWide = (code) => eastAsianWidth(code) === 2 && !/\p{Emoji_Presentation}/u.test(String.fromCodePoint(code));
const escaped = (code) => `\\u{${code.toString(16)}}`;

let ranges = "";
for (let code = 0; code <= 0x10fffe; code++) {
  if (!isWide(code)) continue;
  const start = code;
  while (isWide(code + 1)) code++;
  ranges += start === code ? escaped(code) : `${escaped(start)}-${escaped(code)}`;
}

writeFileSync(
  new URL("../src/core/text/wide.ts", import.meta.url),
  `// Written by build/width-table.js from the data of get-east-asian-width. Do not edit.

/** The characters other than emoji that take two columns, as the inside of a character class. */
export const WIDE =
  "${ranges}";
`,
);
