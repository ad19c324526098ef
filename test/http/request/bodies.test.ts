import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import formbody from "@fastify/formbody";
import Fastify from "fastify";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { complete } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { z } from "zod";
import { data, finish, message } from "../../support/parse.js";
import { execute, requestFor } from "../mock.js";

const folder = mkdtempSync(join(tmpdir(), "bodies-"));
function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const [png, note, xml] = [write("a.png", Buffer.from([137, 0, 255])), write("n.txt", "héllo"), write("a.xml", "<a/>")];
const owner = write("owner.json", '{"id":4}');

const app = Fastify({ forceCloseConnections: true });
await app.register(formbody);
app.addContentTypeParser(/^[\w/-]+\+json/, { parseAs: "string" }, async (_, text) => JSON.parse(text));
app.addContentTypeParser(/^(?:application\/xml|image|multipart\/mixed)/, { parseAs: "buffer" }, async (_, bytes) =>
  bytes.toString("latin1"),
);
app.addContentTypeParser("multipart/form-data", { parseAs: "buffer" }, async ({ headers }, bytes) => {
  const form = await new Response(bytes, { headers: { "content-type": headers["content-type"] } }).formData();
  const show = async (part) =>
    typeof part === "string"
      ? part
      : `${part.name} ${part.type} ${Buffer.from(await part.arrayBuffer()).toString("hex")}`;
  return Promise.all([...form].map(async ([name, part]) => `${name}: ${await show(part)}`));
});
app.post("/x", async ({ headers, body }) => [headers["content-type"].split(";")[0], body]);
const baseUrl = await app.listen({ host: "127.0.0.1", port: 0 });
afterEach(() => vi.unstubAllEnvs());
afterAll(async () => {
  await app.close();
  rmSync(folder, { recursive: true });
});

const [JSON_TYPE, FORM, PARTS] = ["application/json", "application/x-www-form-urlencoded", "multipart/form-data"];
const [PATCH, MERGE] = ["application/json-patch+json", "application/merge-patch+json"];
const [text, integer, binary] = [{ type: "string" }, { type: "integer" }, { type: "string", format: "binary" }];
const posting = (content, { openapi = "3.1.0", parameters } = {}) =>
  Http.fromOpenApi({
    openapi,
    paths: { "/x": { post: { operationId: "op", parameters, requestBody: { required: true, content } } } },
  });
const having = (properties, encoding) => ({ schema: { properties }, encoding });
const received = async (api, line) => (await Http.send(data(finish(api), `op ${line}`), { baseUrl })).json();

/** Why a line sends nothing. */
async function refusal(api, line) {
  const fetch = vi.fn();
  const said = message(finish(api), `op ${line}`) ?? (await execute(api, `op ${line}`, { fetch })).stderr;
  expect(fetch).not.toHaveBeenCalled();
  return said;
}

