// Typed endpoints and OpenAPI documents, with the requests that they give to a stand-in for `fetch`.

import { Writable } from "node:stream";
import { since } from "./dice.js";

const TEXTS = ["a", "a", "a b", "a&b=c", "é", "x/y", "50%", "a,b", "+1", "q?#"];
const NAMES = {
  query: ["page_size", "tag", "api_key", "sortBy"],
  header: ["X-Trace", "X-Customer-Id", "X-Session"],
  cookie: ["theme"],
};
const STYLES = {
  path: ["simple", "label", "matrix"],
  query: ["form", "form", "spaceDelimited", "pipeDelimited"],
  header: ["simple"],
  cookie: ["form"],
};
const SCHEMES = {
  bearer: { type: "http", scheme: "bearer" },
  basic: { type: "http", scheme: "basic" },
  header: { type: "apiKey", in: "header", name: "X-Key" },
  query: { type: "apiKey", in: "query", name: "key" },
};
const auth = {
  bearer: () => "t0ken",
  basic: () => ({ username: "ada", password: "pw" }),
  header: () => ({ headers: { "X-Key": "k" } }),
  query: () => ({ query: { key: "k" } }),
};
const BODIES = [
  "application/json",
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data",
  "text/plain",
];

function anyParameter(d, place, name, isDocument) {
  const type = d.pick(
    isDocument ? ["string", "string", "integer", "boolean", "array", "object"] : ["string", "integer"],
  );
  const one = () =>
    ({ integer: String(d.int(0, 99)), boolean: d.pick(["true", "false"]), object: `${d.pick("kl")}${d.int(0, 99)}=v` })[
      type
    ] ?? d.pick(place === "header" ? ["a", "a b", "a,b"] : TEXTS);
  const settings = isDocument
    ? d.subset(0.3, {
        style: type === "object" && place === "query" ? "deepObject" : d.pick(STYLES[place]),
        explode: d.chance(0.5),
        allowReserved: place === "query" || undefined,
      })
    : {};
  return { place, name, type, settings, words: d.some(1, type === "array" || type === "object" ? 2 : 1, one) };
}

function wordsOf({ place, name, words }) {
  if (place === "path") return [words.join(",")];
  const long = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, "-").toLowerCase();
  return words.map((word) => `--${place === "query" ? "" : `${place}-`}${long}=${word}`);
}

const pathOf = ({ parameters }) =>
  `/items${parameters
    .filter(({ place }) => place === "path")
    .map(({ name }) => `/{${name}}`)
    .join("")}`;

function typedApi({ Http, Value }, input) {
  const { method, parameters, body, scheme } = input;
  const at = (where) =>
    Object.fromEntries(
      parameters
        .filter(({ place }) => place === where)
        .map(({ name, type }) => [name, type === "integer" ? Value.u8 : Value.str]),
    );
  const settings = {
    params: at("path"),
    query: at("query"),
    headers: at("header"),
    auth: scheme,
    body: body && { contentType: body.type },
  };
  return Http.api({ call: Http[method](pathOf(input), settings) });
}

function documentApi({ Http }, input) {
  const { method, body, scheme, secured, answers } = input;
  const parameters = input.parameters.map(({ place, name, type, settings }) => ({
    name,
    in: place,
    required: place === "path",
    schema: { type, ...(type === "array" && { items: { type: "string" } }) },
    ...settings,
  }));
  const operation = {
    operationId: "call",
    parameters,
    requestBody: body && {
      content: { [body.type]: { schema: { type: body.type === "text/plain" ? "string" : "object" } } },
    },
    security: scheme && secured ? [{ [scheme]: [] }] : undefined,
    responses: { 200: answers ? { content: { [answers]: {} } } : {} },
  };
  const components = { securitySchemes: scheme ? { [scheme]: SCHEMES[scheme] } : {} };
  return Http.fromOpenApi({ openapi: input.openapi, components, paths: { [pathOf(input)]: { [method]: operation } } });
}

async function seen(url, init) {
  const request = new Request(url, { ...init, duplex: "half" });
  const [, boundary] = /boundary=(.*)/.exec(request.headers.get("content-type")) ?? [];
  const steady = (text) => (boundary ? text.replaceAll(boundary, "BOUNDARY") : text);
  const headers = Object.fromEntries([...request.headers].map(([name, value]) => [name, steady(value)]));
  return { method: request.method, url: request.url, headers, body: steady(await request.text()) };
}

function sink(chunks) {
  return new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
}

export const requests = {
  name: "requests",
  runs: 250,
  floor: 0.75,
  generate(d, version) {
    const openapi = d.chance(0.6) ? d.pick(["3.0.3", "3.1.0"]) : undefined;
    const method = d.pick(["get", "get", "get", "post", "post", "put", "patch", "delete", "head"]);
    const places = Object.entries({ path: ["id", "part"], ...NAMES }).filter(
      ([place]) => openapi || place !== "cookie",
    );
    const parameters = places.flatMap(([place, names]) =>
      names.filter(() => d.chance(0.25)).map((name) => anyParameter(d, place, name, openapi)),
    );
    const body =
      /^p/.test(method) && d.chance(0.8)
        ? {
            type: d.pick(BODIES),
            text: d.pick(['{"a":1}', '{ "a": "é &", "b": [1, 2] }', '{"a":{"b":null},"c":true}']),
          }
        : undefined;
    const scheme = d.chance(0.5) ? d.pick(Object.keys(SCHEMES)) : undefined;
    const line = openapi && scheme ? [`--auth-${scheme}=ada:pw`] : [];
    if (since("1.1.0", version))
      line.push(
        ...[["-H", "X-Mine: 1"], ["-i"], ["--paginate"], ["--retry=1"], body ? ["-F", "n=2"] : []]
          .filter(() => d.chance(0.15))
          .flat(),
      );
    const redirects = d.some(0, 2, () => ({
      status: d.pick([301, 302, 303, 307, 308]),
      location: d.pick(["/moved", "next?x=1", "https://other.example/b", "https://api.example/back"]),
    }));
    const answers = openapi && d.pick([undefined, undefined, "application/json", "text/csv"]);
    return {
      openapi,
      method,
      parameters,
      body,
      scheme,
      secured: d.chance(0.85),
      answers,
      line,
      redirects,
      status: d.pick([200, 200, 200, 201, 404, 500]),
    };
  },
  async observe(library, input) {
    const { Cli, Http } = library;
    const { openapi, parameters, body, line, redirects, status } = input;
    const client = Http.client((openapi ? documentApi : typedApi)(library, input), {
      baseUrl: "https://api.example/v1",
    });
    const words = ["call", ...parameters.flatMap(wordsOf), ...(body ? ["--data", body.text] : []), ...line];
    const parsed = await Cli.parseAsync(Cli.assertValid(Cli.finish(client, { name: "app" })), words, { env: {} });
    if (!parsed.ok) return { refused: parsed.error };

    const [sent, output, errors] = [[], [], []];
    async function fetch(url, init) {
      const redirect = redirects[sent.push(await seen(url, init)) - 1];
      if (redirect) return new Response(null, { status: redirect.status, headers: { location: redirect.location } });
      return new Response(init.method === "HEAD" ? null : "[1]", {
        status,
        headers: { "content-type": "application/json" },
      });
    }
    const code = await Http.execute(parsed.value, {
      auth: openapi ? {} : auth,
      fetch,
      output: sink(output),
      errorOutput: sink(errors),
    });
    return sent.length > 0 ? { sent, code, output: output.join("") } : { refused: errors.join("") };
  },
};
