// A large CLI as plain data. No two commands or options share a name, so that no cache keyed by name, in a library or
// in the compiler, does better than it would on a real program.

const list = (text) => text.split(" ");
const verbs = list(
  "create delete list show update start stop copy move watch import export verify sync lock unlock attach detach backup restore",
);
const resources = list(
  "bucket cluster image volume network user role secret queue topic table index job route zone domain policy token snapshot function gateway project record stream alarm",
);
const kinds = {
  flag: list("enabled strict cached public"),
  text: list("name owner region path"),
  integer: list("timeout retries limit port"),
  choice: list("level priority tier quality"),
  list: list("label include exclude header"),
};

export const choices = ["low", "normal", "high"];

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Up to 500 commands of 20 options: four of each kind, of which the first has a short name. */
export function commands(count) {
  const all = Array.from({ length: count }, (_, i) => {
    const verb = verbs[i % verbs.length];
    const resource = resources[Math.floor(i / verbs.length)];
    const options = Object.entries(kinds).flatMap(([kind, nouns]) =>
      nouns.map((noun, place) => {
        const long = `${resource}-${verb}-${noun}`;
        const short = place === 0 ? kind[0] : undefined;
        return { kind, long, short, key: camel(long), help: `The ${noun} setting of the ${resource} to ${verb}.` };
      }),
    );
    return { name: `${verb}-${resource}`, help: `Run ${verb} on a ${resource}.`, options };
  });
  // Flat strings, as a program's literals are.
  return JSON.parse(JSON.stringify(all));
}

const uses = {
  flag: { words: [], given: true, absent: false },
  text: { words: ["ada"], given: "ada", absent: undefined },
  integer: { words: ["30"], given: 30, absent: 1 },
  choice: { words: ["high"], given: "high", absent: "normal" },
  list: { words: ["red"], given: ["red"], absent: [] },
};

/** A line that gives the command one option of each kind, and what it means. */
export function call({ name, options }) {
  const words = options.filter(({ short }) => short).flatMap(({ long, kind }) => [`--${long}`, ...uses[kind].words]);
  const values = options.map(({ short, kind }) => uses[kind][short ? "given" : "absent"]);
  return { words: [name, ...words], expected: { name, values } };
}

/** A result in the shape of `expected`. Some libraries leave out an absent flag or list. */
export function normalise({ name, args }, { options }) {
  const empty = { flag: false, list: [] };
  return { name, values: options.map(({ key, kind }) => args[key] ?? empty[kind]) };
}
