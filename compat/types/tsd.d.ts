// Stands in for tsd, which brings its own compiler. A call cannot be given one type argument and infer another, so
// `expectType<T>(value)` is rewritten to `expectType<T>()(value)` before it is compiled.

/** The compiler relates two deferred conditional types only if the types that they test for are identical. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...proof: Identical<Actual, Expected> extends true ? [] : [typesDiffer: never]
) => void;
