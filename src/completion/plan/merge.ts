// What a plan is, and how several become one.
import type { FieldConfig } from "../../index.js";
import type { Candidate } from "../offers.js";

/** What can stand in the last word. */
export interface Plan {
  readonly ready: Candidate[];
  /** What an async callback adds. It never rejects. */
  readonly later?: Promise<Candidate[]> | undefined;
  /** Tells the callbacks that nobody will wait for `later`. */
  readonly abandon?: (() => void) | undefined;
  readonly paths?: Paths | undefined;
  /** The start of the word that is no part of a value, such as `--tags=red,`. */
  readonly lead?: string | undefined;
}

/** The paths that can stand in the last word. */
export interface Paths {
  readonly kind: NonNullable<FieldConfig["paths"]>;
  /** The start of the word, which is no part of the path: `--out=`, `-vo`, `a.txt,` or `@`. */
  readonly lead: string;
  /** Whether the field says that it takes paths. Otherwise they are only likely. */
  readonly certain: boolean;
  /** If set, a file's name must end with one of these, in any case. Each starts with its dot. Folders still fit. */
  readonly extensions?: readonly string[] | undefined;
}

/** The plan for a word that could be any of several things. */
export function merge(plans: readonly Plan[]): Plan {
  const later = plans.flatMap((each) => each.later ?? []);
  return {
    ready: plans.flatMap(({ ready }) => ready),
    later: later.length > 0 ? Promise.all(later).then((found) => found.flat()) : undefined,
    abandon() {
      for (const each of plans) each.abandon?.();
    },
    lead: plans.find(({ lead }) => lead)?.lead,
    paths: widest(plans.flatMap((each) => each.paths ?? [])),
  };
}

/** A shell completes one kind of path at a time, so it gets the kind that covers the others. */
function widest(all: readonly Paths[]): Paths | undefined {
  const files = all.filter(({ kind }) => kind === "file");
  const first = files[0] ?? all[0];
  const narrowed = files.length > 0 && files.every(({ extensions }) => extensions);
  const extensions = narrowed ? [...new Set(files.flatMap((each) => each.extensions ?? []))] : undefined;
  return first && { ...first, certain: all.some(({ certain }) => certain), extensions };
}
