/** Node's `fetch` gives up after this many milliseconds of silence, whatever its signal allows. */
export const FETCH_PATIENCE = 300_000;

interface Dispatcher {
  dispatch(options: object, handler: unknown): boolean;
}

// Node exports no dispatcher. This symbol is how its `fetch` and the undici package share one, a proxy included.
const SHARED = Symbol.for("undici.globalDispatcher.1");

const dispatcher: Dispatcher = {
  dispatch(options, handler) {
    const shared: Dispatcher = Reflect.get(globalThis, SHARED);
    return shared.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  },
};

/** The global `fetch`, which waits until its signal ends it. */
export function patientFetch(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, Object.assign({}, init, { dispatcher }));
}
