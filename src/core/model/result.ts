/** A value, or the reason why there is none. */
export type Result<T, E> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/** Makes a result that holds `value`. */
export function ok<T>(value: T): Result<T, never> {
  return { ok: true, value };
}

/** Makes a result that failed because of `error`. */
export function err<E>(error: E): Result<never, E> {
  return { ok: false, error };
}

/** Makes the results that parsers and `Cli.tryMap` return. */
export const Result = { ok, err };

/** What something that was thrown has to say. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
