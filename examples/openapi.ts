import { readFileSync } from "node:fs";
import { Cli, Param } from "weaver-ts";
import { Http, type OpenApiBuilder } from "weaver-ts/http";
import { path } from "weaver-ts/node";

// The document decides what the rest of the line means, so the line is read in two steps.
const fields = Cli.weave(
  {
    file: Param.single({
      name: "document",
      help: "An OpenAPI 3.0 or 3.1 file, in JSON or YAML.",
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

async function load(): Promise<OpenApiBuilder> {
  try {
    const bytes = readFileSync(file);
    const encoding =
      bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return Http.fromOpenApi(
      text.trimStart().startsWith("{") ? JSON.parse(text) : (await import("yaml")).parse(text, { merge: true }),
    );
  } catch (error) {
    console.error(`Error: ${file}: ${String(error instanceof Error ? error.message : error).split("\n")[0]}`);
    return process.exit(2);
  }
}

await Http.run(await load(), { name: "openapi" }, words);
