import { describe, expect, test } from "vitest";
import { finish, message } from "../../support/parse.js";
import { query, single } from "../documents.js";
import { execute, mockFetch, requestFor } from "../mock.js";

const string = { type: "string" };
const integer = { type: "integer" };
const listOf = (items, rest = {}) => ({ type: "array", items, ...rest });
const apiOf = (parameter, openapi = "3.1.0") =>
  single({ parameters: [parameter] }, { openapi }, parameter.in === "path" ? "/x/{v}" : "/x");
const lineOf = (words) => ["op", ...words.map((word) => `--query-v=${word}`)];
const queryOf = async (parameter, words) => new URL((await requestFor(apiOf(parameter), lineOf(words))).url).search;

const range = query("v", { anyOf: [{ type: "object" }, integer] }, { style: "deepObject" });
const everyOrSome = query("v", { anyOf: [{ enum: ["all"] }, listOf(integer)] }, { explode: false });
const blankOrSome = query("v", { anyOf: [listOf(string), { enum: [""] }] }, { style: "deepObject" });
const bounded = query("v", {
  allOf: [
    { type: "number", minimum: 1, maximum: 9, exclusiveMaximum: true },
    { type: "integer", minimum: 3, exclusiveMinimum: false, maximum: 20 },
  ],
});
const pair = query("v", listOf(string, { minItems: 2 }));
const either = query("v", { type: ["integer", "boolean", "null"], maximum: 5 });

describe("a schema with several sides or parts", () => {
  test.each([
    [range, ["5"], "?v=5"],
    [range, ["gt=1", "lt=9"], "?v%5Bgt%5D=1&v%5Blt%5D=9"],
    [range, [], ""],
    [everyOrSome, ["all"], "?v=all"],
    [everyOrSome, ["1", "2"], "?v=1,2"],
    [blankOrSome, [""], "?v="],
    [blankOrSome, ["a"], "?v%5B0%5D=a"],
    [query("v", { oneOf: [integer, string] }), ["007"], "?v=007"],
    [query("v", { type: ["array", "string"], items: integer }), ["word"], "?v=word"],
    [query("v", { oneOf: [integer, listOf(integer, { minItems: 2 })] }, { required: true }), ["1"], "?v=1"],
    [bounded, ["3"], "?v=3"],
    [pair, [], ""],
    [pair, ["a", "b"], "?v=a&v=b"],
    [either, ["true"], "?v=true"],
    [either, ["5"], "?v=5"],
  ])("sends what it allows (%#)", async (parameter, words, search) => {
    expect(await queryOf(parameter, words)).toBe(search);
  });

  test.each([
    [range, ["5", "gt=1"], '"5" is a whole value of v'],
    [range, ["soon"], '"soon"'],
    [everyOrSome, ["all", "1"], '"all" is a whole value of v'],
    [everyOrSome, ["none"], '"none"'],
    [bounded, ["2"], "at least 3"],
    [bounded, ["9"], "below 9"],
    [bounded, ["3.5"], '"3.5"'],
    [query("v", { allOf: [{ enum: ["a", "b"] }, { enum: ["b", "c"] }] }), ["a"], '"a"'],
    [query("v", { allOf: [{ ...string, maxLength: 9 }, { maxLength: 2 }] }), ["abc"], "at most 2 characters"],
    [pair, ["a"], "at least 2 values for v, or none"],
    [either, ["word"], '"word"'],
    [either, ["6"], "at most 5"],
  ])("refuses what it does not (%#)", (parameter, words, reason) => {
    expect(message(finish(apiOf(parameter)), lineOf(words))).toContain(reason);
  });
});

test.each([
  ["a/b:c?d@e=f", "a/b:c?d@e=f"],
  ["a%2Fb%2f", "a%2Fb%2f"],
  ["100% é", "100%25%20%C3%A9"],
  ["[a]#&+", "%5Ba%5D%23%26%2B"],
])("allowReserved sends %s in a query as %s", async (word, sent) => {
  expect(await queryOf(query("v", string, { allowReserved: true }), [word])).toBe(`?v=${sent}`);
});

