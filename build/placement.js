// Decides which CommonJS file holds each declaration. Any file can reach any other, so this affects only what a run loads.

import { doors, entries, entryOf } from "./entries.js";

/** The declarations that these lead to, and these themselves. */
function reach(roots, follows) {
  const found = new Set(roots);
  for (const from of found) for (const to of from.uses) if (follows(from, to)) found.add(to);
  return found;
}

/** A function can always wait until it is called. A constant can wait only if it is a function that reads it. */
const needsNow = (from, to) => !to.door || !(to.isFunction || from.isFunction);

/** Gives each declaration its `file`, unless nothing uses it. Those that a `late.ts` lists also get their `door`. */
export function place(declarations, exported) {
  // A variable cannot be shared between files, so it takes along all that use it.
  for (const user of declarations)
    for (const used of user.uses) if (used.isVariable && used !== user) used.uses.push(user);

  for (const door of doors) for (const each of Object.values(exported[door.source])) each.door = door;
  const behind = new Map(doors.map((door) => [door, reach(Object.values(exported[door.source]), needsNow)]));

  const files = [...new Set(entries.map(({ file }) => file))].map((name) => {
    const root = {
      uses: entries.flatMap(({ file, source }) => (file === name ? Object.values(exported[source]) : [])),
    };
    return {
      name,
      doors: doors.filter(({ source }) => entryOf(source).file === name),
      ever: reach([root], () => true),
      atStart: reach([root], needsNow),
    };
  });

  function fileOf(declaration) {
    const users = files.filter(({ ever }) => ever.has(declaration));
    if (users.length === 0) return undefined;
    // A file with a door is one whose start matters. The others fetch what they borrow from wherever it is.
    const hurried = users.filter((file) => file.doors.length > 0);
    const claimants = hurried.length > 0 ? hurried : users;
    const native = files.find(({ name }) => name === entryOf(declaration.path).file);
    const owner = claimants.length === 1 && !users.includes(native) ? claimants[0] : native;
    if (owner.doors.length === 0 || hurried.some(({ atStart }) => atStart.has(declaration))) return owner.name;

    const ways = owner.doors.filter((door) => behind.get(door).has(declaration));
    const nearest = owner.doors.findLast(({ folder }) => declaration.path.startsWith(folder));
    // What several doors share, and lies behind none, would have one late file load another for a few lines.
    if (ways.length > 1 && !nearest && !declaration.door) return owner.name;
    return (declaration.door ?? (ways.length === 1 ? ways[0] : nearest) ?? owner.doors[0]).file;
  }
  for (const declaration of declarations) declaration.file = fileOf(declaration);
}