describe("fields", () => {
  const properties = {
    id: { readOnly: true },
    name: text,
    age: { type: ["integer", "null"] },
    size: { type: "integer", enum: [1, 2], nullable: true },
    step: { oneOf: [text, integer] },
    ratio: { type: "number" },
    on: { type: "boolean" },
    kind: { enum: ["cat", "dog"] },
    ids: { type: "array", items: integer },
    tags: { oneOf: [text, { type: "array", items: text }] },
    expand: { anyOf: [{ type: "array", items: text }, { enum: [""] }] },
    limit: { anyOf: [integer, { enum: ["inf"] }] },
    owner: { properties: { id: integer, name: text }, required: ["id"], additionalProperties: false },
    counts: { type: "object", additionalProperties: integer },
    icon: { type: "string", format: "byte" },
    any: {},
  };
  const schema = { properties, required: ["id", "name"], additionalProperties: false };
  const api = posting({ [JSON_TYPE]: { schema } });

  test.each([
    ["-F age=3 -F ratio=1.5 -F on=false -F kind=cat", { age: 3, ratio: 1.5, on: false, kind: "cat" }],
    ["-F age=null -F any=1", { age: null, any: "1" }],
    ["-F ids=1 -F tags=a -F expand=a", { ids: [1], tags: "a", expand: ["a"] }],
    ["-F ids=1 -F ids=2 -F tags=a -F tags=b -F any=a -F any=b", { ids: [1, 2], tags: ["a", "b"], any: ["a", "b"] }],
    ["-F step=7", { step: 7 }],
    ["-F step=007", { step: "007" }],
    ["-F size=2", { size: 2 }],
    ["-F size=null", { size: null }],
    [`-F owner=@${owner}`, { owner: { id: 4 } }],
    ["-F limit=5", { limit: 5 }],
    ["-F limit=inf", { limit: "inf" }],
    ["-F owner.id=1 -F counts.a\\.b=2", { owner: { id: 1 }, counts: { "a.b": 2 } }],
    ['-F ids:=[] -F any:={"a":1} -F any.b=x=y', { ids: [], any: { a: 1, b: "x=y" } }],
    [`-F any=@${note} -F icon=@${png}`, { any: "héllo", icon: "iQD/" }],
    ['-d {"name":"b","ids":[9],"owner":{"id":1}} -F ids=2 -F owner.name=o', { ids: [2], owner: { id: 1, name: "o" } }],
  ])("%s", async (line, body) => {
    expect(await received(api, `-F name=007 ${line}`)).toEqual([JSON_TYPE, { name: "007", ...body }]);
  });

  test.each([
    ["", "A body is required"],
    ["-F name", "expected key=value"],
    ["-F name:=", "expected key=value"],
    ["-F name:={", "Syntax error"],
    ["-F a..b=1", "none is empty"],
    ["-F nane=a", 'no key "nane". Did you mean "name"?'],
    ["-F owner.zzz=a", 'no key "owner.zzz".'],
    ["-F owner.name=a", 'needs "name" and "owner.id"'],
    ["-F age=1.5", '"age" takes a whole number or null'],
    ["-F kind=fish", '"kind" takes "cat" or "dog"'],
    ["-F size=3", '"size" takes "1", "2" or null'],
    ["-F limit=many", '"limit" takes "inf" or a whole number'],
    ["-F name=@octocat", "For text, write key:="],
    ["-F name=a -F name=b", "given twice"],
    ["-F any.a=a -F any=b", "given twice"],
    ["-F name.a=1", '"name" is not an object'],
    ["-d [] -F name=a", "Fields make a JSON object"],
    ["-d - -F name=@-", "only once"],
    [`-F name=@${png}`, "not valid UTF-8"],
    [`-F name=@${folder}`, "folder"],
  ])("%j sends nothing", async (line, reason) => expect(await refusal(api, line)).toContain(reason));

  test("~ is the home folder", async () => {
    vi.stubEnv("HOME", folder);
    vi.stubEnv("USERPROFILE", folder);
    expect(await received(api, "-d @~/owner.json -F name=@~/n.txt")).toEqual([JSON_TYPE, { id: 4, name: "héllo" }]);
  });

  test.each(["-d @~/x", "-F name=@~/x"])("%s without a home folder", async (line) => {
    vi.stubEnv("HOME", "nowhere");
    vi.stubEnv("USERPROFILE", "nowhere");
    expect(await refusal(api, line)).toContain("~ stands for the home folder, and none is set");
  });

  test("a number keeps its digits, and __proto__ is a key like any other", async () => {
    const request = await requestFor(api, "op -F name=a -F age=9007199254740993 -F any.__proto__.a=1");
    expect(await request.text()).toBe('{"name":"a","age":9007199254740993,"any":{"__proto__":{"a":"1"}}}');
  });

  test.each([
    ["o", ["on=", "owner."]],
    ["owner.", ["owner.id=", "owner.name="]],
    ["kind=", ["kind=cat", "kind=dog"]],
    ["on=t", ["on=true"]],
    [`kind=@${xml.slice(0, -1)}`, [`kind=@${xml}`]],
    [`kind:=@${xml.slice(0, -1)}`, []],
    [`kind=${xml.slice(0, -1)}`, []],
  ])("%s is completed", async (word, values) => {
    const candidates = await complete(finish(api), ["op", "-F", word]);
    expect(candidates.map(({ value }) => value)).toEqual(values);
  });

  test("a choice has the keys of all its sides, and needs those of one", async () => {
    const side = (key) => ({
      properties: { a: text, [key]: integer },
      required: ["a", key],
      additionalProperties: false,
    });
    const api = posting({ [JSON_TYPE]: { schema: { oneOf: [side("b"), side("c"), text] } } });
    expect(finish(api, { layout: { width: 200 } }).help(["app", "op"])).toContain("Its keys: a (required), b and c.");
    expect(await received(api, "-F a=1 -F c=2")).toEqual([JSON_TYPE, { a: "1", c: 2 }]);
    expect(await refusal(api, "-F a=1")).toContain('needs "b"');
    expect(await refusal(api, "-F d=1")).toContain('no key "d"');
  });

  test("an operation keeps its own --field", async () => {
    const api = posting({ [JSON_TYPE]: {} }, { parameters: [{ name: "field", in: "query", schema: text }] });
    const request = await requestFor(api, "op --field q -F a=1");
    expect([request.url, await request.text()]).toEqual(["https://api.test/x?field=q", '{"a":"1"}']);
  });

  test("a surrounding program keeps its own -F and --content-type", async () => {
    const own = { force: Opt.flag({ short: "F" }), type: Opt.maybeStr({ long: "content-type" }) };
    const cli = finish(Cli.weave({ ...own, call: posting({ [JSON_TYPE]: {}, [FORM]: {} }) }));
    const { call, ...rest } = data(cli, "op -F --content-type mine --field a=1");
    expect(rest).toEqual({ force: true, type: "mine" });
    expect(await (await Http.send(call, { baseUrl })).json()).toEqual([JSON_TYPE, { a: "1" }]);
  });

  test("a password is masked at any depth, and the keys are still completed", async () => {
    const api = posting({ [JSON_TYPE]: having({ a: { items: { properties: { pin: { format: "password" } } } } }) });
    expect((await execute(api, 'op -F a:=[{"pin":"hunter2"}] --dry-run')).stdout).toMatch(/\n\n\*\*\*\n$/);
    expect(await refusal(api, "-F hunter2")).not.toContain("hunter2");
    expect(await complete(finish(api), ["op", "-F", ""])).toEqual([{ value: "a=", more: true }]);
    expect(await complete(finish(api), ["op", "-d", `@${xml.slice(0, -1)}`])).toEqual([{ value: `@${xml}` }]);
  });
});

