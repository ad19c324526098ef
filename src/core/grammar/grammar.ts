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
import type { Unless } from "../model/type-state/verdict.js";
import { chainNode } from "./chain.js";
import { formsNode } from "./forms.js";
import { groupsNode } from "./groups.js";

/** The functions of `Grammar`. The member `~grammar` exists in types only, for the sentence that a later field gets. */
export interface GrammarModule {
  /**
   * Several usages. An option chooses its form, and otherwise the first fits whose keywords and number of words do.
   * It stands where a list parameter may.
   *
   * @example Grammar.oneOf({ last: Cli.weave({ last }), range: Cli.weave({ first, last }) })
   */
  oneOf<Forms extends object>(
    forms: Unless<FieldsMistake<Forms>, Forms>,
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
  many<Builder extends AnyBuilder, Name extends string>(
    builder: Builder | Mistake<NotABuilder>,
    settings: {
      /** The kebab-case name of one group, for help, messages and a config. */
      readonly name: KebabName<Name>;
      /** The fewest groups. */
      readonly min?: number | undefined;
      /** The most groups. */
      readonly max?: number | undefined;
    } & (Builder["~to"] extends GetOptionsAction
      ? {
          /** The key of the option that opens each group. */
          readonly starts: keyof Builder["~value"] & string;
        }
      : Builder["~to"] extends GetParamsAction
        ? { readonly starts?: Mistake<"A group with parameters ends at the last of them. Leave starts out."> }
        : Mistake<"A group cannot hold a list parameter, because nothing would end it.">),
  ): Builder["~to"] extends GetOptionsAction
    ? CliBuilder<Builder["~value"][], GetOptionsAction, GetOptionsAction>
    : CliBuilder<Builder["~value"][], GetOptionsAction | GetParamsAction, StopCollectingAction> & {
        readonly "~grammar"?: true;
      };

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
