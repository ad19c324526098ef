// The words that each parser is meant for, in all their spellings, and their near misses.

const digits = (d, min, max) => d.text(min, max, "0123456789");
const two = (d, min, max) => String(d.int(min, max)).padStart(2, "0");
const sign = (d) => d.pick(["", "", "", "-", "+"]);
const amount = (d) => `${d.int(0, 120)}${d.pick(["", "", "", ".5", ".25", ".0"])}`;
const anyCase = (d, word) => d.pick([word, word, word.toUpperCase(), word.toLowerCase()]);
const clock = (d) => `${two(d, 0, 23)}:${two(d, 0, 59)}`;

export const MARKS = [..." \t-_+=.,:;/\\@#%&?*~$'\"()[]{}01eExTZé😀\u00a0\u3000\n"];
const NAMES = ["a", "web", "eu-west", "main.c", "x1", "Zoë", "日本", "two words", "it's", "a=b", "a,b", "C:\\dir\\new"];
const AWKWARD = ["", "-", "-5", "-.5", "0", "1.10", "true", "no", "null", "help", "#0af", "@@x", "/tmp", "+x", " a "];

function integer(d, bits, signed) {
  const limit = 2n ** BigInt(signed ? bits - 1 : bits);
  const size = d.pick([BigInt(d.int(0, 9)), BigInt(d.int(0, 127)), BigInt(digits(d, 1, 40)) % limit, limit - 1n]);
  const [prefix, base] = d.chance(0.7)
    ? ["", 10]
    : d.pick([
        ["0x", 16],
        ["0X", 16],
        ["0o", 8],
        ["0b", 2],
        ["00", 10],
      ]);
  const text = anyCase(d, size.toString(base));
  return `${signed ? sign(d) : d.pick(["", "", "", "+"])}${prefix}${d.chance(0.1) ? text.replace(/\B/, "_") : text}`;
}

const decimal = (d) =>
  sign(d) +
  d.pick([digits(d, 1, 3), `${digits(d, 0, 3)}.${digits(d, 1, 4)}`, `${digits(d, 1, 20)}.${digits(d, 0, 20)}`]);
const float = (d) => decimal(d) + (d.chance(0.2) ? `${d.pick("eE")}${sign(d)}${d.pick([0, 1, 3, 17, 38, 300])}` : "");
const text = (d) => (d.chance(0.75) ? d.pick(NAMES) : d.chance(0.6) ? d.pick(AWKWARD) : d.text(1, 4, [...MARKS, "ab"]));

function url(d) {
  const name = () => d.pick(["a", "node", "example.com", "bücher.example", "ab12", "8080", "%41", "x.y"]);
  const rest = d.text(0, 2, ["/", "/a", "/../b", "/é", "?q=1", "?token=t", "#top", "@v1", ":x"]);
  if (d.chance(0.4))
    return `${d.pick(["mailto", "urn", "docker", "data", "git+ssh", "tel", "me"])}:${name()}${d.some(0, 2, () => d.pick("@:/,") + name()).join("")}${rest}`;
  const scheme =
    anyCase(d, d.pick(["https", "http", "ftp", "postgres", "s3", "ws"])) + d.pick(["://", "://", "://", ":", ":/"]);
  return (
    scheme +
    d.pick(["", "", "ada@", "ada:pw@"]) +
    d.pick([name(), name(), "[::1]"]) +
    d.pick(["", "", ":80", ":8443"]) +
    rest
  );
}

function date(d) {
  const day = `${d.pick(["2030", "2024", "1969", "0001", "9999"])}-${two(d, 1, 12)}-${two(d, 1, 30)}`;
  const seconds = d.pick(["", `:${two(d, 0, 59)}`, `:${two(d, 0, 59)}${d.pick("..,")}${digits(d, 1, 9)}`]);
  const zone = d.pick(["", "", "Z", "Z", "z", "+02", "-0330", "+05:45", " UTC", " +02:00"]);
  return d.chance(0.3) ? day : day + d.pick("TTT t") + clock(d) + seconds + zone;
}

function duration(d) {
  const units = [
    ["w", "weeks"],
    ["d", "day"],
    ["h", "hours"],
    ["m", "min"],
    ["s", "sec"],
    ["ms", "ms"],
  ];
  const parts = units
    .filter(() => d.chance(0.3))
    .map(([unit, word]) => amount(d) + (d.chance(0.9) ? unit : d.pick(["", " "]) + word));
  return parts.join(d.pick(["", "", " "])) || "0";
}

export function json(d, depth = 2) {
  const member = () => json(d, depth - 1);
  const key = () => JSON.stringify(d.pick(["a", "b", "c", "", "é", "__proto__", "//", "1"]));
  if (depth === 0 || d.chance(0.4))
    return d.pick([
      JSON.stringify(text(d)),
      `${d.int(-9, 99)}`,
      d.pick([
        "true",
        "false",
        "null",
        "1.50",
        "-0",
        "1e3",
        "0.1234567890123456789",
        "9007199254740991",
        '"\\u00e9\\/"',
      ]),
    ]);
  return d.chance(0.5) ? `[${d.some(0, 3, member).join(", ")}]` : `{${d.some(0, 3, () => `${key()}:${member()}`)}}`;
}

const path = (d) =>
  d.pick(["", "", "./", "../", "~/", "/"]) +
  d.pick(["a.txt", "src/b.json", "B.JSON", "my file", "src/", ".", "~x", "true"]);

const sized = (letter, signed) => [8, 16, 32, 64, 128].map((bits) => [letter + bits, (d) => integer(d, bits, signed)]);

/** By the name of a parser. */
export const words = {
  ...Object.fromEntries([...sized("u", false), ...sized("i", true)]),
  str: text,
  arg: text,
  bytes: text,
  int: (d) => integer(d, 54, true),
  f32: float,
  f64: float,
  num: float,
  dec: decimal,
  bool: (d) => anyCase(d, d.pick(["1", "true", "Yes", "on", "0", "False", "no", "off"])),
  url,
  date,
  time: (d) => d.pick([clock(d), `${d.int(0, 9)}:${two(d, 0, 59)}`, `${clock(d)}:${two(d, 0, 59)}`]),
  duration,
  byteSize: (d) =>
    amount(d) +
    d.pick(["", "", " "]) +
    anyCase(d, d.pick(["", "B", "kB", "MB", "GB", "TB", "PB", "KiB", "MiB", "GiB", "TiB", "Ki", "Gi"])),
  range: (d) => `${sign(d)}${d.int(0, 9)}..${d.int(5, 999)}`,
  keyValue: (d) => `${d.pick(["k", "a.b", " k", "é"])}=${text(d)}`,
  json,
  path,
  pathList: (d) => d.some(1, 3, () => d.pick([path(d), path(d), ""])).join(":"),
};

/** A slip of the hand: a character more, less or other, or white space around. */
export function mistyped(d, word) {
  if (d.chance(0.25)) return d.pick([" ", "\t", "\u00a0", ""]) + word + d.pick([" ", "\n", "\r", ""]);
  const characters = [...word];
  return characters.toSpliced(d.int(0, characters.length), d.int(0, 1), d.chance(0.7) ? d.pick(MARKS) : "").join("");
}
