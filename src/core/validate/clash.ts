import type { OptionConfig } from "../model/config.js";
import type { ClashingField, CliValidationErr } from "../model/errors.js";
import { acceptedSpellings, isOption, label } from "../model/names.js";
import type { Command, Node, Program } from "../model/node.js";
import { both } from "../text/phrases/definition.js";

/** Adds the two fields to a clash of names. A config has no keys, so they are looked up once there is a clash. */
export function withFields(error: CliValidationErr, program: Program): CliValidationErr {
  if (error.kind !== "OverlappingOptionNames") return error;
  const fields: ClashingField[] = [];
  const add = (option: OptionConfig, keys: readonly string[], depth: number): void => {
    const field = { option: label(option), keys, subcommandPath: error.subcommandPath.slice(0, depth) };
    for (const name of acceptedSpellings(option)) if (name === error.name) fields.push(field);
  };
  const visit = (node: Node, keys: readonly string[], depth: number): void => {
    if (node.node === "commands") return;
    if (node.node === "field") {
      if (isOption(node.config)) add(node.config, keys, depth);
      return;
    }
    const own =
      node.node === "record" || node.node === "sequence" || (node.node === "set" && node.kind !== "together")
        ? node.keys
        : [];
    for (const [at, input] of node.inputs.entries()) visit(input, keys.concat(own[at] ?? []), depth);
  };

  for (const option of program.config.builtIns) add(option, [], 1);
  let command: Command | undefined = program;
  for (let depth = 1; command; depth++) {
    visit(command.body, [], depth);
    command = command.subcommands.find(({ config }) => config.name === error.subcommandPath[depth]);
  }
  // Those further up may share the name by right, through `local` or `shadows`.
  const at = fields.findLastIndex((field, next) => both(fields[next - 1]?.option ?? "", field.option) === error.detail);
  const [first, second] = at > 0 ? fields.slice(at - 1) : [];
  // One option that repeats a name of its own is not two fields.
  const value = second && (first === second ? [first] : [first, second]);
  // Not enumerable, so that the error stays equal to the one that `Validate.validateCli` gives.
  return Object.defineProperty(error, "fields", { value });
}
