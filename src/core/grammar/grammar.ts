import type { OneOf } from "../builders/option-sets.js";
import type { NotABuilder, NotSubcommands } from "../builders/settings/habits.js";
import type {
  AnyBuilder,
  CliBuilder,
  GetOptionsAction,
  GetParamsAction,
  StopCollectingAction,
  Subcommand,
} from "../model/builder.js";
import { promised } from "../model/casts.js";
import type { FieldsMistake } from "../model/type-state/checked-groups.js";
import type { KebabName, Mistake } from "../model/type-state/literals.js";
import type { Reached } from "../model/type-state/order.js";
import type { Unless } from "../model/type-state/verdict.js";
import { chainNode } from "./chain.js";
import { formsNode } from "./forms.js";
import { groupsNode } from "./groups.js";

/** What `Grammar.oneOf` expects: the forms, or a sentence that says what is wrong with them. */
export type CheckedForms<Forms> = Unless<FieldsMistake<Forms>, Forms>;

/** What `Grammar.many` expects of its settings besides: nothing, or such a sentence. */
export type CheckedStarts<Builder extends AnyBuilder, Starts> = Unless<GroupMistake<Builder, Starts>>;

/** The sentence that says why a builder makes no group. Of an `AnyBuilder`, nothing is certain. */
type GroupMistake<Builder extends AnyBuilder, Starts> =
  Reached<Builder> extends StopCollectingAction
    ? "A group cannot hold a list parameter or a Grammar field, because nothing would end it."
    : [Starts] extends [never]
      ? Builder["~to"] extends GetOptionsAction
        ? "A group of only options needs starts: the key of the option that opens each group."
        : never
      : Reached<Builder> extends GetParamsAction
        ? "A group with parameters ends at the last of them. Leave starts out."
        : never;

/** The functions of `Grammar`. The member `~grammar` exists in types only, for the sentence that a later field gets. */
export interface GrammarModule {
  /**
   * Several usages. An option chooses its form, and otherwise the first fits whose keywords and number of words do.
   * It stands where a list parameter may.
   *
   * @example Grammar.oneOf({ last: Cli.weave({ last }), range: Cli.weave({ first, last }) })
   */
  oneOf<Forms extends object>(
    forms: CheckedForms<Forms>,
  ): CliBuilder<OneOf<Forms>, GetOptionsAction | GetParamsAction, StopCollectingAction> & {
    readonly "~grammar"?: true;
  };

  /**
   * A repeated group. With parameters it ends at the last one, and stands where a list parameter may. With only options
   * it needs `starts`, and stands where an option may.
   *
   * @example Grammar.many(Cli.weave({ codec }, { file }), { name: "output" })
   * @example Grammar.many(Cli.weave({ host, port }), { name: "server", starts: "host" })
   */
  many<
    Builder extends AnyBuilder,
    Name extends string,
    // Where a mapper has made something else of the record, its keys are for `Cli.finish` to check.
    Starts extends (keyof Builder["~value"] & string) | ([Builder["~value"]] extends [object] ? never : string) = never,
  >(
    builder: Builder | Mistake<NotABuilder>,
    settings: {
      /** The kebab-case name of one group, for help, messages and a config. */
      readonly name: KebabName<Name>;
      /** The fewest groups. */
      readonly min?: number | undefined;
      /** The most groups. */
      readonly max?: number | undefined;
      /** The key of the option that opens each group, if it has no parameter. */
      readonly starts?: Starts;
    } & NoInfer<CheckedStarts<Builder, Starts>>,
  ): [Starts] extends [never]
    ? CliBuilder<Builder["~value"][], GetOptionsAction | GetParamsAction, StopCollectingAction> & {
        readonly "~grammar"?: true;
      }
    : CliBuilder<Builder["~value"][], GetOptionsAction, GetOptionsAction>;

  /**
   * Several commands on one line, at least `min` of them, which is 1 unless set. It stands where a subcommand field may,
   * and no parameter follows.
   *
   * @example Grammar.chain([clean, build, test])
   */
  chain<Commands extends readonly Subcommand<unknown>[]>(
    commands: Commands | Mistake<NotSubcommands>,
    settings?: { readonly min?: number | undefined },
  ): CliBuilder<Commands[number]["~command"][], GetOptionsAction, StopCollectingAction> & {
    readonly "~grammar"?: true;
  };
}

/** Combinators over whole builders: alternatives, repeated groups and chained commands. */
export const Grammar: GrammarModule = /* @__PURE__ */ promised({
  oneOf: formsNode,
  many: groupsNode,
  chain: (commands: unknown, settings?: { min?: number }) => chainNode(commands, settings?.min),
});
