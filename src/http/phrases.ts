// What can be wrong with an API's description, a request or a response.
import { inEnglish, listOf, quote } from "../inside.js";

// These complete a sentence that starts with an endpoint's name.
export const BAD_PATH = "needs a path that starts with / and has closed, named {captures}, a catch-all only at its end";
export const NO_BODY = "cannot have a body, since its method allows none";
export const notCaptured = (name: string): string => `has no capture {${name}} in its path`;
export const badHeaderName = (name: string): string =>
  `has the header ${quote(name)}, which is not a valid name or is there twice`;

// Reasons that complete "The value is invalid: ...".
export const NOT_A_BASE_URL = "expected an http or https URL, such as https://api.example.com/v1";
export const NOT_A_TIMEOUT = "expected seconds, or a duration such as 1m30s, from 1ms to 24d";
export const above = (limit: unknown, strictly: boolean): string =>
  `it must be ${strictly ? "above" : "at least"} ${limit}`;
export const below = (limit: unknown, strictly: boolean): string =>
  `it must be ${strictly ? "below" : "at most"} ${limit}`;
export const wrongLength = (word: "least" | "most", limit: number): string =>
  `it must have at ${word} ${limit} characters`;

// Sentences about a request.
export const badCapture = (name: string): string => `The path value ${name} cannot be empty, "." or "..".`;
export const badSegment = (name: string): string => `A segment of the path value ${name} cannot be empty, "." or "..".`;
export const badHeader = (name: string): string =>
  `The header ${name} cannot hold a line break or another control character.`;
export const BAD_BASE_URL = "The base URL must be an http or https URL.";
export const NO_SERVER = "The document names no usable server for this operation. Give a base URL.";
export const badCookie = (name: string): string => `The cookie ${name} cannot hold a semicolon or a control character.`;
export const givenTwice = (place: string, name: string): string =>
  `The ${place} value ${name} is given both as a parameter and as a credential. Give only one.`;
export const BAD_USERNAME = "A user name for basic authentication cannot hold a colon.";
export const BODY_TOO_LARGE = "A body that is read as JSON can have at most 64 MiB.";
export const EMPTY_BODY = "The body is empty, and JSON was expected.";
export const NOT_AN_OBJECT = 'A form is given as a JSON object, such as {"name": "Ada"}.';
export const bodyRefused = (reason: string): string => `The body is invalid: ${reason}`;
export const needsCredentials = (ways: readonly string[]): string =>
  `This command needs credentials. Give ${inEnglish(listOf)(ways, "or")}.`;
export const credentialOption = (long: string, env: string | undefined): string =>
  `--${long}${env ? ` (or set ${env})` : ""}`;
export const noCredentials = (schemes: readonly string[]): string =>
  `This command needs credentials, and none were found for ${inEnglish(listOf)(schemes.map(quote), "or")}.`;

// Sentences about what came back.
export const answered = (request: string, status: string): string => `${request} was answered with ${status}.`;
export const timedOut = (request: string, limit: string): string => `${request} did not finish within ${limit}.`;
export const failed = (request: string, why: string): string => `${request} failed: ${why}.`;
export const badResponse = (request: string, why: string): string => `The response to ${request} is invalid: ${why}`;
export const TOO_MANY_REDIRECTS = "it was redirected more than 20 times";
export const BAD_REDIRECT = "it was redirected to something that is not an http or https URL";
export const CANNOT_RESEND = "it was redirected, and a body from a pipe cannot be sent again";

export function networkFailure(code: string): string | undefined {
  const known: Record<string, string> = {
    ECONNREFUSED: "the connection was refused",
    ECONNRESET: "the connection was reset",
    ENOTFOUND: "the host was not found",
    EAI_AGAIN: "the host could not be looked up",
    UND_ERR_HEADERS_TIMEOUT: "the server was silent for 5 minutes",
    UND_ERR_BODY_TIMEOUT: "the server was silent for 5 minutes",
    UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "the connection was closed before the response was complete",
    UND_ERR_SOCKET: "the connection was closed before the response was complete",
  };
  return known[code];
}

// Why a part of an OpenAPI document cannot be supported.
export const brokenRef = (ref: string): string => `its reference ${quote(ref)} leads nowhere, or only to itself`;
export const unsupportedMethod = (method: string): string => `fetch cannot send ${method}`;
export const NAMELESS_PARAMETER = "one of its parameters has no name, or no known location";
export const unsupportedStyle = (name: string, style: string): string =>
  `the parameter ${quote(name)} has the style ${quote(style)}`;
export const nestedParameter = (name: string): string => `the parameter ${quote(name)} is a list of lists or objects`;
export const unsupportedSecurity = (names: readonly string[]): string =>
  `its security (${names.join(", ")}) cannot be provided`;
export const notSupported = (reason: string): string => `Not supported: ${reason}.`;
export const keyTwice = (key: string): string => `The key ${quote(key)} is given twice.`;
export const NO_OPERATIONS = "The document has no operations under paths.";
export const COLON_CAPTURE = "has a :capture in its path. Write it as {capture}";
export const NOT_A_BODY = 'expected JSON such as {"name": "Ada"}, or @ and the path of a file, or - for standard input';
