import type { GetOptionsAction, Subcommand } from "../builder.js";
import type { FlagMistake, SharedBetween, SharedInside } from "./flags.js";
import type { BuilderLike, Members, Restored, SureKeys } from "./groups.js";
import type { MixtureMistake, OrderMistake } from "./order.js";
import type { Empty, Literals } from "./unions.js";
import type { Either, Unless } from "./verdict.js";

/**
 * The types that `Cli.weave` expects of its arguments: a sentence for each group at fault, and anything for the others.
 * The branch for no arguments is what the compiler infers the two parameters from.
 */
export type CheckedGroups<Groups, Filled extends unknown[]> = Groups extends []
  ? Groups & WithoutEmpty<Filled>
  : CheckEach<Restored<Groups, Filled>, never, []>;

type WithoutEmpty<Filled extends unknown[]> = { [I in keyof Filled]: Filled[I] | Empty };

/** `Earlier` has each of the groups so far as `[G]`, which keeps the branches of one conditional together. */
type CheckEach<Groups, Earlier, Done extends unknown[]> = Groups extends [infer G, ...infer Rest]
  ? CheckEach<Rest, Earlier | [G], [...Done, Checked<G, Earlier>]>
  : Groups extends []
    ? Done
    : [...Done, ...CheckSpread<Groups, Earlier>];

/** The groups of a spread array come in no known order or number, so they are not checked against each other. */
type CheckSpread<Groups, Earlier> = Groups extends [...infer Before, infer G]
  ? [...CheckSpread<Before, Earlier>, Checked<G, Earlier | Unnamed<Before[number]>>]
  : Checked<Groups[number & keyof Groups], Unnamed<Inside<Earlier>>>[];

/** Groups of which only the order counts. */
type Unnamed<G> = [Record<string, Members<G>>];

type Inside<Earlier> = Earlier[0 & keyof Earlier];

/**
 * The commonest argument is a first record of options. Checking only its flags saves 150 instantiations a call.
 * A member of `Earlier` is a tuple, and so never such a record.
 */
type Checked<G, Earlier> = G | Earlier extends OptionRecord
  ? Unless<Typed<G, FlagMistake<SharedInside<G>>>>
  : AllChecks<G, Earlier>;

type OptionRecord = { readonly [field: string]: { readonly "~to": GetOptionsAction }; readonly [field: number]: never };

/** Each verdict stands alone, so that a helper's type parameter leaves only the checks that need it undecided. */
type AllChecks<G, Earlier> = Unless<
  Typed<G, Either<FieldsMistake<G>, Either<RecordMistake<G>, OrderMistake<Members<Inside<Earlier>>, Members<G>>>>>,
  Unless<
    Typed<G, Either<ValueMistake<G>, NameMistake<G, Earlier>>>,
    Unless<Typed<G, FlagMistake<SharedFlags<G, Earlier>>>>
  >
>;

/** Nothing is held against `any`, which would take every branch of every check. */
type Typed<G, Sentence> = unknown extends G ? never : Sentence;

type RecordMistake<G> = G extends BuilderLike ? never : MixtureMistake<G>;

/** The sentence for a group that is neither a builder nor a record of them. */
export type FieldsMistake<G> = G extends BuilderLike
  ? never
  : G extends Subcommand<unknown>
    ? "A subcommand needs a field. Write { command: SubCmd.required([...]) }."
    : G extends readonly unknown[] | ((...args: never[]) => unknown)
      ? "Give a record of builders, such as { force: Opt.flag(...) }."
      : [G[keyof G]] extends [BuilderLike]
        ? never
        : { [K in keyof G]-?: FieldMistake<K & string, Required<G>[K]> }[keyof G];

type FieldMistake<Name extends string, Field> = [Field] extends [BuilderLike]
  ? never
  : [Field] extends [Subcommand<unknown> | readonly Subcommand<unknown>[]]
    ? `Subcommands become a field through SubCmd.required or SubCmd.optional. Write ${Name}: SubCmd.required([...]).`
    : [Field] extends [BuilderLike | undefined | false]
      ? `The field '${Name}' may be no builder. To leave it out, write ...(condition && { ${Name} }).`
      : `The field '${Name}' is not a builder. Make it with Opt, Param or Cli.weave.`;

type ValueMistake<G> = G extends { readonly "~value": infer T }
  ? IsRecord<T> extends true
    ? never
    : "This builder does not yield a record, so it needs a field name. Write { name: builder }."
  : never;

type IsRecord<T> = [T] extends [object] ? ([T] extends [readonly unknown[] | Uint8Array] ? false : true) : false;

type NameMistake<G, Earlier> = [PossibleNames<G> & (number | `${number}`)] extends [never]
  ? `The field name '${Literals<SharedNames<G, Earlier>> & string}' is used twice. Rename one of the two fields.`
  : "A field name cannot be a number, because JavaScript reorders such keys. Start it with a letter.";

/** Two possible uses may belong to conditions that exclude each other, so a clash needs one use that is sure. */
type SharedNames<G, Earlier> = Earlier extends [infer E]
  ? (SureNames<E> & PossibleNames<G>) | (PossibleNames<E> & SureNames<G>)
  : never;

type Named<G> = G extends { readonly "~value": infer T } ? T : G;
type PossibleNames<G> = FixedKeys<Named<G>>;
type FixedKeys<R> = R extends unknown ? (string extends keyof R ? never : keyof R) : never;
type SureNames<G> = keyof SureKeysOfEach<Named<G>>;
type SureKeysOfEach<R> = R extends unknown ? Record<SureKeys<R>, 1> : never;

type SharedFlags<G, Earlier> = SharedInside<G> | (Earlier extends [infer E] ? SharedBetween<E, G> : never);
