import type { AnyBuilder, CliBuilder, GetOptionsAction } from "../model/builder.js";
import type { FieldsMistake } from "../model/checked-groups.js";
import type { OptionSetConfig } from "../model/config.js";
import type { FlagMistake, FlagsOf, SharedInside } from "../model/flags.js";
import type { Members, ValueOf } from "../model/groups.js";
import { settingMistake } from "../model/mistake.js";
import { isOption, label } from "../model/names.js";
import type { Node, SetNode } from "../model/node.js";
import type { Reached } from "../model/order.js";
import { leaves } from "../model/tree.js";
import type { Either, Unless } from "../model/verdict.js";
import { ONLY_OPTIONS } from "../text/phrases/definition.js";
import { toNode } from "./unwrap.js";

/** The sentence for builders that hold more than options, or `never`. */
type OnlyOptions<B> =
  Reached<B> extends GetOptionsAction
    ? never
    : "A member of this set holds only options. Move the subcommand or parameter out of it.";

/** The members, or a sentence if one holds more than options or two share a flag. */
type CheckedMembers<Record> = Unless<
  Either<FieldsMistake<Record>, OnlyOptions<Members<Record>>>,
  Unless<FlagMistake<SharedInside<Record>>, Record>
>;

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
  ): CliBuilder<OneOf<Members>, GetOptionsAction, GetOptionsAction, FlagsOf<[Members]>>;

  /** At most one of several options, or of several woven groups of options. */
  maybeOneOf<Members extends object>(
    members: CheckedMembers<Members>,
  ): CliBuilder<OneOf<Members> | undefined, GetOptionsAction, GetOptionsAction, FlagsOf<[Members]>>;

  /**
   * All or none: `undefined` if none of the options is given, and otherwise each required one is required.
   *
   * @example Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), key: Opt.str({ long: "key" }) }))
   */
  together<Builder extends AnyBuilder>(
    builder: Unless<OnlyOptions<Builder>, Builder>,
  ): CliBuilder<Builder["~value"] | undefined, GetOptionsAction, GetOptionsAction, FlagsOf<[Builder]>>;
}

export function setNode(kind: SetNode["kind"], members: object): SetNode {
  const keys = Object.keys(members);
  const inputs = Object.entries(members).map(([key, member]) => toNode(member, key));
  const holdsOptions = (found: ReturnType<typeof leaves>): boolean =>
    found.length > 0 && found.every((leaf) => leaf.node === "field" && isOption(leaf.config));
  const right = inputs.length > 0 && inputs.map(leaves).every(holdsOptions);
  return { node: "set", kind, keys, inputs, mistake: right ? undefined : settingMistake(`Opt.${kind}`, ONLY_OPTIONS) };
}

export function setConfig({ kind, inputs }: SetNode): OptionSetConfig {
  const items = (node: Node): (string | OptionSetConfig)[] => {
    if (node.node === "set") return [setConfig(node)];
    return node.node === "field" ? [label(node.config)] : node.node === "commands" ? [] : node.inputs.flatMap(items);
  };
  return { kind, members: inputs.map(items) };
}
