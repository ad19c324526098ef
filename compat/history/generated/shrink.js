// Makes a failing input small. Inputs are plain data, so one routine serves every kind.

/** The members whose own members may be left out, and those whose text may be cut. The rest names parts of the API. */
const RECORDS = new Set(["settings", "env", "files"]);
const TEXTS = new Set(["line", "files", "word", "pattern", "path"]);

function* shorter(items) {
  for (let size = items.length; size > 0; size >>= 1) {
    for (let at = 0; at < items.length; at += size) yield items.toSpliced(at, size);
  }
}

function* smaller(value, key, isText) {
  if (typeof value === "string") {
    if (isText) for (const characters of shorter([...value])) yield characters.join("");
  } else if (Array.isArray(value)) {
    yield* shorter(value);
    for (const [at, item] of value.entries()) for (const less of smaller(item, at, isText)) yield value.with(at, less);
  } else if (value?.constructor === Object) {
    if (RECORDS.has(key)) for (const entries of shorter(Object.entries(value))) yield Object.fromEntries(entries);
    for (const [name, member] of Object.entries(value)) {
      for (const less of smaller(member, name, isText || TEXTS.has(name))) yield { ...value, [name]: less };
    }
  }
}

/** `recheck(input)` gives the difference that an input shows, if any. */
export async function shrink(difference, recheck) {
  for (const input of smaller(difference.input)) {
    const found = await recheck(input);
    if (found) return shrink(found, recheck);
  }
  return difference;
}
