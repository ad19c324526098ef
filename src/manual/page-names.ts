import type { Visible } from "./commands.js";

/** File systems take 255 bytes. This leaves room for a number, the section and `.gz`. */
const MAX_BYTES = 200;

/** Gives each command the name of its man page, which is safe as a file's name and is no other command's. */
export function pageNames(commands: readonly Visible[]): Map<Visible, string> {
  const wishes = commands.map((command) => {
    const joined = command.path.join("-");
    const name = safe(joined);
    return { command, name, changed: Number(name !== joined) };
  });
  const wished = new Set(wishes.map(({ name }) => folded(name)));
  const counts = new Map<string, number>();
  const names = new Map<Visible, string>();
  // A name that needed no change has the first claim.
  for (const { command, name } of wishes.toSorted((a, b) => a.changed - b.changed)) {
    const key = folded(name);
    let count = (counts.get(key) ?? 0) + 1;
    while (count > 1 && wished.has(`${key}_${count}`)) count++;
    counts.set(key, count);
    names.set(command, count > 1 ? `${name}_${count}` : name);
  }
  return names;
}

/** A leading dot would hide the file, and a leading dash would make its name an option. */
function safe(name: string): string {
  const plain = name.replace(/^[.-]|[^\p{L}\p{M}\p{N}_.+-]/gu, "_");
  return plain.slice(0, new TextEncoder().encodeInto(plain, new Uint8Array(MAX_BYTES)).read);
}

/** macOS and Windows take names that differ only in case for one file. */
function folded(name: string): string {
  return name.toUpperCase().normalize();
}
