/** The edits (insert, delete, replace, swap neighbours) between two words, or any number above `limit`. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  const cell = (row: number[], column: number): number => row[column] ?? limit + 1;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(before, j - 2) : limit;
      const replace = cell(above, j - 1) - (a[i - 1] === b[j - 1] ? 1 : 0);
      row[j] = 1 + Math.min(cell(above, j), cell(row, j - 1), replace, swap);
    }
    before = above;
    above = row;
  }
  return cell(above, b.length);
}

/** The candidates with the fewest edits from `typed`, if that is at most `limit`. Case is ignored. */
function nearest(typed: string, candidates: Iterable<string>, limit: number): string[] {
  const word = typed.toLowerCase();
  // `no-verify` is near `verify`, and means the opposite.
  const opposite = word.replace(/^(-*)no-?/, "$1");
  let best = limit;
  let found: string[] = [];
  for (const candidate of candidates) {
    if (candidate === opposite && candidate !== word) continue;
    const edits = distance(word, candidate.toLowerCase(), best);
    if (edits < best) found = [];
    if (edits <= best) found.push(candidate);
    best = Math.min(best, edits);
  }
  return found;
}

/** What the user most likely meant: a near miss, or else a name that they cut short. */
export function suggest(typed: string, candidates: readonly string[]): string | undefined {
  const limit = Math.min(3, typed.length >> 1, Math.max(1, Math.floor(typed.length / 3)));
  return (
    nearest(typed, candidates, limit)[0] ??
    candidates.find((candidate) => typed.length > 1 && candidate.startsWith(typed))
  );
}

/** The nearest candidate, if its owner allows that many edits and no other owner's candidate is as near. */
export function fuzzyMatch(
  typed: string,
  candidates: readonly string[],
  ownerOf: (candidate: string) => { readonly fuzzy?: number } | undefined,
): string | undefined {
  const limit = candidates.reduce((most, candidate) => Math.max(most, ownerOf(candidate)?.fuzzy ?? 0), 0);
  const [match, ...ties] = limit > 0 ? nearest(typed, candidates, limit) : [];
  const owner = match === undefined ? undefined : ownerOf(match);
  // `--color` and `--no-color` have one owner and opposite meanings.
  const rival = (tie: string): boolean =>
    ownerOf(tie) !== owner || tie.startsWith("--no-") !== match?.startsWith("--no-");
  return match && owner?.fuzzy && !ties.some(rival) ? nearest(typed, [match], owner.fuzzy)[0] : undefined;
}
