// How a check on types refuses an argument, and why it lets a helper's type parameter pass.

/** The type that is expected of an argument: `Sentence`, or `Accepted` if that is `never` or cannot be decided. */
export type Unless<Sentence, Accepted = unknown> = [Sentence] extends [never]
  ? Accepted
  : Refuse<Sentence, Sentence, Accepted>;

/**
 * `Refusal`, for the branch of a conditional type that a wrong `Subject` takes.
 *
 * While `Subject` has a type parameter in it, an argument must fit both branches. The index here is then undecided too,
 * and the compiler puts its constraint in its place. That is `string`, which gives `Accepted`, and `Cli.finish` has the word.
 */
export type Refuse<Subject, Refusal, Accepted = unknown> = ({ decided: Refusal } & { [undecided: string]: Accepted })[[
  Subject,
] extends [unknown]
  ? "decided"
  : string];

/** The first sentence, or else the second. */
export type Either<First, Second> = [First] extends [never] ? Second : First;
