import mri from "mri";

// A bare tokenizer: it has no help and checks nothing.
export function parse(words) {
  return mri(words, {
    alias: { v: "verbose", f: "force", q: "quiet", o: "output", j: "jobs", r: "ratio", t: "tag" },
    boolean: ["verbose", "force", "quiet"],
    string: ["output", "format", "tag"],
    default: { jobs: 1, format: "text" },
  });
}

export function normalise({ verbose, force, quiet = false, output, jobs, ratio, format, tag, _: [target, ...files] }) {
  return { verbose: verbose.length, force, quiet, output, jobs, ratio, format, tags: tag, target, files };
}
