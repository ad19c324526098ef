import type {
  Action,
  AnyBuilder,
  CliBuilder,
  GetOptionsAction,
  GetParamsAction,
  StopCollectingAction,
} from "./builder.js";

/** One argument of `Cli.weave`: a record of builders, or a builder of a record. */
export type Group = AnyBuilder | FieldRecord;

export type FieldRecord = { readonly [field: string]: AnyBuilder };

/** The builders in a group, or in a union of groups. */
export type Members<G> = G extends AnyBuilder ? G : G[keyof G];

/** The states that every one of the builders may follow. */
export type FromOf<B> = Action & keyof B["~from" & keyof B];

/** The furthest state that any of the builders leaves. */
export type ToOf<B> = Furthest<B["~to" & keyof B]>;

type Furthest<States> = StopCollectingAction extends States
  ? StopCollectingAction
  : GetParamsAction extends States
    ? GetParamsAction
    : GetOptionsAction;

/** The sentence that says why a builder cannot follow `State`, or `never` if it can. */
export type OrderMistake<State, From, To> = [State] extends [From]
  ? never
  : StopCollectingAction extends State
    ? "Nothing can follow a list parameter, because it takes every remaining word. Move this before the list."
    : [To] extends [GetOptionsAction]
      ? "Options must come before the subcommand and the parameters. Move these options up."
      : "Options come first, then at most one subcommand field, then parameters. Move this up, or merge the subcommands into one field.";

/** The groups themselves, or a list in which the first group at fault is replaced by a sentence. */
export type CheckedGroups<Groups> = Groups extends [OptionRecord]
  ? Groups
  : [FirstMistake<Groups>] extends [never]
    ? Groups
    : FirstMistake<Groups>;

/** The commonest argument, which is right without any of the work below. */
type OptionRecord = {
  readonly [field: string]: CliBuilder<unknown, GetOptionsAction, GetOptionsAction>;
  readonly [field: number]: never;
};

type FirstMistake<Groups, State = GetOptionsAction, Taken = never, Passed extends unknown[] = []> = Groups extends [
  infer G,
  ...infer Rest,
]
  ? GroupMistake<G, Members<G>, FieldNames<G>, State, Taken> extends infer Sentence
    ? [Sentence] extends [never]
      ? FirstMistake<Rest, State | ToOf<Members<G>>, Taken | FieldNames<G>, [...Passed, G]>
      : [...Passed, Sentence, ...unknown[]]
    : never
  : never;

type GroupMistake<G, B, Names, State, Taken> = [ShapeMistake<G, B>] extends [never]
  ? [Names & (number | `${number}`)] extends [never]
    ? [Names & Taken] extends [never]
      ? OrderMistake<State, FromOf<B>, ToOf<B>>
      : `The field name '${Names & Taken & string}' is used twice. Rename one of the two fields.`
    : "A field name cannot be a number, because JavaScript reorders such keys. Start it with a letter."
  : ShapeMistake<G, B>;

// The compiler cannot see the order of keys, so a record is right if its fields may follow each other or it has one.
type ShapeMistake<G, B> = G extends AnyBuilder
  ? IsRecord<G["~value"]> extends true
    ? never
    : "This builder does not yield a record, so it needs a field name. Write { name: builder }."
  : ToOf<B> extends FromOf<B>
    ? never
    : true extends IsUnion<ConsumingFields<G>>
      ? "One record holds only options, or one subcommand field, or single parameters, or one list parameter. Split it into groups, in that order."
      : never;

type IsRecord<T> = [T] extends [object] ? ([T] extends [readonly unknown[] | Uint8Array] ? false : true) : false;

type ConsumingFields<G> = { [K in keyof G]: StopCollectingAction extends FromOf<G[K]> ? never : K }[keyof G];

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type FieldNames<G> = Literal<G extends AnyBuilder ? KeysOfAny<G["~value"]> : keyof G>;

type KeysOfAny<T> = T extends unknown ? keyof T : never;

type Literal<Names> = string extends Names ? never : Names;
