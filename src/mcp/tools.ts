// Which commands are tools, and which of their fields are inputs.
import type { MarkedCommand } from "../app/shared.js";
import { bareName, type Command, type Field, fieldsUnder, isOption, label, type Node, spellingsOf } from "../inside.js";
import * as say from "./phrases.js";

type SetNode = Extract<Node, { node: "set" }>;

export interface Tool {
  readonly name: string;
  /** The commands that lead to it, without the root and with its own. */
  readonly route: readonly Command[];
  readonly command: MarkedCommand;
  readonly inputs: ReadonlyMap<string, Field>;
  /** Its option sets, but for those inside others. */
  readonly sets: readonly SetNode[];
  /** The fields that are in an option set. */
  readonly inSets: ReadonlySet<Field>;
}

// The protocol sets the rule for names. For keys it has none, but the APIs of models do.
const PORTABLE = /^[\w.-]+$/;
const LONGEST_NAME = 128;
const LONGEST_KEY = 64;

/** The tools of a program whose lazy commands are loaded, by name. Throws if one cannot be served. */
export function toolsOf(program: Command): Map<string, Tool> {
  const tools = new Map<string, Tool>();
  const visit = (command: MarkedCommand, route: readonly Command[]): void => {
    if (command.tool) {
      const tool = toTool(command, route);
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

/** Whether a field is a word that every line must have, and so says nothing. */
export function isFixed({ config }: Field): boolean {
  return config.kind === "keyword";
}

function toTool(command: MarkedCommand, route: readonly Command[]): Tool {
  const path = pathOf(route);
  const name = path.join("_");
  if (!PORTABLE.test(name) || name.length > LONGEST_NAME) throw new TypeError(say.badName(path, LONGEST_NAME));
  if (command.subcommands.length > 0) throw new TypeError(say.hasSubcommands(path));

  const inputs = new Map<string, Field>();
  for (const field of fieldsUnder(command.body)) {
    const { config } = field;
    if (config.secret || (isOption(config) && config.hidden) || isFixed(field)) continue;
    const { long, listed } = isOption(config) ? spellingsOf(config) : { long: [config.name], listed: [] };
    const key = bareName(`${long[0] ?? listed[0]}`);
    const earlier = inputs.get(key);
    if (earlier) throw new TypeError(say.sameKey(path, label(earlier.config), label(config), key));
    if (!PORTABLE.test(key) || key.length > LONGEST_KEY)
      throw new TypeError(say.badKey(path, label(config), LONGEST_KEY));
    inputs.set(key, field);
  }
  return { name, route, command, inputs, sets: setsUnder(command.body), inSets: fieldsInSets(command.body) };
}

function setsUnder(node: Node): SetNode[] {
  if (node.node === "set") return [node];
  return "inputs" in node ? node.inputs.flatMap(setsUnder) : [];
}

function fieldsInSets(body: Node): Set<Field> {
  return new Set(setsUnder(body).flatMap((set) => fieldsUnder(set)));
}

/** The required fields on a tool's route that neither an input nor a variable can give. */
export function unreachable(program: Command, { route, inputs }: Tool): Field[] {
  const offered = new Set(inputs.values());
  return [program, ...route].flatMap(({ body }) => {
    const inSets = fieldsInSets(body);
    return fieldsUnder(body).filter(
      (field) =>
        field.config.required && !field.config.env && !isFixed(field) && !offered.has(field) && !inSets.has(field),
    );
  });
}
