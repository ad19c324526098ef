// Writes docs/picture.svg from real runs of the README's first sample. Run it after a build: `node build/picture.js`.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const LINES = ["--help", "--tmies 2 Ada"];
const [COLUMN, ROW, MARGIN] = [8.4, 19, 16];
/** What the library's colour codes look like. */
const STYLES = {
  "1;4": 'font-weight="bold" text-decoration="underline"',
  "1;36": 'font-weight="bold" fill="#56d4dd"',
  "1;31": 'font-weight="bold" fill="#ff7b72"',
};
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one
const STYLED = /\x1b\[([\d;]+)m(.*?)\x1b\[0m/g;

function transcript() {
  const [, sample] = /^```ts file=hello\.ts\n(.*?)^```/ms.exec(readFileSync(`${root}README.md`, "utf8"));
  const runs = LINES.map((line) => {
    const args = ["--input-type=module", "--eval", sample, "--", ...line.split(" ")];
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      env: { FORCE_COLOR: "1" },
      encoding: "utf8",
    });
    return `$ hello ${line}\n${stdout}${stderr}`;
  });
  return runs.join("\n").trimEnd().split("\n");
}

export function picture() {
  const lines = transcript();
  const width = Math.ceil(Math.max(...lines.map((line) => line.replace(STYLED, "$2").length)) * COLUMN) + 2 * MARGIN;
  const height = lines.length * ROW + 2 * MARGIN;
  const texts = lines.map((line, at) => {
    const escaped = line.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    const spans = escaped.replace(STYLED, (_, code, text) => `<tspan ${STYLES[code]}>${text}</tspan>`);
    return line && `<text x="${MARGIN}" y="${MARGIN + (at + 1) * ROW - 5}" xml:space="preserve">${spans}</text>\n`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" role="img" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<title>A help page and an error in a terminal</title>
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
${texts.join("")}</svg>
`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(`${root}docs/picture.svg`, picture());
