import { expect, test } from "vitest";
import { Cli } from "weaver-ts";
import { Http } from "weaver-ts/http";
import { finish } from "../../support/parse.js";

/** An API that records the operations whose parameters have been read. */
function watched() {
  const read = new Set();
  const operation = (operationId, tags, style?) => ({
    operationId,
    tags,
    summary: `About ${operationId}.`,
    get parameters() {
      read.add(operationId);
      return [{ name: "page", in: "query", style, schema: { type: "integer" } }];
    },
  });
  const paths = {
    "/a": { get: operation("list", ["pets"]), put: operation("odd", ["pets"], "zigzag") },
    "/b": { get: operation("ping"), put: operation("pay", ["shop"]) },
  };
  return { api: Http.fromOpenApi({ openapi: "3.1.0", paths }), read };
}

test("a line reads only the operation that it enters", () => {
  const { api, read } = watched();
  const cli = Cli.finishWithoutValidating(api, { name: "app" });
  expect([...read]).toEqual([]);
  expect(cli.parser(["ping", "--page", "2"]).data.query).toEqual({ page: 2 });
  expect([...read]).toEqual(["ping"]);
});

test("the config shows every operation, before and after a parse", () => {
  const cli = finish(watched().api);
  const outline = ({ name, options, subcommands }) => [
    name,
    ...options.map(({ long }) => long),
    ...subcommands.map(outline),
  ];
  const whole = ["app", ["pets", ["list", "page"], ["odd"]], ["shop", ["pay", "page"]], ["ping", "page"]];
  expect(outline(JSON.parse(JSON.stringify(cli.config)))).toEqual(whole);
  cli.parser(["pets", "list"]);
  expect(outline(cli.config)).toEqual(whole);
});

test("a tag's help says which operations are unsupported", () => {
  const help = finish(watched().api).help(["app", "pets"]);
  expect(help).toMatch(/list +About list\./);
  expect(help).toMatch(/odd +Not supported: .*zigzag/);
});

test.each(["", "--page 2", "x -q --page=2", "-- x"])(
  "an unsupported operation answers [%s] with its reason",
  (line) => {
    const { error } = Cli.parseOrDisplayMessage(finish(watched().api), [
      "pets",
      "odd",
      ...line.split(" ").filter(Boolean),
    ]);
    expect(error).toMatch(/^Error: Not supported: .*zigzag/);
  },
);

test("unsupported is whole before any line is parsed, and is worked out once", () => {
  const { api } = watched();
  expect(api.unsupported).toEqual([{ operation: "odd", reason: expect.stringContaining("zigzag") }]);
  expect(api.unsupported).toBe(api.unsupported);
});
