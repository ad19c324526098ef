import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Settings } from "./cli.js";

/** Runs a file operation. A failure is reported and sets the exit code, and the other files go on. */
function orReport<T>(path: string, operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/^\w+: |, \w+( '.*')?$/g, "") : error;
    console.error(`sift: ${printable(path)}: ${reason}`);
    process.exitCode = 1;
    return undefined;
  }
}

/** The named files, and those in the named folders. Links inside a folder are not followed. */
export function* walk(paths: string[], settings: Settings): Generator<string> {
  for (const path of paths.length > 0 ? paths : ["."]) {
    const stats = orReport(path, () => statSync(path));
    if (stats?.isDirectory()) yield* walkFolder(path, settings);
    else if (stats) yield path;
  }
}

function* walkFolder(folder: string, settings: Settings): Generator<string> {
  const entries = orReport(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
  const endings = settings.extensions.map((extension) => `.${extension.replace(/^\./, "")}`);
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (!settings.hidden && (entry.name.startsWith(".") || entry.name === "node_modules")) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* walkFolder(path, settings);
    else if (entry.isFile() && (endings.length === 0 || endings.some((end) => path.endsWith(end)))) yield path;
  }
}

/** A file's lines and size. UTF-16 is known by its byte-order mark; a binary file has no lines. */
export function readText(path: string): { lines: string[]; bytes: number } | undefined {
  return orReport(path, () => {
    const data = readFileSync(path);
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[data.toString("hex", 0, 2)];
    const text = new TextDecoder(encoding).decode(data);
    const lines = text.includes("\0") ? [] : text.split(/\r\n?|\n/);
    if (lines.at(-1) === "") lines.pop();
    return { lines, bytes: data.length };
  });
}

/** Keeps a file's name or text from driving the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\ufffd");
}
