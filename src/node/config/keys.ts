import { bareName, type Command, type Field, type Filling, isOption, suggest } from "../../inside.js";
import { atKey, keyBelongsIn, localKey, lostPrecision, notATable, setTwice, unknownKey } from "../read/phrases.js";
import { disputes } from "./disputes.js";
import { ODD_SPACES } from "./formats.js";
import { byKey, fieldsIn, fieldsOf, groupOf, isFormer, isListed, namesOf, ownFields, twinsOf } from "./names.js";
import { isTable, type Table } from "./numbers.js";
import { disputed, expectedTables, negatedKey, oddSpace, renamedKey } from "./phrases.js";
import { type ConfigSource, toWords } from "./values.js";

type Open = ReturnType<Filling["open"]>;

/** One table of a file, and the command or group whose fields it sets. */
interface Place {
  /** That command, after those above it. */
  readonly commands: readonly Command[];
  readonly inherited: Map<string, Field>;
  readonly keys: readonly (string | number)[];
  /** The open fields of each of the commands, unless the line did not enter them all. */
  readonly open: readonly Open[] | undefined;
}

/** Checks every key of a file, and fills the fields of the commands that the line entered. */
export function applyConfig(filling: Filling, source: ConfigSource, data: Table, start: string[]): void {
  const file = source.name;
  const everyOpen = filling.open();
  const openAt = (path: readonly string[]): Open => everyOpen.filter((each) => `${each.path}` === `${path}`);

  const visit = (table: Table, place: Place): void => {
    const { commands: line, inherited, keys, open } = place;
    const command = line.at(-1) ?? filling.program;
    const prefix = keys
      .map((key) => (typeof key === "number" ? `[${key}].` : `${key}.`))
      .join("")
      .replaceAll(".[", "[");
    const fields = fieldsIn(command, inherited);
    const commands = new Map(byKey(command.subcommands));
    const seen = new Map<Field | Command, string>();
    const fills: (() => void)[] = [];
    const pathTo = (below: Command): string[] => [...line, below].map(({ config }) => config.name);
    const entered = open ? command.subcommands.filter((each) => filling.isEntered(pathTo(each))) : [];
    for (const { field, keys: at } of entered.length > 1 ? disputes(table, fields, commands, entered) : []) {
      if (everyOpen.some((each) => each.field === field))
        filling.refuse({ reason: disputed(), origin: atKey(file, prefix + at.join(".")) });
    }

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

      if (!target) refuse(inherited.has(key) ? localKey() : explainUnknown(key, prefix, command, fields, commands));
      else if (earlier) refuse(setTwice(earlier));
      else if (value === null || value === undefined) continue;
      else if ("node" in target) fills.push(...read(value, target, { ...place, keys: [...keys, key] }, origin));
      else if (!isTable(value)) refuse(notATable());
      // The line did not enter it, and it is not worth building only to check its table.
      else if (!target.config.lazy) {
        visit(value, {
          commands: [...line, target],
          inherited: new Map([...inherited, ...fields]),
          keys: [...keys, key],
          open: open && entered.includes(target) ? [...open, openAt(pathTo(target))] : undefined,
        });
      }
    }
    // After the inner tables, so that a subcommand's own setting of an inherited option wins.
    for (const apply of fills) apply();
  };

  /** Checks the value of a key, and gives what fills its fields. Forms may each have a parameter of that name. */
  const read = (value: unknown, target: Field, { commands, keys, open }: Place, origin: string): (() => void)[] => {
    const depth = commands.findLastIndex((owner) => fieldsOf(owner).includes(target));
    const openOf = (field: Field): Open => open?.[depth]?.filter((each) => each.field === field) ?? [];
    const group = groupOf(target, commands);
    if (group) {
      const tables: unknown[] = [value].flat();
      if (tables.every(isTable)) return [() => readGroups(tables, group, openOf(target), keys, origin)];
      filling.refuse({ reason: expectedTables(), origin });
      return [];
    }
    const doubt = (sentence: string): void => filling.warn(`${origin}: ${sentence}`);
    const fills: (() => void)[] = [];
    for (const field of twinsOf(target, commands)) {
      let words = toWords(value, field, source, doubt);
      // The spelling at fault may be that of another key, or in a comment.
      if (!words.ok && words.error === lostPrecision())
        words = toWords(source.spellings.own(value, keys.map(String)), field, source, doubt);
      if (!words.ok) {
        filling.refuse({ reason: words.error, origin });
        return [];
      }
      const isOff = value === false && words.value.length === 0;
      for (const { give } of openOf(field)) fills.push(() => give(!isOff && [...words.value], origin));
    }
    return fills;
  };

  const readGroups = (tables: Table[], group: Command, takers: Open, keys: Place["keys"], origin: string): void => {
    const given = takers.map((taker) => taker.giveGroups(tables.length, origin));
    for (const [nth, table] of tables.entries()) {
      const open = [given.flatMap((groups) => groups[nth] ?? [])];
      visit(table, { commands: [group], inherited: new Map(), keys: [...keys, nth], open });
    }
  };

  const { program } = filling;
  visit(data, { commands: [program], inherited: new Map(), keys: start, open: [openAt([program.config.name])] });
}

function explainUnknown(
  key: string,
  prefix: string,
  { grammar = [] }: Command,
  fields: Map<string, Field>,
  commands: Map<string, Command>,
): string {
  if (ODD_SPACES.test(key)) return oddSpace();
  const positive = key.replace(/^no(?:[-_]|([A-Z]))/, (_, letter = "") => letter.toLowerCase());
  const negated = fields.get(positive)?.config;
  if (negated && isOption(negated) && negated.negatable && !negated.hidden) return negatedKey(positive);
  const visible = [...fields, ...commands].flatMap(([name, target]) =>
    ("hidden" in target.config && target.config.hidden) || !isListed(target, name) ? [] : name,
  );
  const tablesWith = (command: Command): string[] => {
    const name = bareName(command.config.name);
    if (command.config.hidden || command.config.external) return [];
    if (ownFields(command).some(([own]) => own === key)) return [name];
    return command.subcommands.flatMap(tablesWith).map((below) => `${name}.${below}`);
  };
  const groups = grammar.flatMap(({ config, parts }) => (config.kind === "many" ? parts : []));
  const [owner] = [...groups, ...commands.values()].flatMap(tablesWith);
  return owner ? keyBelongsIn(prefix + owner) : unknownKey(suggest(bareName(key), visible));
}
