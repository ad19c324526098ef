export const MAX_RETRIES = 10;

const FIRST_WAIT = 500;
const LONGEST_BACK_OFF = 30_000;
/** A server that asks for more patience than this is not asked again. */
const LONGEST_WAIT = 300_000;

/**
 * How many milliseconds to wait before the next try, or `undefined` if there should be none. `response` is absent
 * after a network failure. Only a 429 says that the server did nothing, so only then is any method safe to repeat.
 */
export function waitBefore(retry: number, method: string, response: Response | undefined): number | undefined {
  const passing = !response || [502, 503, 504].includes(response.status);
  if (response?.status !== 429 && !(passing && /^(?:GET|HEAD|PUT|DELETE|OPTIONS|QUERY)$/.test(method)))
    return undefined;
  const asked = askedWait(response?.headers.get("retry-after") ?? "");
  // The random part keeps clients that failed together from coming back together.
  if (Number.isNaN(asked)) return Math.min(FIRST_WAIT * 2 ** (retry - 1), LONGEST_BACK_OFF) * (1 - Math.random() / 4);
  return asked > LONGEST_WAIT ? undefined : Math.max(asked, 0);
}

/** `Retry-After` is seconds or a date in GMT, whose oldest form does not name the zone. */
function askedWait(after: string): number {
  if (/^\d+$/.test(after)) return Number(after) * 1000;
  return /^[A-Z][a-z]{2}/.test(after) ? Date.parse(`${after.replace(/ GMT$/, "")} GMT`) - Date.now() : Number.NaN;
}
