import { object } from "@optique/core/constructs";
import { runParser } from "@optique/core/facade";
import { message } from "@optique/core/message";
import { map, multiple, optional, withDefault } from "@optique/core/modifiers";
import { argument, flag, option } from "@optique/core/primitives";
import { choice, float, integer, string } from "@optique/core/valueparser";

export function parse(words) {
  const parser = object({
    verbose: map(multiple(flag("-v", "--verbose", { description: message`Say more.` })), (uses) => uses.length),
    force: option("-f", "--force", { description: message`Overwrite files.` }),
    quiet: option("-q", "--quiet", { description: message`Hide progress.` }),
    output: option("-o", "--output", string(), { description: message`Where to write.` }),
    jobs: withDefault(option("-j", "--jobs", integer(), { description: message`How many at once.` }), 1),
    ratio: optional(option("-r", "--ratio", float(), { description: message`Size to aim for.` })),
    format: withDefault(
      option("--format", choice(["text", "json", "yaml"]), { description: message`How to report.` }),
      "text",
    ),
    tags: multiple(option("-t", "--tag", string(), { description: message`A label to add.` })),
    target: argument(string({ metavar: "TARGET" }), { description: message`What to make.` }),
    files: multiple(argument(string({ metavar: "FILES" }), { description: message`What to read.` })),
  });
  return runParser(parser, "pack", words, { brief: message`Pack files.`, help: { option: true } });
}

export const normalise = (result) => result;
