// Every way in which today's library may differ from a release. Any other difference is a break: mend the library.
//
// A row has a `kind` and a `reason`. The kinds are:
//   "wording"    a message, a help page or a script reads differently, and no value changes
//   "corrected"  the release gave a wrong result; the changelog says so under "Upgrading"
//   "accepted"   today's library accepts what the release refused
// Keep each row narrow. A row that matches nothing fails the check, so remove it with the difference.

import { holdsNonText, keepsDashes, movesBetweenSides, requestChanges } from "./generated/changes.js";

const ownTests = (release, kind, list) =>
  list.map(([file, title, message, reason]) => ({
    release,
    kind,
    file: `test/${file}.test.ts`,
    title,
    message,
    reason,
  }));

const NO_ERROR = "to throw an error";
const NO_MESSAGE = "(undefined and string)";

/**
 * Differences that the releases' own tests notice. A row is the test file, a part of the test's title, a part of its
 * failure's message, and the reason. A part is a text or a pattern. When the check fails, it prints the first three.
 */
// biome-ignore format: a row and its reason take two lines
export const inOwnTests = [
  ...ownTests("1.0.0", "wording", [
    ["help", "the root's page", "Where to write. [required]",
      "Help marks a required option."],
    ["language/options", "layout shape the page", "[required]",
      "Help marks a required option."],
    ["language/values", "or names and lists", "[required] [choices: a, b, c]",
      "Help marks a required option."],
    ["language/sources", "a min makes a list required", "[repeatable] [2 to 3 values]",
      "Help marks an option that may be repeated."],
    ["language/constraints", /Rule\.requires.*Rule\.not/, "If --aa is given, --bb must not be given.",
      "The rule is said in plainer words."],
    ["http/openapi", "a path item that cannot be", "The document is Swagger 2",
      "The refusal names the format, and a way to convert it."],
    ["http/typed", "text is checked by the schema", "--data: The body is invalid: name",
      "The message says that it is the body which is wrong."],
    ["manual/escaping", /\\u0007.*stays text in every place/, "to be greater than 14",
      "A manual no longer spells out the colour codes in a description."],
    ["manual/escaping", "writes dashes as the minus sign", ".ti -4n",
      "The synopsis has a hanging indent, whose roff requests hold a minus."],
    ["type-tests", "rejections.test-d.ts compiles", /Missing<"An option needs a name|Mistake<"This form has no default/,
      "The compiler refuses the same lines, with another message."],
    ["type-tests", "language.test-d.ts compiles", 'Mistake<"Only a list takes this',
      "The compiler refuses the same line, with another message."],
  ]),
  ...ownTests("1.0.0", "accepted", [
    ["builders", /told what was wrong.*parseOrDisplayMessage/, NO_ERROR,
      "The result of Cli.finish can be run without Cli.assertValid."],
    ["node/config-file", /mistake 2[13] in \.json/, NO_MESSAGE,
      "A JSON config may have comments and a trailing comma."],
    ["node/config-file", "a searched file that cannot be read", "[ 'MissingOption' ]",
      "A search passes over a folder that has the name of a config file."],
  ]),
  ...ownTests("1.0.0", "corrected", [
    ["http/openapi", 'security [] with "--auth-oauth t"', "authorization: 'Bearer t'",
      "A credential that the user gave was dropped where `security` names none. Since 1.1.0 it is sent."],
    ["node/values", "- is the standard stream", /^AssertionError: expected Writable/,
      "Ending the output `-` ended process.stdout, and later output was lost. Since 1.1.0 it is a stream of its own."],
  ]),
  ...ownTests("1.1.0", "accepted", [
    ["language/requests", /^help (build|auth login) nonsense/, "[ 'ShowHelp' ]",
      "As in 1.0.0, `help` ignores words after a command that has no subcommands."],
    ["node/arg-syntax", "may mean two things", "to deeply equal [ 'InvalidSource' ]",
      "As in 1.0.0, a doubtful line of an argument file is read. It gets a warning."],
    ["node/config-projects", /^a\.json .*out.*(false|tools).* is refused/, NO_MESSAGE,
      "As in 1.0.0, a doubtful path in a config is read. It gets a warning."],
    ["node/config-projects", "values are limited", "to contain 'more than 1,000,000 values'",
      "As in 1.0.0, the one limit on a file is its size."],
    ["node/streams", /^an output that is the input by \w+ is refused/, NO_ERROR,
      "As in 1.0.0, a program may append to its input."],
    ["node/streams", "redirected to the file count as the file", NO_ERROR,
      "As in 1.0.0, standard output may append to the input."],
    ["secrets", "a login without a scheme is no URL", NO_MESSAGE,
      "As in 1.0.0, text such as docker:node@sha256:ab12 is a URL."],
    ["inspect/config-schema", /(a path|paths): the schema takes whatever/, /\[ true, true, false \]|example: \[true\]/,
      "As in 1.0.0, `true` in a config is read as a path. It gets a warning, and the schema still marks it."],
    ["type-tests", /(flags|grammars|helpers)\.test-d\.ts compiles/, /(weave|combine|[oO]neOf|sequence)\(.*\ncompiled, but must not/,
      "The compiler refuses only a clash of options written inline in the call. Cli.finish finds the rest."],
  ]),
  ...ownTests("1.1.0", "corrected", [
    ["http/wire", "an endpoint's own header stays behind", "expected [ [ 's', 't' ], [ undefined, undefined ] ]",
      "An endpoint's header was sent on to another origin. As in 1.0.0, it stays behind."],
    ["app/end-to-end", "dies of SIGINT,SIGINT", "'cleanup\\n' ] to deeply equal",
      "A Ctrl-C that a runner forwarded came twice, and cleanup was lost. A repeat within half a second is the same signal."],
    ["mcp/server", "leaves out result 3", "to deeply equal { content: [] }",
      "The text that a tool's handler returned was lost."],
  ]),
];

/**
 * Differences that generated inputs show. A row names its `release` and its kinds of `inputs`. `matches` gets the
 * `input`, the release's answer `before` and today's `after`. A row allows a refusal only if it says `refuses`.
 */
export const inGeneratedInputs = [
  {
    release: "1.0.0",
    inputs: ["schemas"],
    kind: "accepted",
    reason: "A schema for numbers or booleans takes a word, so that word no longer reaches the other side of Value.or.",
    matches: ({ input: { parser } }) => parser.kind === "or" && ["number", "boolean"].includes(parser.first.takes),
  },
  {
    release: "1.0.0",
    inputs: ["values", "schemas", "lines", "configs", "values in configs", "lines in argument files"],
    kind: "accepted",
    reason: "A parser takes more spellings, so those words no longer reach the other side of Value.or.",
    matches: movesBetweenSides,
  },
  {
    release: "1.0.0",
    inputs: ["texts of argument files"],
    kind: "corrected",
    refuses: true,
    reason: "A lone backslash at the end of a line continues the line, and is not a word.",
    matches: ({ input, before, after }) =>
      (after.value || before.value.names.includes("\\")) &&
      /(^|\s)\\[^\S\n]*$/m.test(input.files["a.args"]) &&
      Object.values(before.value).flat().includes("\\"),
  },
  {
    release: "1.0.0",
    inputs: ["texts of argument files"],
    kind: "corrected",
    refuses: true,
    reason: "A no-break or wide space inside an unquoted word is part of it, also in the name of an option or a file.",
    matches: ({ input, after }) =>
      /[^\s"'][\u00a0\u3000][^\s"']/.test(input.files["a.args"]) &&
      (after.value || /[\u00a0\u3000]|\\u/.test(after.refused)),
  },
  {
    release: "1.0.0",
    inputs: ["streams"],
    kind: "corrected",
    refuses: true,
    reason: "An output does not truncate an input that has not been read.",
    matches: ({ input, after }) => !input.append && !input.readsFirst && /same file/.test(after.refused),
  },
  {
    release: "1.0.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "A folder that is written with a slash at its end matches as it does without.",
    matches: ({ input }) => input.path.endsWith("/"),
  },
  {
    release: "1.0.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "[\\w] is the letter w, {8..12} counts from 8 to 12, and [.] does not match the dot of a hidden name.",
    matches: ({ input }) => /\[\\w\]|\{8\.\.12\}|\[\.\]/.test(input.pattern),
  },
  {
    release: "1.0.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "A wildcard or a set does not match a dot that starts a name, and nothing but itself matches . or ..",
    matches: ({ input, after }) =>
      /(^|\/)\./.test(input.path.replace(/^\.\//, "")) && after.matches === input.pattern.startsWith("!"),
  },
  {
    release: "1.0.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "A plus sign after braces or a set is a plus sign, and does not repeat them.",
    matches: ({ input }) => /[}\]]\+/.test(input.pattern),
  },
  {
    release: "1.0.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "Every pattern matches its own text, where a few did not.",
    matches: ({ input, after }) => input.path.replace(/^\.\//, "") === input.pattern && after.matches,
  },
  {
    release: "1.0.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "Where an empty choice leaves a pattern ending in **/, it needs a path that ends in a slash.",
    matches: ({ input, after }) => input.pattern.endsWith("**/{,x}") && after.matches === input.pattern.startsWith("!"),
  },
  {
    release: "1.0.0",
    inputs: ["requests"],
    kind: "corrected",
    reason: "Accept names the types that the OpenAPI document says an operation answers with.",
    matches: (found) => requestChanges(found).includes("accept"),
  },
  {
    release: "1.0.0",
    inputs: ["requests"],
    kind: "corrected",
    reason: "Credentials that the user gives are sent to the API where the document has no `security`.",
    matches: (found) => requestChanges(found).includes("credentials"),
  },
  {
    release: "1.0.0",
    inputs: ["requests"],
    kind: "corrected",
    reason: "A HEAD request prints the status and the headers, where it printed nothing.",
    matches: (found) => requestChanges(found).includes("head"),
  },
  {
    release: "1.0.0",
    inputs: ["requests"],
    kind: "corrected",
    reason: "A part of a multipart body that holds JSON says so in its Content-Type.",
    matches: (found) => requestChanges(found).includes("typed part"),
  },
  {
    release: "1.1.0",
    inputs: ["requests"],
    kind: "corrected",
    reason: "An endpoint's header parameters do not follow a redirect to another origin.",
    matches: (found) => requestChanges(found).includes("left behind"),
  },
  {
    release: "1.1.0",
    inputs: ["lines", "configs", "lines in argument files", ".env files"],
    kind: "corrected",
    reason: "A -- among the words of Opt.unknown is passed on with them, where it was lost.",
    matches: keepsDashes,
  },
  {
    release: "1.1.0",
    inputs: ["schemas"],
    kind: "corrected",
    refuses: true,
    reason: "A schema that checks no type gets only the text, and not a number or a boolean.",
    matches: ({ input, before }) => JSON.stringify(input.parser).includes('"unchecked"') && holdsNonText(before.value),
  },
  {
    release: "1.1.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "A pattern matches its own text, and a plain set such as [slug] does too.",
    matches: ({ input: { pattern, path }, after }) =>
      path.replace(/^\.\//, "") === pattern
        ? after.matches
        : /\[slug\]/.test(path) && after.matches !== pattern.startsWith("!"),
  },
  {
    release: "1.1.0",
    inputs: ["globs"],
    kind: "corrected",
    reason: "A star before a last ** needs something below it: packages/*/** does not match packages/README.md.",
    matches: ({ input: { pattern }, after }) =>
      /\*(\/\*\*)+$/.test(pattern) && after.matches === pattern.startsWith("!"),
  },
];
