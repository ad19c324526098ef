import { cac } from "cac";

// cac cannot declare a count, a required option, a number, a choice or a parameter's help, and is not charged for them.
export function parse(words) {
  const cli = cac("pack");
  let result;
  cli
    .command("<target> [...files]", "Pack files.")
    .option("-v, --verbose", "Say more.")
    .option("-f, --force", "Overwrite files.")
    .option("-q, --quiet", "Hide progress.")
    .option("-o, --output <dir>", "Where to write.")
    .option("-j, --jobs <n>", "How many at once.", { default: 1 })
    .option("-r, --ratio <n>", "Size to aim for.")
    .option("--format <format>", "How to report.", { default: "text" })
    .option("-t, --tag <tag>", "A label to add.")
    .action((target, files, options) => {
      result = [options, target, files];
    });
  cli.help();
  cli.parse(["node", "pack"].concat(words));
  return result;
}

export function normalise([{ verbose, force, quiet = false, output, jobs, ratio, format, tag }, target, files]) {
  return { verbose: verbose.length, force, quiet, output, jobs, ratio, format, tags: tag, target, files };
}
