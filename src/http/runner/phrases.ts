// What the runner says of headers, retries and pages.
import { quote } from "../../inside.js";

// Reasons that complete "The value is invalid: ...".
// They hold no example, since a reason that shares a word with a secret value is withheld.
export const NOT_A_HEADER = "expected a name, a colon and a value on one line";
export const NOT_SETTABLE = "fetch sets that header itself, so it cannot be given";
export const notRetries = (most: number): string => `expected a whole number from 0 to ${most}`;

export const KEEPS_BOUNDARY = "A multipart body has its own Content-Type, with the boundary. Leave that header out.";
export const cannotPaginate = (method: string): string => `--paginate works only with GET, and this is ${method}.`;
export const MORE_PAGES = "There are more pages. Add --paginate to get them all.";
export const askedToWait = (after: string): string =>
  /^\d+$/.test(after) ? `Retry after ${after}s.` : `Retry after ${quote(after)}.`;
export const retrying = (why: string, wait: number, retry: number, most: number): string =>
  `${why} Retry ${retry} of ${most} in ${(wait / 1000).toFixed(1)}s.`;

// These complete "GET ... failed: ...".
export const tooManyPages = (most: number): string => `it has more than ${most} pages`;
export const FOREIGN_PAGE = "its next page is not at the same origin";
export const PAGE_LOOP = "its next page is one that was read already";
export const PAGE_TOO_LARGE = "a page of JSON has more than 64 MiB";
export const NOT_A_LIST = "a page is no JSON list, so it cannot be joined to those before it";
