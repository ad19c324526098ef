// Which commands are tools, and which of their fields are inputs.
import type { MarkedCommand } from "../app/shared.js";
import { type Command, envOf, type Field, type toProgram } from "../inside.js";
import { isFixed, layoutOf, PORTABLE, type Table, tableOf } from "./inputs.js";
import * as say from "./phrases.js";

export interface Tool extends Table {
  readonly name: string;
  /** The commands that lead to it, without the root and with its own. */
  readonly route: readonly Command[];
  readonly command: MarkedCommand;
}

const LONGEST_NAME = 128;

/** The tools of a program whose lazy commands are loaded, by name. Throws if one cannot be served. */
export function toolsOf(program: ReturnType<typeof toProgram>): Map<string, Tool> {
  const tools = new Map<string, Tool>();
  const visit = (command: MarkedCommand, route: readonly Command[]): void => {
    if (command.tool) {
      const tool = toTool(command, route, program.config.envPrefix);
      const earlier = tools.get(tool.name);
      if (earlier) throw new TypeError(say.sameName(pathOf(earlier.route), pathOf(route), tool.name));
      tools.set(tool.name, tool);
    }
    for (const child of command.subcommands) visit(child, [...route, child]);
  };
  visit(program, []);
  if (tools.size === 0) throw new TypeError(say.NO_TOOLS);
  return tools;
}

export function pathOf(route: readonly Command[]): string[] {
  return route.map(({ config }) => config.name);
}

function toTool(command: MarkedCommand, route: readonly Command[], envPrefix: string | undefined): Tool {
  const path = pathOf(route);
  const name = path.join("_");
  if (!PORTABLE.test(name) || name.length > LONGEST_NAME) throw new TypeError(say.badName(path, LONGEST_NAME));
  if (command.subcommands.length > 0) throw new TypeError(say.hasSubcommands(path));
  return { ...tableOf(command, path, envPrefix), name, route };
}

/** The fields that a client can give, in any form. One field stands for all of a group's. */
export function offeredBy(table: Table): Set<Field> {
  return new Set([table, ...table.forms].flatMap(({ inputs }) => [...inputs.values()]));
}

/** The required fields on a tool's route that neither an input nor a variable can give. */
export function unreachable(program: Command, tool: Tool): Field[] {
  const offered = new Set([tool, ...tool.groups.values()].flatMap((table) => [...offeredBy(table)]));
  const inCommand = (command: Command): Field[] => {
    const { fields, inSets } = layoutOf(command);
    return fields.flatMap((field) => {
      if (inSets.has(field)) return [];
      const group = command.grammar?.find((each) => each.field === field && each.config.min);
      if (offered.has(field)) return group?.parts.flatMap(inCommand) ?? [];
      return group || (field.config.required && !envOf(field.config, tool.envPrefix) && !isFixed(field)) ? [field] : [];
    });
  };
  return [program, ...tool.route].flatMap(inCommand);
}
