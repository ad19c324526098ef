// Decides whether some demands follow from others, so that a rule which is reworded or loosened is no break.

/** A truth, the name of a fact, or a demand on how many of some formulas hold. */
export type Formula =
  boolean | string | { readonly least: number; readonly most: number; readonly of: readonly Formula[] };

export const all = (of: readonly Formula[]): Formula => ({ least: of.length, most: of.length, of });
export const any = (of: readonly Formula[]): Formula => ({ least: 1, most: of.length, of });
export const atMostOne = (of: readonly Formula[]): Formula => ({ least: 0, most: 1, of });
export const not = (formula: Formula): Formula => ({ least: 0, most: 0, of: [formula] });
export const implies = (condition: Formula, result: Formula): Formula => any([not(condition), result]);

/** The search can take exponential time. A demand that it has not proved by then counts as new. */
const MOST_STEPS = 20_000;

function factsOf(formula: Formula): string[] {
  return typeof formula === "object" ? formula.of.flatMap(factsOf) : typeof formula === "string" ? [formula] : [];
}

/** What is left of a formula once a fact is known. */
function given(formula: Formula, fact: string | undefined, truth: boolean): Formula {
  if (typeof formula !== "object") return formula === fact ? truth : formula;
  const parts = formula.of.map((part) => given(part, fact, truth));
  const of = parts.filter((part) => typeof part !== "boolean");
  const held = parts.filter((part) => part === true).length;
  const [least, most] = [formula.least - held, formula.most - held];
  if (most < 0 || least > of.length) return false;
  return (least <= 0 && most >= of.length) || { least, most, of };
}

/** Gives a test of whether a formula holds whenever all of `known` do. */
export function followsFrom(known: readonly Formula[]): (claim: Formula) => boolean {
  const same = new Set(known.map((each) => JSON.stringify(each)));
  return (claim) => {
    if (same.has(JSON.stringify(claim))) return true;
    let steps = 0;
    const isPossible = (formula: Formula): boolean => {
      if (typeof formula === "boolean" || ++steps > MOST_STEPS) return formula !== false;
      const [fact] = factsOf(formula);
      return isPossible(given(formula, fact, true)) || isPossible(given(formula, fact, false));
    };
    return !isPossible(given(all([not(claim), ...bearingOn(claim, known)]), undefined, true));
  };
}

/** The formulas that share a fact with the claim, directly or through each other. The nearest come first. */
function bearingOn(claim: Formula, known: readonly Formula[]): Formula[] {
  const found = new Set<Formula>();
  const facts = new Set(factsOf(claim));
  const others = known.map((formula) => ({ formula, own: factsOf(formula) }));
  for (const fact of facts) {
    for (const { formula, own } of others) {
      if (found.has(formula) || !own.includes(fact)) continue;
      found.add(formula);
      for (const each of own) facts.add(each);
    }
  }
  return [...found];
}
