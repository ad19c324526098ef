// A pattern, and a path that is made to fit it or nearly so.

/** Each piece of a name, with texts that it may or may not stand for. */
const PIECES = Object.entries({
  a: ["a"],
  src: ["src", "src", "SRC"],
  ".ts": [".ts", ".ts", "xts"],
  é: ["é"],
  " (2)": [" (2)", " 2"],
  "+": ["+"],
  "*": ["", "a", "b.c", ".x"],
  "?": ["a", "é", ".", ""],
  "[a-c]": ["b", "d"],
  "[slug]": ["s", "x"],
  "[!a]": ["a", "b", "."],
  "[^a]": ["a", "b"],
  "[[:digit:]]": ["1", "a"],
  "[.]": ["."],
  "[\\w]": ["w", "a"],
  "{js,ts}": ["js", "ts", "css"],
  "{a,{b,c}}": ["a", "c"],
  "{,x}": ["", "x"],
  "{a/b,*.c}": ["a/b", "m.c"],
  "{1..3}": ["2", "4"],
  "{8..12}": ["9", "10", "1"],
  "{a}": ["a", "{a}"],
  "\\*": ["*", "a"],
  "\\[a\\]": ["[a]", "a"],
});

function anyName(d) {
  if (d.chance(0.2)) return ["**", d.pick(["", "a", "a/b", ".git", "README.md"])];
  if (d.chance(0.2)) return ["*", d.pick(["a", "README.md", ".x"])];
  const pieces = d.some(1, 2, () => d.pick(PIECES));
  return [pieces.map(([piece]) => piece).join(""), pieces.map(([, texts]) => d.pick(texts)).join("")];
}

export const globs = {
  name: "globs",
  runs: 5000,
  floor: 0.9,
  generate(d) {
    const names = d.some(1, 3, () => anyName(d));
    const pattern = names.map(([name]) => name).join("/");
    const path = d.chance(0.1)
      ? pattern
      : names
          .map(([, text]) => text)
          .filter(Boolean)
          .join("/");
    return {
      pattern: d.pick(["", "", "", "", "", "./", "!"]) + pattern,
      path: d.pick(["", "", "", "", "./"]) + (path || "a") + d.pick(["", "", "", "", "", "", "/", "/x"]),
    };
  },
  observe({ glob }, { pattern, path }) {
    const { ok, value, error } = glob.parse(pattern);
    return ok ? { pattern: value.pattern, matches: value.matches(path) } : { refused: error };
  },
};
