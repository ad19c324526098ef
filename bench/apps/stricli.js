import { buildApplication, buildCommand, numberParser, run } from "@stricli/core";

function integer(text) {
  const value = numberParser(text);
  if (!Number.isInteger(value)) throw new SyntaxError("Not an integer.");
  return value;
}

// stricli has a tuple of parameters or a list, but not both, so the target is the first of the list.
export async function parse(words) {
  let result;
  const command = buildCommand({
    func(flags, ...parameters) {
      result = [flags, parameters];
    },
    parameters: {
      flags: {
        verbose: { kind: "counter", brief: "Say more." },
        force: { kind: "boolean", brief: "Overwrite files." },
        quiet: { kind: "boolean", brief: "Hide progress." },
        output: { kind: "parsed", parse: String, brief: "Where to write." },
        jobs: { kind: "parsed", parse: integer, default: "1", brief: "How many at once." },
        ratio: { kind: "parsed", parse: numberParser, optional: true, brief: "Size to aim for." },
        format: { kind: "enum", values: ["text", "json", "yaml"], default: "text", brief: "How to report." },
        tag: { kind: "parsed", parse: String, variadic: true, optional: true, brief: "A label to add." },
      },
      aliases: { v: "verbose", f: "force", q: "quiet", o: "output", j: "jobs", r: "ratio", t: "tag" },
      positional: {
        kind: "array",
        minimum: 1,
        parameter: { parse: String, brief: "What to make, then what to read." },
      },
    },
    docs: { brief: "Pack files." },
  });
  await run(buildApplication(command, { name: "pack" }), words, { process });
  return result;
}

export const normalise = ([{ tag, ...flags }, [target, ...files]]) => ({ ...flags, tags: tag, target, files });
