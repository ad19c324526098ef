/** Any name as kebab-case: `getHTTPStatus` is `get-http-status`. Accents are dropped, and other scripts leave `""`. */
export function kebab(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, "$1$2-")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean)
    .join("-");
}

/** Gives out names that are all different. */
export class Names {
  /** For each name that is taken, the number to try next. */
  private readonly taken: Map<string, number>;

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Map(Array.from(reserved, (name) => [name, 2]));
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  /** `name` if it is free, and otherwise the first free one of `name-2`, `name-3` and so on. */
  claim(name: string): string {
    let claimed = name;
    for (let number = this.taken.get(name) ?? 2; this.taken.has(claimed); number++) {
      claimed = `${name}-${number}`;
      this.taken.set(name, number + 1);
    }
    this.taken.set(claimed, 2);
    return claimed;
  }
}
