// What every probe shares. A probe is a process that takes one sample and prints it as JSON. Nothing here loads a
// module of Node's before the timing ends, since a library that needs the same module would then get it for free.

/** Milliseconds from an arbitrary origin. */
export const now = () => Number(process.hrtime.bigint()) / 1e6;

/** Prints the sample if the result is right, and fails the process otherwise. */
export async function report(sample, actual, expected) {
  const { deepStrictEqual } = await import("node:assert");
  deepStrictEqual(actual, expected);
  console.log(JSON.stringify(sample));
}
