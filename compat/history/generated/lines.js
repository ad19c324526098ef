// Whole definitions, with lines and variables.

import { isDeepStrictEqual } from "node:util";
import { finish, parse } from "./build.js";
import { anyDefinition } from "./definitions.js";
import { anyUse } from "./uses.js";
import { mistyped } from "./words.js";

const STRAY = [
  "--",
  "-",
  "",
  "-5",
  "-1e3",
  "x",
  "help",
  "-h",
  "--help",
  "-V",
  "--version",
  "--license",
  "--usage",
  "—all",
  [97, 255],
];

/** One change that the definition did not foresee. What a release took by accident is promised too. */
function disturbed(d, line) {
  const at = d.int(0, line.length);
  const word = line[at] ?? "x";
  return d.pick([
    () => line.toSpliced(at, 0, d.pick(STRAY)),
    () => line.toSpliced(at, 1, d.pick(STRAY)),
    () => line.toSpliced(at, 1),
    () => line.toSpliced(at, 1).toSpliced(d.int(0, line.length), 0, word),
    () => line.toSpliced(d.int(0, line.length), 0, word),
    () => line.toSpliced(at, 1, mistyped(d, word)),
    () => line.toSpliced(at, 1, word.replace(/^-/, "")),
  ])();
}

export const lines = {
  name: "lines",
  runs: 1200,
  floor: 0.5,
  observe: parse,
  generate(d, version) {
    const { definition, async } = anyDefinition(d, version);
    const { line, env } = anyUse(d, definition);
    return { definition, async, env, line: d.chance(0.25) ? disturbed(d, line) : line };
  },
};

function somePath(d, { commands }) {
  if (!commands || d.chance(0.15)) return [];
  const child = d.pick(commands.list);
  const { name, aliases = [] } = child.settings;
  return [d.pick([name.exact ?? name, ...aliases]), ...somePath(d, child)];
}

export const helpLines = {
  name: "help lines",
  runs: 300,
  floor: 0.3,
  observe: parse,
  generate(d, version) {
    const { definition, async } = anyDefinition(d, version, { commandShare: 0.85 });
    const words = d.chance(0.7) ? somePath(d, definition) : anyUse(d, definition).line;
    const more = d.some(0, 1, () => d.pick(["3", "x", "help", "--", "-h"]));
    const asked = d.pick(["help", "help", "--help", "-h"]);
    const at = asked === "help" && d.chance(0.7) ? 0 : d.int(0, words.length);
    return { definition, async, line: [...words.toSpliced(at, 0, asked), ...more] };
  },
};

/** Whether all that a release said is still said. A record may gain members. */
function within(before, after) {
  if (Object(before) !== before || Object(after) !== after) return isDeepStrictEqual(before, after);
  if (Array.isArray(before) && before.length !== after.length) return false;
  return Object.entries(before).every(([key, member]) => within(member, after[key]));
}

export const definitions = {
  name: "definitions",
  runs: 200,
  floor: 0.7,
  same: within,
  generate: anyDefinition,
  observe(library, { definition }) {
    const { config } = library.Cli.assertValid(finish(library, definition));
    // A rule's `text` and a built-in flag's `help` are wording.
    return {
      config: JSON.parse(
        JSON.stringify(config, function (key, value) {
          return key === "text" || (key === "help" && this.role) ? undefined : value;
        }),
      ),
    };
  },
};
