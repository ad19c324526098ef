import { Command, InvalidArgumentError, Option } from "commander";

function integer(text) {
  const value = Number(text);
  if (!Number.isInteger(value)) throw new InvalidArgumentError("Not an integer.");
  return value;
}

function float(text) {
  const value = Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError("Not a number.");
  return value;
}

export function parse(words) {
  const program = new Command("pack")
    .description("Pack files.")
    .option("-v, --verbose", "Say more.", (_, count) => count + 1, 0)
    .option("-f, --force", "Overwrite files.")
    .option("-q, --quiet", "Hide progress.")
    .requiredOption("-o, --output <dir>", "Where to write.")
    .option("-j, --jobs <n>", "How many at once.", integer, 1)
    .option("-r, --ratio <n>", "Size to aim for.", float)
    .addOption(new Option("--format <format>", "How to report.").choices(["text", "json", "yaml"]).default("text"))
    .option("-t, --tag <tag>", "A label to add.", (tag, tags) => tags.concat([tag]), [])
    .argument("<target>", "What to make.")
    .argument("[files...]", "What to read.")
    .parse(words, { from: "user" });
  return [program.opts(), program.processedArgs];
}

export const normalise = ([{ tag, quiet = false, ...options }, [target, files]]) => ({
  ...options,
  quiet,
  tags: tag,
  target,
  files,
});
