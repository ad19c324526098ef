// A config that 1.0.0 or 1.1.0 saved holds the credentials of its URLs. Without them it reads as today's does.
import type { CliConfig, CommandConfig, RuleConfig } from "../../index.js";
import { label, mask } from "../../inside.js";

/** A copy in which each value that the definition names is masked. */
export function masked(program: CliConfig): CliConfig {
  return { ...maskedCommand(program), builtIns: program.builtIns.map(maskedField) };
}

function maskedCommand<Config extends CommandConfig>(command: Config): Config {
  const { parameters, rules, subcommands, grammar } = command;
  const options = command.options.map(maskedField);
  // After JSON a part has copies of its options. The comparison needs them to be the command's own.
  const maskedPart = (part: CommandConfig): CommandConfig => {
    const names = new Set(part.options.map(label));
    return { ...maskedCommand(part), options: options.filter((option) => names.has(label(option))) };
  };
  return {
    ...command,
    options,
    grammar: grammar?.map((each) => ({ ...each, parts: each.parts.map(maskedPart) })),
    parameters: parameters.map(maskedField),
    rules: rules?.map(maskedRule),
    subcommands: subcommands.map(maskedCommand),
  };
}

function maskedField<Config extends { defaultText?: string; implicitText?: string }>(field: Config): Config {
  const [defaultText, implicitText] = [field.defaultText, field.implicitText].map(
    (text) => text && mask(text, "setting"),
  );
  return { ...field, defaultText, implicitText };
}

function maskedRule(rule: RuleConfig): RuleConfig {
  return { ...rule, text: mask(rule.text, "setting"), parts: rule.parts.map(maskedRule) };
}
