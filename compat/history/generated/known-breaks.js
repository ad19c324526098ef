// What 1.1.0 broke at run time. The generated inputs of 1.0.0 must show each, or they prove too little.

const inFile =
  (pattern) =>
  ({ input, after }) =>
    "refused" in after && pattern.test(input.files["a.args"]);
const inConfig =
  (pattern) =>
  ({ input, after }) =>
    "refused" in after && pattern.test(JSON.stringify(input.definition) + Object.values(input.files));
const hasMember =
  (name) =>
  ({ input }) =>
    JSON.stringify(input.parser).includes(`"name":"${name}"`);
const leaks = ({ sent = [] }) =>
  sent.some(({ url, headers }) => url.startsWith("https://other.") && headers["x-customer-id"]);

const BY_INPUTS = {
  requests: { "a header follows a redirect to another origin": ({ before, after }) => !leaks(before) && leaks(after) },
  schemas: {
    "a schema for text gives a boolean": ({ input, after }) =>
      JSON.stringify(input.parser).includes('"unchecked"') &&
      [after.value].flat().some((value) => typeof value === "boolean"),
  },
  "texts of argument files": {
    "a comment where a value is due": inFile(/(--name|-n) #\w/),
    "a backslash before a quote": inFile(/\\"/),
    "quotes inside a word": inFile(/^[^"\\#]*\w'[^"\\#]*$/),
    "a backslash before a space": inFile(/^[^"'#]*\w\\ \w[^"'#]*$/),
    "a wide space after a quote": inFile(/["']\u3000/),
  },
  "values in configs": {
    "a boolean for a path": inConfig(/"path".*log\W+(true|false)/s),
    "a line break in a list of paths": inConfig(/"pathList".*\\n/s),
  },
  "large files": {
    "a limit on words and on values": ({ after }) =>
      after.words === "IncorrectUsage" && after.pairs === "IncorrectUsage",
  },
  values: {
    "a URL with an @ and no host": ({ input, after }) =>
      input.parser.kind === "url" && input.word.includes("@") && "refused" in after,
  },
  "help lines": {
    "a word after the last subcommand": ({ input, after }) => input.line[0] === "help" && "refused" in after,
  },
  streams: { "appending to an unread input": ({ input, after }) => input.append && "refused" in after },
  "users' parsers": {
    "a member named extensions": hasMember("extensions"),
    "a member named tuple": hasMember("tuple"),
  },
  globs: {
    "a set on its own text": ({ input }) => input.pattern.includes("[slug]") && input.path.includes("[slug]"),
    "braces on their own text": ({ input }) => input.pattern.includes("{js,ts}") && input.path.includes("{js,ts}"),
    "a star before a last **": ({ input, after }) => input.pattern.endsWith("*/**") && after.matches,
  },
};

export const knownBreaks = Object.entries(BY_INPUTS).flatMap(([inputs, breaks]) =>
  Object.entries(breaks).map(([name, matches]) => ({ inputs, name, matches })),
);