describe("media types", () => {
  const patches = posting({ [PATCH]: {}, [MERGE]: {}, "application/xml": {}, "image/*": {} });
  const upload = posting({ [JSON_TYPE]: having({ name: text }), [PARTS]: having({ name: text, file: binary }) });
  const mixed = posting({ "multipart/mixed": {} });
  const file = "file: a.png application/octet-stream 8900ff";

  test.each([
    ['-d {"a":1}', patches, MERGE, { a: 1 }],
    ["-F a=1", patches, MERGE, { a: "1" }],
    ['-d [{"op":"test"}]', patches, PATCH, [{ op: "test" }]],
    [`-d @${xml}`, patches, "application/xml", "<a/>"],
    ["-d <b/> --content-type application/xml", patches, "application/xml", "<b/>"],
    [`-d @${png} --content-type image/png`, patches, "image/png", "\x89\0\xff"],
    [`-d @${png}`, patches, "image/png", "\x89\0\xff"],
    [`-F name=@${note}`, upload, JSON_TYPE, { name: "héllo" }],
    [`-F name=@${note} -F file=@${png}`, upload, PARTS, ["name: héllo", file]],
    [`-F file:="${png}"`, upload, PARTS, [file]],
    ["-d a --content-type multipart/mixed;boundary=b", mixed, "multipart/mixed", "a"],
    ["-F name=a", upload, JSON_TYPE, { name: "a" }],
    [`-F name=a --content-type ${PARTS}`, upload, PARTS, ["name: a"]],
    [`-F name=a -F file=@${png}`, upload, PARTS, ["name: a", file]],
    [`-F file=${png}`, upload, PARTS, [file]],
    [`-d {"file":"${png}"}`, upload, PARTS, [file]],
  ])("%s", async (line, api, type, body) => expect(await received(api, line)).toEqual([type, body]));

  test.each([
    ["-d {} --content-type text/csv", patches, "application/xml or image/*"],
    [`-d {} --content-type ${PATCH}`, patches, "A JSON Patch is a list"],
    ["-d <b/>", patches, "To send it as application/xml or image/*, give --content-type"],
    ["-d a", posting({ "image/*": {} }), "Say which type it is"],
    [`-d @${png}`, posting({ "image/gif": {}, "image/jpeg": {} }), "must be image/gif or image/jpeg"],
    ["-d a", mixed, "Name its boundary"],
    ["-F a=1 --content-type application/xml", patches, "has no fields"],
    ['-d {"file":"absent.png"}', upload, 'absent.png, the file for "file"'],
    [`-F a.b=@${png}`, upload, 'cannot stand inside "a"'],
  ])("%s sends nothing", async (line, api, reason) => expect(await refusal(api, line)).toContain(reason));
});

