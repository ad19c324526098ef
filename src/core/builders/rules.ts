import type { Action, CliBuilder, FieldRef, RuleCondition } from "../model/builder.js";
import { promised, toBuilder } from "../model/casts.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { label } from "../model/names.js";
import type { Condition, Node } from "../model/node.js";
import { leaves } from "../model/tree.js";
import { listOf } from "../text/list.js";
import { NOT_A_FIELD } from "../text/phrases/definition.js";
import { required } from "../text/phrases/rules.js";
import { keep } from "../text/voice.js";
import { toCondition, toNode } from "./unwrap.js";

/**
 * Adds rules between the fields of a woven builder. `f.name` means that a field is given, by any source but a default.
 *
 * @example Cli.rules(fields, (f) => [Rule.requires(f.user, f.key), Rule.conflicts(f.quiet, f.verbose)])
 */
export function rules<T, From extends Action, To extends Action>(
  builder: CliBuilder<T, From, To>,
  define: (fields: { readonly [K in keyof T]-?: FieldRef<T[K]> }) => readonly RuleCondition[],
): CliBuilder<T, From, To> {
  const node = toNode(builder);
  let mistake: DefinitionMistake | undefined;
  const get = (_: object, key: string): Condition => {
    const field = fieldNamed(node, key);
    if (!field) mistake ??= settingMistake(`"${String(key)}"`, NOT_A_FIELD);
    return given(field ?? node);
  };
  const conditions = [define(promised(new Proxy({}, { get })))].flat().map(toCondition);
  return toBuilder({ node: "rules", inputs: [node], rules: conditions, mistake });
}

export function fieldNamed(node: Node, key: string): Node | undefined {
  if (node.node !== "record" && node.node !== "rules") return undefined;
  for (const [position, input] of node.inputs.entries()) {
    const own = node.node === "record" ? node.keys[position] : undefined;
    const found = own === undefined ? fieldNamed(input, key) : own === key && input;
    if (found) return found;
  }
  return undefined;
}

function given(subject: Node): Condition {
  const fields = leaves(subject).map((leaf) => (leaf.node === "field" ? label(leaf.config) : "<command>"));
  const name = (): string => listOf(fields, "or");
  return {
    config: { kind: "given", text: keep(() => required(name())), fields, parts: [] },
    name,
    subject,
    holds: (view) => view.given(subject),
  };
}
