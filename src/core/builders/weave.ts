import type { Action, AnyBuilder, CliBuilder, GetOptionsAction, Source } from "../model/builder.js";
import { isBuilder, toBuilder } from "../model/casts.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { label } from "../model/names.js";
import type { Node } from "../model/node.js";
import { ok, type Result } from "../model/result.js";
import { leaves } from "../model/tree.js";
import type { CheckedGroups } from "../model/type-state/checked-groups.js";
import type { Members, Restored } from "../model/type-state/groups.js";
import type { InlineArguments } from "../model/type-state/inline.js";
import type { FromOf, OrderMistake, ToOf } from "../model/type-state/order.js";
import type { Unless } from "../model/type-state/verdict.js";
import type { Woven } from "../model/type-state/woven.js";
import { KEY_IS_NUMBER, KEY_TWICE, NO_KEY, ONE_FIELD } from "../text/phrases/definition.js";
import { toNode } from "./unwrap.js";

/**
 * Merges groups of fields into one flat record. Options come first, then one subcommand field, then single
 * parameters, then one list parameter, each sort in a group of its own.
 *
 * @example Cli.weave({ force: Opt.flag({ short: "f" }) }, { files: Param.strList({ name: "files" }) })
 */
export function weave<Groups extends object[], Filled extends unknown[] = Groups, Here = unknown>(
  ...groups: InlineArguments<CheckedGroups<Groups, Filled>, Here>
): CliBuilder<
  Woven<Restored<Groups, Filled>>,
  GetOptionsAction | FromOf<Members<Restored<Groups, Filled>[number]>>,
  ToOf<Members<Restored<Groups, Filled>[number]>>
> {
  return toBuilder(recordNode(groups));
}

/** Each group is a builder, or a record of them. */
export function recordNode(groups: readonly object[]): Node {
  const keys: (string | undefined)[] = [];
  const inputs: Node[] = [];
  for (const group of groups) {
    if (isBuilder(group)) {
      keys.push(undefined);
      inputs.push(toNode(group));
    } else {
      for (const key of Object.keys(group)) {
        keys.push(key);
        inputs.push(toNode(Reflect.get(group, key), key));
      }
    }
  }
  return { node: "record", keys, inputs, mistake: keyMistake(keys, inputs, new Set()) };
}

/** What the types say of field names, for callers without them. */
function keyMistake(
  keys: readonly (string | undefined)[],
  inputs: readonly Node[],
  taken: Set<string>,
): DefinitionMistake | undefined {
  let position = 0;
  for (const input of inputs) {
    const key = keys[position++];
    if (key !== undefined) {
      if (taken.has(key)) return settingMistake(`"${key}"`, KEY_TWICE);
      if (isWholeNumber(key)) return settingMistake(`"${key}"`, KEY_IS_NUMBER);
      taken.add(key);
    } else if (input.node === "field") return settingMistake(label(input.config), NO_KEY);
    else if (input.node === "record") {
      const mistake = keyMistake(input.keys, input.inputs, taken);
      if (mistake) return mistake;
    }
  }
  return undefined;
}

/** A node whose value is `f` of the inputs' values. */
export function mapNode<Values extends unknown[]>(inputs: readonly Node[], f: (...values: Values) => unknown): Node {
  return { node: "map", inputs, apply: (...values: Values) => ok(f(...values)) };
}

/** `Right`, or a sentence if it cannot follow `Left`. */
export type CheckedNext<Left, Right> = Unless<OrderMistake<Left, Right>, Right>;

/** Joins two builders with a function, with the same order check as `weave`. */
export function combine<Left extends AnyBuilder, Right extends AnyBuilder, T>(
  left: Left,
  right: CheckedNext<Left, Right>,
  f: (left: Left["~value"], right: Right["~value"]) => T,
): CliBuilder<T, GetOptionsAction | FromOf<Left | Right>, ToOf<Left | Right>> {
  return toBuilder(mapNode([toNode(left), toNode(right)], f));
}

/** Changes a builder's value. `f` runs only when the whole line is right. */
export function map<A, From extends Action, To extends Action, B>(
  builder: CliBuilder<A, From, To>,
  f: (value: A) => B,
): CliBuilder<B, From, To> {
  return toBuilder(mapNode([toNode(builder)], f));
}

/**
 * Changes a builder's value, or rejects it with a sentence for the user.
 *
 * @example Cli.tryMap(range, (r) => (r.from <= r.to ? Result.ok(r) : Result.err("--from must not exceed --to.")))
 */
export function tryMap<A, From extends Action, To extends Action, B>(
  builder: CliBuilder<A, From, To>,
  f: (value: A) => Result<B, string>,
): CliBuilder<B, From, To> {
  return toBuilder({ node: "map", inputs: [toNode(builder)], apply: f });
}

/** A builder that consumes nothing and yields `value`. It may stand anywhere. */
export function constant<const T>(value: T): CliBuilder<T, Action, GetOptionsAction> {
  return toBuilder(mapNode([], () => value));
}

/** Pairs the value of one option or parameter with where it came from. */
export function withSource<T, From extends Action, To extends Action>(
  builder: CliBuilder<T, From, To>,
): CliBuilder<{ value: T; source: Source }, From, To> {
  return toBuilder(sourceNode(toNode(builder), false));
}

/** `withSource`, and also the variable, the key or the file and line, as messages name them, if there is one. */
export function withOrigin<T, From extends Action, To extends Action>(
  builder: CliBuilder<T, From, To>,
): CliBuilder<{ value: T; source: Source; origin: string | undefined }, From, To> {
  return toBuilder(sourceNode(toNode(builder), true));
}

function sourceNode(input: Node, withOrigin: boolean): Node {
  const found = leaves(input).filter((leaf) => leaf.node !== "field" || leaf.config.kind !== "keyword");
  const mistake =
    found.length === 1 && found[0]?.node === "field"
      ? undefined
      : settingMistake(withOrigin ? "Cli.withOrigin" : "Cli.withSource", ONE_FIELD);
  return { node: "source", inputs: [input], withOrigin, mistake };
}

/** `Number` rules out the usual key, which saves a start the 0.1 ms of compiling the pattern. */
function isWholeNumber(key: string): boolean {
  return key < "A" && /^\d+$/.test(key);
}
