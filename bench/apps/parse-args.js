import { parseArgs } from "node:util";

// A bare tokenizer: it has no help, and leaves every value as text.
export function parse(words) {
  return parseArgs({
    args: words,
    allowPositionals: true,
    options: {
      verbose: { type: "boolean", short: "v", multiple: true },
      force: { type: "boolean", short: "f" },
      quiet: { type: "boolean", short: "q", default: false },
      output: { type: "string", short: "o" },
      jobs: { type: "string", short: "j", default: "1" },
      ratio: { type: "string", short: "r" },
      format: { type: "string", default: "text" },
      tag: { type: "string", short: "t", multiple: true },
    },
  });
}

export function normalise({ values: { verbose, jobs, ratio, tag, ...options }, positionals: [target, ...files] }) {
  return { ...options, verbose: verbose.length, jobs: Number(jobs), ratio: Number(ratio), tags: tag, target, files };
}
