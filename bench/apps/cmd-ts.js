import {
  array,
  command,
  extendType,
  flag,
  multiflag,
  multioption,
  number,
  oneOf,
  option,
  optional,
  positional,
  restPositionals,
  run,
  string,
} from "cmd-ts";

export function parse(words) {
  const count = { from: async (uses) => uses.length };
  const integer = extendType(number, async (value) => {
    if (!Number.isInteger(value)) throw new Error("Not an integer.");
    return value;
  });
  const app = command({
    name: "pack",
    description: "Pack files.",
    args: {
      verbose: multiflag({ short: "v", long: "verbose", type: count, description: "Say more." }),
      force: flag({ short: "f", long: "force", description: "Overwrite files." }),
      quiet: flag({ short: "q", long: "quiet", description: "Hide progress." }),
      output: option({ short: "o", long: "output", type: string, description: "Where to write." }),
      jobs: option({
        short: "j",
        long: "jobs",
        type: integer,
        defaultValue: () => 1,
        description: "How many at once.",
      }),
      ratio: option({ short: "r", long: "ratio", type: optional(number), description: "Size to aim for." }),
      format: option({
        long: "format",
        type: oneOf(["text", "json", "yaml"]),
        defaultValue: () => "text",
        description: "How to report.",
      }),
      tags: multioption({ short: "t", long: "tag", type: array(string), description: "A label to add." }),
      target: positional({ displayName: "target", type: string, description: "What to make." }),
      files: restPositionals({ displayName: "files", type: string, description: "What to read." }),
    },
    handler: (args) => args,
  });
  return run(app, words);
}

export const normalise = (result) => result;
