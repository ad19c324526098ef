import type { Arg } from "../../index.js";
import { bareName, type Command, type Field, type Filling, isOption, suggest } from "../../inside.js";
import { atKey, keyBelongsIn, LOCAL_KEY, LOST_PRECISION, NOT_A_TABLE, setTwice, unknownKey } from "../read/phrases.js";
import { ODD_SPACES } from "./formats.js";
import { byKey, fieldsIn, fieldsOf, isFormer, namesOf, ownFields } from "./names.js";
import { isTable } from "./numbers.js";
import { negatedKey, ODD_SPACE, renamedKey } from "./phrases.js";
import { type ConfigSource, toWords } from "./values.js";

/** Checks every key of a file, and fills the fields of the commands that the line entered. */
export function applyConfig(
  filling: Filling,
  source: ConfigSource,
  data: Record<string, unknown>,
  start: string[],
): void {
  const file = source.name;
  const open = filling.entered.map(() => new Map<Field, (words: Arg[], origin: string) => void>());
  for (const { field, depth, give } of filling.open()) open[depth]?.set(field, give);
  /** `owners` has this command and those above it, if the line entered them all. */
  const visit = (
    table: typeof data,
    command: Command,
    above: Map<string, Field>,
    keys: string[],
    owners?: readonly Command[],
  ): void => {
    const prefix = keys.map((key) => `${key}.`).join("");
    const fields = fieldsIn(command, above);
    const commands = new Map(byKey(command.subcommands));
    const seen = new Map<Field | Command, string>();
    const fills: (() => void)[] = [];

    for (const [key, value] of Object.entries(table)) {
      if (key === "$schema" || filling.isFull()) continue;
      const origin = atKey(file, prefix + key);
      const refuse = (reason: string): void => filling.refuse({ reason, origin });
      const target = (isTable(value) && commands.get(key)) || fields.get(key) || commands.get(key);
      const earlier = target && seen.get(target);
      if (target) seen.set(target, key);
      if (target && isFormer(target, key)) {
        const [name] = namesOf(target).current;
        if (name) filling.warn(`${file}: ${renamedKey(prefix + key, prefix + name)}`);
      }

      if (!target) refuse(above.has(key) ? LOCAL_KEY : explainUnknown(key, prefix, fields, commands));
      else if (earlier) refuse(setTwice(earlier));
      else if (value === null || value === undefined) continue;
      else if ("node" in target) {
        const doubt = (sentence: string): void => filling.warn(`${origin}: ${sentence}`);
        let words = toWords(value, target, source, doubt);
        // The spelling at fault may be that of another key, or in a comment.
        if (!words.ok && words.error === LOST_PRECISION)
          words = toWords(source.spellings.own(value, [...keys, key]), target, source, doubt);
        const give = open[owners?.findLastIndex((owner) => fieldsOf(owner).includes(target)) ?? -1]?.get(target);
        if (!words.ok) refuse(words.error);
        else if (give) fills.push(() => give(words.value, origin));
      } else if (isTable(value)) {
        // The line did not enter it, and it is not worth building only to check its table.
        if (target.config.lazy) continue;
        const child = owners && filling.entered[owners.length];
        visit(
          value,
          target,
          new Map([...above, ...fields]),
          [...keys, key],
          owners && child?.config.name === target.config.name ? [...owners, child] : undefined,
        );
      } else refuse(NOT_A_TABLE);
    }
    // After the inner tables, so that a subcommand's own setting of an inherited option wins.
    for (const apply of fills) apply();
  };
  visit(data, filling.program, new Map(), start, filling.entered.slice(0, 1));
}

function explainUnknown(
  key: string,
  prefix: string,
  fields: Map<string, Field>,
  commands: Map<string, Command>,
): string {
  if (ODD_SPACES.test(key)) return ODD_SPACE;
  const positive = key.replace(/^no(?:[-_]|([A-Z]))/, (_, letter = "") => letter.toLowerCase());
  const negated = fields.get(positive)?.config;
  if (negated && isOption(negated) && negated.negatable && !negated.hidden) return negatedKey(positive);
  const visible = [...fields, ...commands].flatMap(([name, target]) =>
    ("hidden" in target.config && target.config.hidden) || isFormer(target, name) ? [] : name,
  );
  const tablesWith = (command: Command): string[] => {
    const name = bareName(command.config.name);
    if (command.config.hidden || command.config.external) return [];
    if (ownFields(command).some(([own]) => own === key)) return [name];
    return command.subcommands.flatMap(tablesWith).map((below) => `${name}.${below}`);
  };
  const [owner] = [...commands.values()].flatMap(tablesWith);
  return owner ? keyBelongsIn(prefix + owner) : unknownKey(suggest(bareName(key), visible));
}
