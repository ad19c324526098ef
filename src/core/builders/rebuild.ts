import type { Condition, Field, Node } from "../model/node.js";
import { changed } from "../model/traits.js";

/** A copy of a tree in which each field's config has some members changed. Builders are shared, so none is touched. */
export function withConfig(root: Node, changes: Partial<Pick<Field["config"], "required">> & Marks): Node {
  const copies = new Map<Node, Node>();
  const copyOf = (node: Node): Node => copies.get(node) ?? node;
  // A rule knows the fields that it was written for, and must be answered from their copies.
  const redirect = (rule: Condition): Condition => ({
    ...rule,
    subject: rule.subject && copyOf(rule.subject),
    holds: (line) =>
      rule.holds({ given: (node) => line.given(copyOf(node)), value: (node) => line.value(copyOf(node)) }),
  });
  const visit = (node: Node): Node => {
    if (node.node === "commands") return node;
    const copy =
      node.node === "field"
        ? { ...node, config: changed(node.config, changes) }
        : { ...node, inputs: node.inputs.map(visit) };
    if (copy.node === "rules") copy.rules = copy.rules.map(redirect);
    copies.set(node, copy);
    return copy;
  };
  return visit(root);
}

type Marks =
  | { readonly sequenced: true }
  | { readonly beforeCommand: true }
  | { readonly yields: true }
  | { readonly negatable: true; readonly orFalse: true };
