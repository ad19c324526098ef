import type { CommandsNode, Field, Node } from "./node.js";

/** The fields and subcommand fields under a node, in the order written. */
export function leaves(node: Node): (Field | CommandsNode)[] {
  return node.node === "field" || node.node === "commands" ? [node] : node.inputs.flatMap(leaves);
}

/** The options and parameters under a node. */
export function fieldsUnder(node: Node): Field[] {
  return leaves(node).filter((leaf) => leaf.node === "field");
}

export function hasCommands(node: Node): boolean {
  return leaves(node).some((leaf) => leaf.node === "commands");
}
