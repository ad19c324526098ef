import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Files {
  /** The named files, and those in the named folders. Links inside a folder are not followed. */
  walk(paths: string[]): Iterable<string>;
  /** A file's lines and size. UTF-16 is known by its byte-order mark; a binary file has no lines. */
  read(path: string): { lines: string[]; bytes: number } | undefined;
  /** Whether anything could not be read. */
  failed(): boolean;
}

/** The real files. One that cannot be read goes to `complain`, and the others go on. */
export function openFiles(filter: { hidden: boolean; extensions: string[] }, complain: (line: string) => void): Files {
  const endings = filter.extensions.map((extension) => `.${extension.replace(/^\./, "")}`);
  let failed = false;

  function orReport<T>(path: string, operation: () => T): T | undefined {
    try {
      return operation();
    } catch (error) {
      const reason = error instanceof Error ? error.message.replace(/^\w+: |, \w+( '.*')?$/g, "") : error;
      complain(printable(`${path}: ${reason}`));
      failed = true;
      return undefined;
    }
  }

  function* walkFolder(folder: string): Generator<string> {
    const entries = orReport(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (!filter.hidden && (entry.name.startsWith(".") || entry.name === "node_modules")) continue;
      const path = join(folder, entry.name);
      if (entry.isDirectory()) yield* walkFolder(path);
      else if (entry.isFile() && (endings.length === 0 || endings.some((end) => path.endsWith(end)))) yield path;
    }
  }

  return {
    *walk(paths) {
      for (const path of paths.length > 0 ? paths : ["."]) {
        const stats = orReport(path, () => statSync(path));
        if (stats?.isDirectory()) yield* walkFolder(path);
        else if (stats) yield path;
      }
    },
    read: (path) => orReport(path, () => decode(readFileSync(path))),
    failed: () => failed,
  };
}

function decode(data: Buffer): { lines: string[]; bytes: number } {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[data.toString("hex", 0, 2)];
  const text = new TextDecoder(encoding).decode(data);
  const lines = text.includes("\0") ? [] : text.split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  return { lines, bytes: data.length };
}

/** Keeps a file's name or text from driving the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, "\ufffd");
}
