import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Cli, Param } from "weaver-ts";
import { Http, type OpenApiBuilder } from "weaver-ts/http";
import { path } from "weaver-ts/node";

// The document decides what the rest of the line means, so the line is read in two steps.
const fields = Cli.weave(
  {
    file: Param.single({
      name: "document",
      help: "An OpenAPI 3 or Swagger 2 file, in JSON or YAML.",
      parser: path({ mustExist: true, kind: "file" }),
      endOfOptions: true,
    }),
  },
  { words: Param.argList({ name: "words", help: "A command of the API. Try --help here." }) },
);
const { file, words } = Cli.parseOrExit(
  Cli.finish(fields, {
    name: "openapi",
    description: "Call any API that has an OpenAPI document.",
    helpOnEmpty: true,
  }),
);

async function read(bytes: Uint8Array): Promise<Record<string, unknown>> {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  return Object(
    text.trimStart().startsWith("{") ? JSON.parse(text) : (await import("yaml")).parse(text, { merge: true }),
  );
}

/** Whether a reference names another file. Most documents have none, and need not wait for the bundler. */
function hasFileRefs(document: object): boolean {
  const parts = new Set([document]);
  for (const part of parts) {
    if ("$ref" in part && typeof part.$ref === "string" && !/^(?:#|https?:)/.test(part.$ref)) return true;
    for (const value of Object.values(part)) if (typeof value === "object" && value) parts.add(value);
  }
  return false;
}

function complain(label: string, error: unknown): void {
  console.error(`${label}: ${file}: ${String(error instanceof Error ? error.message : error).split("\n")[0]}`);
}

async function withOtherFiles(document: Record<string, unknown>): Promise<Record<string, unknown>> {
  const { bundle } = await import("@apidevtools/json-schema-ref-parser");
  try {
    // Only local files are read. With `http` on, a document could make this program fetch any address.
    return Object(await bundle(resolve(file), structuredClone(document), { resolve: { http: false } }));
  } catch (error) {
    // The operations that need no other file still work.
    complain("Warning", error);
    return document;
  }
}

async function load(): Promise<OpenApiBuilder> {
  try {
    let document = await read(readFileSync(file));
    if (hasFileRefs(document)) document = await withOtherFiles(document);
    if (document.swagger) {
      const { upgradeFromTwoToThree } = await import("@scalar/openapi-upgrader/2.0-to-3.0");
      document = upgradeFromTwoToThree({ ...document, swagger: "2.0" });
    }
    return Http.fromOpenApi(document);
  } catch (error) {
    complain("Error", error);
    return process.exit(2);
  }
}

await Http.run(await load(), { name: "openapi" }, words);
