import {
  type Command,
  commandSpellings,
  type Field,
  type Frame,
  fill,
  isFull,
  isOption,
  longNames,
  type Scan,
  suggest,
} from "../inside.js";
import { isTable, type Spellings, toWords } from "./config-values.js";
import { atKey, keyBelongsIn, NOT_A_TABLE, setTwice, unknownKey } from "./phrases.js";
import { failSource } from "./read.js";

/** The three ways to write a kebab-case name as a key. */
function keysOf(name: string): string[] {
  return [name, name.replaceAll("-", "_"), name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())];
}

/** The fields of one command by key. An option wins over a parameter of the same name. */
function ownFields({ options, parameters, rest }: Pick<Command, "options" | "parameters" | "rest">): [string, Field][] {
  const fields: Field[] = [...parameters, ...(rest ? [rest] : []), ...options];
  return fields.flatMap((field) => {
    const { config } = field;
    const names = isOption(config) ? longNames(config) : config.kind === "keyword" ? [] : [config.name];
    return names.flatMap(keysOf).map((key): [string, Field] => [key, field]);
  });
}

/** Checks every key of a file, and fills the fields of the commands that the line entered. */
export function applyConfig(scan: Scan, file: string, data: Record<string, unknown>, spellings: Spellings): void {
  /** `owners` has the frames of this command and those above it, if the line entered them all. */
  const visit = (
    table: typeof data,
    command: Command,
    above: Map<string, Field>,
    prefix: string,
    owners?: Frame[],
  ): void => {
    const fields = new Map([...above, ...ownFields(command)]);
    const commands = new Map(
      command.subcommands.flatMap((each) =>
        commandSpellings(each.config)
          .flatMap(keysOf)
          .map((key) => [key, each] as const),
      ),
    );
    const seen = new Map<Field | Command, string>();
    const fills: (() => void)[] = [];

    for (const [key, value] of Object.entries(table)) {
      if (key === "$schema" || isFull(scan)) continue;
      const origin = atKey(file, prefix + key);
      const refuse = (reason: string): void => failSource(scan, origin, { reason }, undefined);
      const target = (isTable(value) && commands.get(key)) || fields.get(key) || commands.get(key);
      const earlier = target && seen.get(target);
      if (target) seen.set(target, key);

      if (!target) refuse(explainUnknown(key, prefix, fields, commands));
      else if (earlier) refuse(setTwice(earlier));
      else if (value === null || value === undefined) continue;
      else if ("node" in target) {
        const words = toWords(value, target, spellings);
        const slot = owners?.findLast((frame) => frame.slots.has(target))?.slots.get(target);
        if (!words.ok) refuse(words.error);
        else if (slot) fills.push(() => fill(slot, "config", origin, words.value));
      } else if (isTable(value)) {
        const child = owners?.at(-1)?.child;
        visit(
          value,
          target,
          fields,
          `${prefix}${key}.`,
          owners && child?.command === target ? [...owners, child] : undefined,
        );
      } else refuse(NOT_A_TABLE);
    }
    // After the inner tables, so that a subcommand's own setting of an inherited option wins.
    for (const apply of fills) apply();
  };
  visit(data, scan.input.program, new Map(), "", [scan.found.root]);
}

function explainUnknown(
  key: string,
  prefix: string,
  fields: Map<string, Field>,
  commands: Map<string, Command>,
): string {
  const visible = [...fields, ...commands].flatMap(([name, { config }]) =>
    "hidden" in config && config.hidden ? [] : name,
  );
  const tablesWith = ({ config, subcommands, ...rest }: Command): string[] =>
    config.hidden
      ? []
      : ownFields(rest).some(([name]) => name === key)
        ? [config.name]
        : subcommands.flatMap(tablesWith).map((below) => `${config.name}.${below}`);
  const [owner] = [...commands.values()].flatMap(tablesWith);
  return owner ? keyBelongsIn(prefix + owner) : unknownKey(suggest(key.replace(/^-+/, ""), visible));
}
