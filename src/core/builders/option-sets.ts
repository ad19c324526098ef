import type { AnyBuilder, CliBuilder, GetOptionsAction } from "../model/builder.js";
import type { OptionSetConfig } from "../model/config.js";
import { settingMistake } from "../model/mistake.js";
import { isOption, label } from "../model/names.js";
import type { Node, SequenceNode, SetNode } from "../model/node.js";
import { leaves } from "../model/tree.js";
import type { FieldsMistake } from "../model/type-state/checked-groups.js";
import type { Members, ValueOf } from "../model/type-state/groups.js";
import type { Reached } from "../model/type-state/order.js";
import type { Either, Unless } from "../model/type-state/verdict.js";
import { ONE_USE, ONE_VALUED, ONLY_OPTIONS } from "../text/phrases/definition.js";
import { hasDefault } from "./fields/field.js";
import { withConfig } from "./rebuild.js";
import { toNode } from "./unwrap.js";

/** The sentence for builders that hold more than options, or `never`. */
type OnlyOptions<B> =
  Reached<B> extends GetOptionsAction
    ? never
    : "A member of this set holds only options. Move the subcommand or parameter out of it.";

/** The members, or a sentence if one holds more than options. */
export type CheckedMembers<Record> = Unless<Either<FieldsMistake<Record>, OnlyOptions<Members<Record>>>, Record>;

/** The builder, or a sentence if it holds more than options. */
export type CheckedOptions<Builder> = Unless<OnlyOptions<Builder>, Builder>;

/** What `Opt.oneOf` parses to. */
export type OneOf<Members extends object> = Members extends unknown
  ? {
      [Name in keyof Members & string]: [Members[Name]] extends [undefined]
        ? never
        : { name: Name; value: ValueOf<Members[Name]> };
    }[keyof Members & string]
  : never;

/** The functions of `Opt` that tie options to each other. */
export interface OptionSets {
  /**
   * Exactly one of several options, or of several woven groups of options.
   *
   * @example Opt.oneOf({ json: Opt.flag({ long: "json" }), template: Opt.str({ long: "template" }) })
   */
  oneOf<Members extends object>(
    members: CheckedMembers<Members>,
  ): CliBuilder<OneOf<Members>, GetOptionsAction, GetOptionsAction>;

  /** At most one of several options, or of several woven groups of options. */
  maybeOneOf<Members extends object>(
    members: CheckedMembers<Members>,
  ): CliBuilder<OneOf<Members> | undefined, GetOptionsAction, GetOptionsAction>;

  /**
   * All or none: `undefined` if none of the options is given, and otherwise each required one is required.
   *
   * @example Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), key: Opt.str({ long: "key" }) }))
   */
  together<Builder extends AnyBuilder>(
    builder: CheckedOptions<Builder>,
  ): CliBuilder<Builder["~value"] | undefined, GetOptionsAction, GetOptionsAction>;

  /**
   * Every use of any of several options, in the order of the line.
   *
   * @example Opt.sequence({ include: Opt.str({ long: "include" }), exclude: Opt.str({ long: "exclude" }) })
   */
  sequence<Members extends object>(
    members: CheckedMembers<Members>,
  ): CliBuilder<OneOf<Members>[], GetOptionsAction, GetOptionsAction>;
}

export function setNode(kind: SetNode["kind"], members: object): SetNode {
  const keys = Object.keys(members);
  const inputs = Object.entries(members).map(([key, member]) => toNode(member, key));
  const holdsOptions = (found: ReturnType<typeof leaves>): boolean =>
    found.length > 0 && found.every((leaf) => leaf.node === "field" && isOption(leaf.config));
  const right = inputs.length > 0 && inputs.map(leaves).every(holdsOptions);
  return { node: "set", kind, keys, inputs, mistake: right ? undefined : settingMistake(`Opt.${kind}`, ONLY_OPTIONS) };
}

export function sequenceNode(members: object): SequenceNode {
  const given = Object.entries(members).map(([key, member]) => toNode(member, key));
  const inputs = given.map((input) => withConfig(input, { sequenced: true, required: false }));
  const mistake = given.length > 0 && given.every(isOneOption) ? undefined : settingMistake("Opt.sequence", ONE_USE);
  return { node: "sequence", keys: Object.keys(members), inputs, mistake };
}

export function orFalse(option: unknown): Node {
  const node = toNode(option);
  const fits = node.node === "field" && node.config.kind === "option";
  return fits
    ? withConfig(node, { negatable: true, orFalse: true })
    : { ...node, mistake: settingMistake("Opt.orFalse", ONE_VALUED) };
}

function isOneOption(node: Node): boolean {
  if (node.node === "field") return isOption(node.config) && !hasDefault(node) && !node.config.min;
  return (node.node === "map" || node.node === "source") && node.inputs.length === 1 && node.inputs.every(isOneOption);
}

export function setConfig({ kind, inputs }: SetNode): OptionSetConfig {
  const items = (node: Node): (string | OptionSetConfig)[] => {
    if (node.node === "set") return [setConfig(node)];
    return node.node === "field" ? [label(node.config)] : node.node === "commands" ? [] : node.inputs.flatMap(items);
  };
  return { kind, members: inputs.map(items) };
}
