// The commands of a chain share one value of each option that they inherit, so their tables must agree on it.
import type { Command, Field } from "../../inside.js";
import { fieldsIn } from "./names.js";
import { isTable, type Table } from "./numbers.js";

/** For each of `fields` on which the tables of `entered` differ, the keys that lead from `table` to one that sets it. */
export function disputes(
  table: Table,
  fields: ReadonlyMap<string, Field>,
  commands: ReadonlyMap<string, Command>,
  entered: readonly Command[],
): { field: Field; keys: string[] }[] {
  const setting = (field: Field, within: Table, names: typeof fields): [string, unknown] | undefined =>
    Object.entries(within).find(([key, value]) => names.get(key) === field && value !== null);
  const below = entered.map((command) => {
    const [name = "", own] = Object.entries(table).find(([key]) => commands.get(key) === command) ?? [];
    return { name, own: isTable(own) ? own : {}, names: fieldsIn(command, fields) };
  });
  const { isDeepStrictEqual } = process.getBuiltinModule("node:util");
  return [...new Set(fields.values())].flatMap((field) => {
    const shared = setting(field, table, fields)?.[1];
    const said = below
      .filter(({ names }) => [...names.values()].includes(field))
      .map(({ name, own, names }) => {
        const [key, value = shared] = setting(field, own, names) ?? [];
        return { keys: key === undefined ? undefined : [name, key], value };
      });
    const keys = said.find((each) => each.keys)?.keys;
    return keys && said.some(({ value }) => !isDeepStrictEqual(value, said[0]?.value)) ? { field, keys } : [];
  });
}
