// Which key of a config file means which field or subcommand.
import type { CommandConfig } from "../../index.js";
import { bareName, type Command, type Field, isOption, label, spellingsOf } from "../../inside.js";

/** The three ways to write a kebab-case name as a key. */
function keysOf(name: string): string[] {
  return [name, name.replaceAll("-", "_"), name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())];
}

/** The names that a config has for a field or a subcommand, without their prefixes. */
export function namesOf({ config }: { config: Field["config"] | CommandConfig }): {
  current: string[];
  former: string[];
  unlisted?: string[];
} {
  if ("kind" in config && !isOption(config)) {
    return { current: config.kind === "keyword" || config.beforeCommand ? [] : [bareName(config.name)], former: [] };
  }
  const { long, short, former, current, accepted } = spellingsOf(
    "negatable" in config ? { ...config, negatable: false } : config,
  );
  const keys = (names: string[]): string[] => names.filter((name) => !short.includes(name)).map(bareName);
  const unlisted = accepted.filter((name) => !current.includes(name) && !former.includes(name));
  return { current: long.map(bareName), former: keys(former), unlisted: keys(unlisted) };
}

export function isFormer(target: Field | Command, key: string): boolean {
  return namesOf(target).former.flatMap(keysOf).includes(key) && !isListed(target, key);
}

export function isListed(target: Field | Command, key: string): boolean {
  return namesOf(target).current.flatMap(keysOf).includes(key);
}

/** Later entries win: a current name over a former one, and a name as it is over another's other form. */
export function byKey<T extends Field | Command>(targets: readonly T[]): [string, T][] {
  const entries = (keys: (target: T) => string[]): [string, T][] =>
    targets.flatMap((target) => keys(target).map((key): [string, T] => [key, target]));
  return [
    ...entries((target) => namesOf(target).former.flatMap(keysOf)),
    ...entries((target) => namesOf(target).unlisted?.flatMap(keysOf) ?? []),
    ...entries((target) => namesOf(target).current.flatMap(keysOf)),
    ...entries((target) => namesOf(target).current),
  ];
}

/** The fields of one command, the options last. A form's are among them, and one field stands for all of a group's. */
export function fieldsOf({ options, parameters, rest, unknown, grammar = [] }: Command): Field[] {
  const grouped = grammar.flatMap(({ config, parts }) =>
    config.kind === "many" ? parts.flatMap((part) => part.options) : [],
  );
  return [
    ...parameters.filter(({ config }) => !config.collects),
    ...grammar.flatMap(({ config, parts, field }) =>
      config.kind === "many" && field.node === "field" ? field : parts.flatMap((part) => part.parameters),
    ),
    ...(rest ? [rest] : []),
    ...(unknown ? [unknown] : []),
    ...options.filter((option) => !grouped.includes(option)),
  ];
}

/** The group that a field stands for, in the nearest of some commands that has it. */
export function groupOf(field: Field, commands: readonly Command[]): Command | undefined {
  return commands.flatMap(({ grammar = [] }) => grammar).find((node) => node.field === field)?.parts[0];
}

/** A field and those that share its key, in the nearest of some commands that has it: forms may each have such a parameter. */
export function twinsOf(field: Field, commands: readonly Command[]): Field[] {
  const owner = commands.findLast((each) => fieldsOf(each).includes(field));
  const isTwin = ({ config }: Field): boolean => !isOption(config) && label(config) === label(field.config);
  return [...new Set([field, ...(owner?.grammar ? fieldsOf(owner).filter(isTwin) : [])])];
}

/** The fields of one command by key. An option wins over a parameter of the same name. */
export function ownFields(command: Command): [string, Field][] {
  return byKey(fieldsOf(command));
}

/** The fields that a command's table can set: its own, and those of `above` that are not local. */
export function fieldsIn(command: Command, above: ReadonlyMap<string, Field>): Map<string, Field> {
  const inherited = [...above].filter(([, { config }]) => !(isOption(config) && config.local));
  return new Map([...inherited, ...ownFields(command)]);
}
