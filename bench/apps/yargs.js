import yargs from "yargs";

// yargs has numbers but no integers, so `jobs` is checked less than elsewhere.
export function parse(words) {
  return yargs(words)
    .scriptName("pack")
    .command("$0 <target> [files..]", "Pack files.", (command) =>
      command
        .positional("target", { type: "string", describe: "What to make." })
        .positional("files", { type: "string", describe: "What to read." }),
    )
    .options({
      verbose: { alias: "v", type: "count", describe: "Say more." },
      force: { alias: "f", type: "boolean", describe: "Overwrite files." },
      quiet: { alias: "q", type: "boolean", describe: "Hide progress." },
      output: { alias: "o", type: "string", demandOption: true, describe: "Where to write." },
      jobs: { alias: "j", type: "number", default: 1, describe: "How many at once." },
      ratio: { alias: "r", type: "number", describe: "Size to aim for." },
      format: { choices: ["text", "json", "yaml"], default: "text", describe: "How to report." },
      tag: { alias: "t", type: "string", array: true, nargs: 1, describe: "A label to add." },
    })
    .version(false)
    .strict()
    .parseSync();
}

export function normalise({ verbose, force, quiet = false, output, jobs, ratio, format, tag, target, files }) {
  return { verbose, force, quiet, output, jobs, ratio, format, tags: tag, target, files };
}