describe("a path value", () => {
  const segments = { "x-multi-segment": true };
  const inPath = (rest, openapi?) => apiOf({ name: "v", in: "path", schema: string, ...rest }, openapi);

  test.each([
    [{ style: "matrix" }, "", ";v"],
    [{ style: "matrix", explode: true, schema: listOf(string) }, "a,,b", ";v=a;v;v=b"],
    [{ style: "matrix", explode: true, schema: { type: "object" } }, "a=,b=1", ";a;b=1"],
    [{ style: "matrix", schema: { type: "object" } }, "a=,b=1", ";v=a,,b,1"],
    [segments, "heads/a b?#%2F", "heads/a%20b%3F%23%252F"],
    [{ allowReserved: true }, "a:b%2F", "a%3Ab%252F"],
    [{ allowReserved: true }, "a:b%2F/?#", "a:b%2F%2F%3F%23", "3.2.0"],
  ])("with %j, %j is sent as %s", async (rest, word, sent, openapi?) => {
    expect((await requestFor(inPath(rest, openapi), ["op", word])).url).toBe(`https://api.test/x/${sent}`);
  });

  test.each(["a/../b", "/a", "a//b", "a/."])("of several segments cannot be %s", (word) => {
    expect(message(finish(inPath(segments)), ["op", word])).toContain("A segment of the path value v cannot be");
  });

  test("cannot leave its place by dots that are encoded already", async () => {
    await expect(requestFor(inPath({ allowReserved: true }, "3.2.0"), "op %2e%2E")).rejects.toThrow("cannot be");
  });
});

describe("OpenAPI 3.2", () => {
  const cookie = apiOf({ name: "v", in: "cookie", style: "cookie", schema: listOf(string) }, "3.2.0");
  const whole = (content) => apiOf({ name: "all", in: "querystring", content }, "3.2.0");
  const FORM = "application/x-www-form-urlencoded";

  test("the cookie style encodes nothing, and refuses what would end the cookie", async () => {
    const request = await requestFor(cookie, "op --cookie-v a%20b/ --cookie-v c");
    expect(request.headers.get("cookie")).toBe("v=a%20b/; v=c");
    expect(message(finish(cookie), "op --cookie-v a;b=1")).toContain("cannot hold a semicolon");
  });

  test("a whole query is given as pairs if it is a form, and is unsupported otherwise", async () => {
    expect((await requestFor(whole({ [FORM]: {} }), "op --all a=1 --all b=&")).url).toMatch(/\?a=1&b=%26$/);
    for (const content of [{ "application/json": {} }, { [FORM]: { encoding: {} } }, {}])
      expect(whole(content).unsupported[0].reason).toContain("a whole query");
  });
});

test("help shows a wire name that the option's name does not", () => {
  const parameters = ["Since", "Since<", "Since>", "page"].map((name) => query(name, string));
  const help = finish(single({ parameters })).help(["app", "op"]);
  expect(help).toMatch(/--query-since .*\[sent as Since<\]\n.*--query-since-2 .*\[sent as Since>\]/);
  expect(help).not.toContain("sent as page");
});

describe.each([
  ["header", "--header-key", (request) => request.headers.get("key")],
  ["query", "--key", (request) => new URL(request.url).searchParams.getAll("key").join()],
])("a %s parameter in the place of a scheme that its operation does not name", (place, option, read) => {
  const components = { securitySchemes: { main: { type: "apiKey", in: place, name: "key" } } };
  const api = single({ parameters: [{ name: "key", in: place }] }, { components });
  const run = async (line) => {
    const { fetch, sent } = mockFetch();
    const client = { baseUrl: "https://api.test", envPrefix: "APP" };
    const { stderr } = await execute(api, line, { fetch, client, env: { APP_AUTH_MAIN: "kept" } });
    return sent[0] ? read(sent[0]) : stderr;
  };

  test("wins over the environment, and is refused beside a typed credential", async () => {
    expect(await run("op")).toBe("kept");
    expect(await run(`op ${option} typed`)).toBe("typed");
    expect(await run(`op ${option} typed --auth-main other`)).toContain("both as a parameter and as a credential");
  });
});
