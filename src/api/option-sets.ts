import type { AnyBuilder, CliBuilder, GetOptionsAction } from "../model/builder.js";
import { toNode } from "../model/casts.js";
import type { OptionSetConfig } from "../model/config.js";
import { settingMistake } from "../model/errors.js";
import { isOption, label } from "../model/names.js";
import type { Node, SetNode } from "../model/node.js";
import { leaves } from "../model/tree.js";
import { ONLY_OPTIONS } from "../text/phrases/definition.js";

/** The builder, or a sentence if it holds more than options. */
export type OnlyOptions<Builder extends AnyBuilder> = Builder["~to"] extends GetOptionsAction
  ? Builder
  : "A member of this set holds only options. Move the subcommand or parameter out of it.";

/** The members, with a sentence in place of each that holds more than options. */
export type CheckedMembers<Members extends Record<string, AnyBuilder>> =
  Members[keyof Members]["~to"] extends GetOptionsAction
    ? Members
    : { [Name in keyof Members]: OnlyOptions<Members[Name]> };

/** What `Opt.oneOf` parses to. */
export type OneOf<Members extends Record<string, AnyBuilder>> = {
  [Name in keyof Members & string]: { name: Name; value: Members[Name]["~value"] };
}[keyof Members & string];

/** The functions of `Opt` that tie options to each other. */
export interface OptionSets {
  /**
   * Exactly one of several options, or of several woven groups of options.
   *
   * @example Opt.oneOf({ json: Opt.flag({ long: "json" }), template: Opt.str({ long: "template" }) })
   */
  oneOf<Members extends Record<string, AnyBuilder>>(
    members: CheckedMembers<Members>,
  ): CliBuilder<OneOf<Members>, GetOptionsAction, GetOptionsAction>;

  /** At most one of several options, or of several woven groups of options. */
  maybeOneOf<Members extends Record<string, AnyBuilder>>(
    members: CheckedMembers<Members>,
  ): CliBuilder<OneOf<Members> | undefined, GetOptionsAction, GetOptionsAction>;

  /**
   * All or none: `undefined` if none of the options is given, and otherwise each required one is required.
   *
   * @example Opt.together(Cli.weave({ user: Opt.str({ long: "user" }), key: Opt.str({ long: "key" }) }))
   */
  together<Builder extends AnyBuilder>(
    builder: OnlyOptions<Builder>,
  ): CliBuilder<Builder["~value"] | undefined, GetOptionsAction, GetOptionsAction>;
}

export function setNode(kind: SetNode["kind"], members: Record<string, unknown>): SetNode {
  const keys = Object.keys(members);
  const inputs = keys.map((key) => toNode(members[key], key));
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
