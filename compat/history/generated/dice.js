// Seeded choices. A line depends on its definition, so a generator is a function of these and not a tree of arbitraries.

import fc from "fast-check";

/** Gives `count` inputs, each made by `generate(dice)`. A longer run starts with the inputs of a shorter one. */
export function sample(generate, seed, count) {
  class Inputs extends fc.Arbitrary {
    generate(random) {
      return new fc.Value(generate(diceOf(random)), undefined);
    }
  }
  return fc.sample(new Inputs(), { seed, numRuns: count });
}

function diceOf(random) {
  const int = (min, max) => random.nextInt(min, max);
  const chance = (share) => random.nextDouble() < share;
  const pick = (items) => items[int(0, items.length - 1)];
  const some = (min, max, make) => Array.from({ length: int(min, max) }, (_, at) => make(at));
  return {
    int,
    chance,
    pick,
    some,
    text: (min, max, pieces) => some(min, max, () => pick(pieces)).join(""),
    /** Keeps each member of a record with this chance. */
    subset: (share, record) =>
      Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined && chance(share))),
    shuffle: (items) =>
      items
        .map((item) => [random.nextDouble(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

/** Whether a release has what `first` added. */
export const since = (first, version) => version.localeCompare(first, "en", { numeric: true }) >= 0;