describe("forms", () => {
  test.each([[{}], [{ oneOf: [binary, text] }], [{ oneOf: [binary, { type: "array", items: binary }] }]])(
    "a field of %j sends a file's bytes",
    async (f) => {
      for (const line of [`-d {"f":"${png}"}`, `-F f=@${png}`]) {
        const [, parts] = await received(posting({ [PARTS]: having({ f }) }), line);
        expect(parts).toEqual(["f: a.png application/octet-stream 8900ff"]);
      }
    },
  );

  test.each([
    [PARTS, {}, "-F f=word", ["f: word"]],
    [PARTS, {}, '-d {"f":"https://a.test/b"}', ["f: https://a.test/b"]],
    [PARTS, { contentType: "image/jpeg, image/png" }, `-F f=@${png}`, ["f: a.png image/png 8900ff"]],
    [PARTS, { contentType: "image/*" }, `-F f=@${png}`, ["f: a.png image/png 8900ff"]],
    [PARTS, { explode: false }, "-F f=a& -F f=b", ["f: a&,b"]],
    [PARTS, { style: "deepObject" }, "-F f.a=1", ["f[a]: 1"]],
    [FORM, {}, "-F f.a=1", { f: '{"a":"1"}' }],
    [FORM, { contentType: JSON_TYPE }, "-F f=a", { f: '"a"' }],
    [FORM, { contentType: JSON_TYPE }, "-F f={}", { f: "{}" }],
    [FORM, { contentType: JSON_TYPE, allowReserved: false }, "-F f.a=1", { a: "1" }],
    [FORM, { allowReserved: true }, "-F f=a/b&c+d", { f: "a/b&c+d" }],
  ])("%s with %j: %s", async (type, f, line, body) => {
    expect(await received(posting({ [type]: having({ f: {} }, { f }) }), line)).toEqual([type, body]);
  });

  test("a part has its type, and 3.0 has no styles for parts", async () => {
    const encoding = { a: { style: "deepObject" }, b: { contentType: "text/csv" } };
    const request = await requestFor(posting({ [PARTS]: { encoding } }, { openapi: "3.0.3" }), "op -F a.k=1 -F b=x");
    const sent = await request.text();
    expect(sent).toContain('name="a"\r\nContent-Type: application/json\r\n\r\n{"k":"1"}');
    expect(sent).toContain('name="b"\r\nContent-Type: text/csv\r\n\r\nx');
  });

  test.each([
    [
      { type: "string", contentMediaType: "image/png", contentEncoding: "base64" },
      {},
      "application/octet-stream 6951442f",
    ],
    [text, { contentType: "image/png" }, "image/png 8900ff"],
  ])("a field of %j with %j is a file", async (f, encoding, part) => {
    const api = posting({ [PARTS]: having({ f }, { f: encoding }) });
    expect(await received(api, `-F f=@${png}`)).toEqual([PARTS, [`f: a.png ${part}`]]);
  });

  test.each([
    [{ contentType: "image/*" }, `-F f=@${note}`, "takes a file of image/*"],
    [{}, `-F f=${png}`, "its value names a file"],
    [{ contentType: "application/xml" }, "-F f.a=1", "is sent as application/xml"],
    [{ style: "matrix" }, "-F f=a", 'has the style "matrix"'],
    [{ headers: { "X-Sum": { required: true } } }, "-F f=a", 'needs the header "X-Sum"'],
  ])("with %j, %s sends nothing", async (f, line, reason) => {
    expect(await refusal(posting({ [PARTS]: having({ f: {} }, { f }) }), line)).toContain(reason);
  });
});

describe("typed endpoints", () => {
  const taking = (body, path = "/x") => Http.api({ op: Http.post(path, { body }) });

  test("a schema types the fields, and checks the whole", async () => {
    const api = taking(z.object({ name: z.string().min(2), age: z.number() }));
    expect(await received(api, '-d {"name":"ab"} -F age=3')).toEqual([JSON_TYPE, { name: "ab", age: 3 }]);
    expect(await refusal(api, "-F name=a -F age=3")).toContain("The body is invalid: name:");
  });

  test("a schema's password is masked", async () => {
    const api = taking(z.object({ a: z.object({ pin: z.string().meta({ format: "password" }) }) }));
    expect((await execute(api, "op -F a.pin=hunter2 --dry-run")).stdout).toMatch(/\n\n\*\*\*\n$/);
  });

  test("a builder's value is sent as JSON", async () => {
    const body = Cli.weave({
      id: Opt.u64({ long: "id" }),
      note: Opt.maybeStr({ long: "note" }),
    });
    const request = await requestFor(taking(body, "/{team}"), "op --id 9007199254740993 red");
    expect([request.url, await request.text()]).toEqual(["https://api.test/red", '{"id":9007199254740993}']);
    const named = taking(Param.strList({ name: "names" }), "/{team}");
    expect(await (await requestFor(named, "op red Ada Bo")).text()).toBe('["Ada","Bo"]');
  });

  test.each([
    [new Map([["a", new Set([1, null])]]), '{"a":[1,null]}'],
    [[new Date(0), undefined], '["1970-01-01T00:00:00.000Z",null]'],
    [undefined, ""],
  ])("%o as a body", async (value, sent) => {
    expect(await (await requestFor(taking(Cli.constant(value)), "op")).text()).toBe(sent);
  });

  test("a builder's secret is masked, and a number that JSON lacks is refused", async () => {
    const api = taking(Opt.single({ long: "pin", parser: Value.str, secret: true }));
    expect((await execute(api, "op --pin hunter2 --dry-run")).stdout).toMatch(/\n\n\*\*\*\n$/);
    expect(await refusal(taking(Cli.constant(Number.NaN)), "")).toContain("JSON cannot hold");
  });
});
