import type { Action, CliBuilder, GetOptionsAction, GetParamsAction, StopCollectingAction } from "../model/builder.js";
import { promised } from "../model/casts.js";
import { settingMistake } from "../model/mistake.js";
import { label } from "../model/names.js";
import type { Node } from "../model/node.js";
import { WHILE_WHOLE } from "../text/phrases/definition.js";
import { adapt } from "../values/adapt.js";
import { str } from "../values/text.js";
import { makeParameter, type NamedSettings } from "./fields/field.js";
import { makeForms } from "./fields/forms.js";
import type { KindTypes } from "./fields/kind-table.js";
import { plain } from "./name.js";
import type { Hints, MissingKinds, ParameterHabits } from "./settings/habits.js";
import type { ListSettings, ParamSettings, ParserSettings, SingleSettings, ValueSettings } from "./settings/types.js";
import { mapNode } from "./weave.js";

/** Makes a parameter of one kind, with the settings `Settings`, that parses to `T` and leaves the state `To`. */
export interface ParamFunction<T, Settings, To extends Action = GetParamsAction> {
  /**
   * A parameter. `Param.str` is required unless it has a `default`; `Param.maybeStr` is `undefined` when absent;
   * `Param.strList` takes every remaining word.
   *
   * @example Param.str({ name: "file", help: "What to read." })
   */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature carries its comment to a hover
  <Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> & Settings & Hints<Keys, ParameterHabits, Settings>,
  ): CliBuilder<T, GetOptionsAction | GetParamsAction, To>;
}

/** The three forms of every kind. */
export type ParamKinds = {
  readonly [K in keyof KindTypes]: ParamFunction<KindTypes[K], SingleSettings<KindTypes[K]>>;
} & {
  readonly [K in keyof KindTypes as `maybe${Capitalize<K>}`]: ParamFunction<KindTypes[K] | undefined, ValueSettings>;
} & {
  readonly [K in keyof KindTypes as `${K}List`]: ParamFunction<
    KindTypes[K][],
    ListSettings<KindTypes[K]>,
    StopCollectingAction
  >;
};

/** The functions of `Param`. */
export interface ParamModule extends ParamKinds, MissingKinds {
  /**
   * A parameter that takes one word, and is required unless it has a `default`.
   *
   * @example Param.single({ name: "mode", parser: Value.choice(["fast", "safe"]) })
   */
  single<T, Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> &
      ParserSettings<T> &
      SingleSettings<NoInfer<T>> &
      Hints<Keys, ParameterHabits, ParserSettings<unknown> & SingleSettings<unknown>>,
  ): CliBuilder<T, GetOptionsAction | GetParamsAction, GetParamsAction>;

  /** A parameter that takes one word if there is one, and is `undefined` otherwise. */
  maybe<T, Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> &
      ParserSettings<T> &
      ValueSettings &
      Hints<Keys, ParameterHabits, ParserSettings<unknown> & ValueSettings>,
  ): CliBuilder<T | undefined, GetOptionsAction | GetParamsAction, GetParamsAction>;

  /** A parameter that takes every remaining word. Nothing can follow it. */
  list<T, Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> &
      ParserSettings<T> &
      ListSettings<NoInfer<T>> &
      Hints<Keys, ParameterHabits, ParserSettings<unknown> & ListSettings<unknown>>,
  ): CliBuilder<T[], GetOptionsAction | GetParamsAction, StopCollectingAction>;

  /**
   * A list that ends at a fixed word, which must be typed. More parameters can follow it.
   *
   * @example Param.listUntil({ name: "files", parser: Value.str, keyword: "to" })
   */
  listUntil<T, Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> &
      ParserSettings<T> &
      ListSettings<NoInfer<T>> &
      Hints<Keys, ParameterHabits, ParserSettings<unknown> & ListSettings<unknown>> & { readonly keyword: string },
  ): CliBuilder<T[], GetOptionsAction | GetParamsAction, GetParamsAction>;

  /**
   * A list that leaves enough words for the required single parameters after it, as in `cp SRC... DEST`.
   *
   * @example Param.leading({ name: "sources", parser: Value.str, min: 1 })
   */
  leading<T, Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> &
      ParserSettings<T> &
      ListSettings<NoInfer<T>> &
      Hints<Keys, ParameterHabits, ParserSettings<unknown> & ListSettings<unknown>>,
  ): CliBuilder<T[], GetOptionsAction | GetParamsAction, GetParamsAction>;

  /**
   * A list that ends at the first word which its parser refuses. More parameters can follow it.
   *
   * @example Param.listWhile({ name: "lines", parser: Value.u32 })
   */
  listWhile<T, Name extends string, Keys extends PropertyKey = never>(
    settings: ParamSettings<Name> &
      ParserSettings<T> &
      Omit<ListSettings<NoInfer<T>>, "separator"> &
      Hints<Keys, ParameterHabits, ParserSettings<unknown> & ListSettings<unknown>>,
  ): CliBuilder<T[], GetOptionsAction | GetParamsAction, GetParamsAction>;

  /**
   * A fixed word in a sentence. It is a group of its own, and adds no field.
   *
   * @example Cli.weave({ amount }, Param.keyword("to"), { account })
   */
  keyword(word: string): CliBuilder<Record<never, never>, GetOptionsAction | GetParamsAction, GetParamsAction>;
}

function keyword(name: string): Node {
  return mapNode([makeParameter("keyword", "one", str, { name: plain(name) })], () => ({}));
}

export function listUntil(settings: NamedSettings): Node {
  const list = makeParameter("parameter", "many", adapt(settings.parser), {
    ...settings,
    keyword: plain(settings.keyword),
  });
  return mapNode([list, keyword(settings.keyword ?? "")], (values: unknown) => values);
}

function leading(settings: NamedSettings): Node {
  const list = makeParameter("parameter", "many", adapt(settings.parser), settings);
  list.config.ends = "leading";
  return list;
}

export function listWhile(settings: NamedSettings): Node {
  const list = makeParameter("parameter", "many", adapt(settings.parser), settings);
  list.config.ends = "refused";
  const unfit = list.parser.async || settings.separator !== undefined;
  return unfit ? { ...list, mistake: settingMistake(label(list.config), WHILE_WHOLE) } : list;
}

/** Parameters: fields that are filled by position. */
export const Param: ParamModule = /* @__PURE__ */ promised(
  /* @__PURE__ */ makeForms(makeParameter, "parameter", { keyword, listUntil, leading, listWhile }),
);
