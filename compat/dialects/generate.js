// Seeded definitions and lines. The three dialects get the same sorts of line, whatever their library makes of them.

/** A linear congruential generator, of which only the high bits are used. */
export function dice(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return {
    below,
    chance: (share) => next() < share,
    pick: (items) => items[below(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

export const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
export const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const LONGS = "force dry-run out-dir tag jobs color log-level host mode emptyOutDir baseUrl watch cache quiet".split(
  " ",
);
const COMMON = ["flag", "flag", "negatable", "string", "string", "defaulted", "number", "optional", "list"];
/** The kinds of option that each library can declare. */
const KINDS = {
  commander: [...COMMON, "variadic", "count"],
  yargs: [...COMMON.filter((kind) => kind !== "list"), "variadic", "variadic", "count", "pair"],
  cac: COMMON,
};

export const isFlag = ({ kind }) => ["flag", "negatable", "count"].includes(kind);

/** A command is `{ name, options, parameters, commands }`. Siblings often share an option, and at times only its name. */
export function definition(library, { below, chance, pick, shuffle }) {
  const letters = shuffle([..."abcdefgijkmnop"]);
  const option = (long, nth) => ({ long, short: chance(0.7) ? letters[nth] : undefined, kind: pick(KINDS[library]) });
  const command = (name, free, depth) => {
    const [count, pool] = [1 + below(4), [...shuffle(free.slice(0, 6)), ...free.slice(6)]];
    const options = pool.slice(0, count).map((each) => (chance(0.1) ? { ...each, kind: pick(KINDS[library]) } : each));
    const branches = depth === 0 ? chance(0.6) : depth === 1 && library !== "cac" && name === "remote";
    const names = !branches ? [] : depth === 0 ? ["serve", "build", "remote"].slice(0, 2 + below(2)) : ["add", "drop"];
    return {
      name,
      options,
      parameters: branches ? "none" : pick(["list", "list", "list", "optional", "required", "none"]),
      commands: names.map((each) => command(each, pool.slice(count), depth + 1)),
      fallback: depth === 0 && branches && chance(0.4) ? "serve" : undefined,
    };
  };
  return command("app", shuffle(LONGS).map(option), 0);
}

const ODD_TEXTS = ["", "-", "--", "-5", "7", "true", "false", "a=b", "a b", "/tmp", "build", '"q"', "é", "-z", "--zip"];

/** A line for one of the commands. About one word in ten is odd, misplaced or missing. */
export function line(root, { below, chance, pick, shuffle }) {
  const path = [root];
  while (path.at(-1).commands.length > 0) path.push(pick(path.at(-1).commands));
  const all = path.flatMap(({ options }) => options);
  let serial = 0;
  const text = () => (chance(0.1) ? pick(chance(0.8) ? ODD_TEXTS : all.map(nameOf)) : `w${serial++}`);
  const value = ({ kind }) => (kind === "number" && chance(0.95) ? pick(["3", "10", "-2", "1.5", "0"]) : text());

  function nameOf({ long, short }) {
    if (short && chance(0.4)) return chance(0.05) ? `--${short}` : `-${short}`;
    return `--${chance(0.75) ? long : pick([camel, kebab])(long)}`;
  }

  function use(option) {
    let name = nameOf(option);
    if (chance(option.kind === "negatable" ? 0.6 : isFlag(option) ? 0.15 : 0.01))
      return [`--no-${name.replace(/^-+/, "")}`];
    const others = all.filter((each) => each.short && each !== option && (isFlag(each) || chance(0.1)));
    if (name[1] !== "-" && others.length > 0 && chance(0.4)) name = `-${pick(others).short}${name[1]}`;
    if (isFlag(option)) {
      const said = chance(0.9) ? pick(["true", "false"]) : pick(["0", "1", "yes", ""]);
      return chance(0.8) ? [name] : chance(0.5) ? [`${name}=${said}`] : [name, said];
    }
    if (chance(option.kind === "optional" ? 0.4 : 0.03)) return [name];
    const count = option.kind === "pair" ? 2 : option.kind === "variadic" ? 1 + below(3) : 1;
    const [first, ...more] = Array.from({ length: count }, () => value(option));
    if (chance(0.65)) return [name, first, ...more];
    return [`${name}${name[1] !== "-" && chance(0.5) ? "" : "="}${first}`, ...more];
  }

  // The pieces that follow each command's name.
  const pieces = path.map(() => []);
  path.forEach(({ options }, depth) => {
    for (const option of options) {
      const again = ["list", "variadic", "count"].includes(option.kind) ? 0.4 : 0.08;
      for (let more = chance(0.4); more; more = chance(again)) {
        const early = depth > 0 && chance(0.15);
        pieces[early ? below(depth) : depth + below(path.length - depth)].push(use(option));
      }
    }
  });
  const parameters = { none: 0, optional: below(2), required: 1, list: below(3) }[path.at(-1).parameters];
  for (let count = parameters + (chance(0.03) ? 1 : 0); count > 0; count--) pieces.at(-1).push([text()]);

  const words = path.flatMap(({ name }, depth) => {
    const unnamed = depth === 0 || (path[depth - 1].fallback === name && chance(0.7));
    return [...(unnamed ? [] : [name]), ...shuffle(pieces[depth]).flat()];
  });
  if (chance(0.1)) words.push("--", text(), ...(chance(0.5) ? [nameOf(pick(all))] : []));
  if (chance(0.03)) words.splice(below(words.length + 1), 0, pick(ODD_TEXTS));
  return words;
}
