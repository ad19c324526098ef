import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { app } from "./support.js";

for (const minify of [false, true]) {
  test(`the core runs in a browser bundle${minify ? ", minified" : ""}`, () => {
    const settings = { absWorkingDir: app, entryPoints: ["browser.js"], bundle: true, platform: "browser" };
    const { outputFiles, warnings } = buildSync({ ...settings, minify, write: false });
    assert.deepEqual(warnings, []);

    const page = { TextDecoder, TextEncoder, URL };
    runInNewContext(outputFiles[0].text, page);
    const { globals, parsed, noArguments, help, mistake, exit } = JSON.parse(page.report);

    assert.deepEqual(globals, ["undefined", "undefined"]);
    assert.deepEqual(parsed, { count: 16, force: false, words: ["é", [255]] });
    assert.deepEqual(noArguments, { count: 1, force: false, words: [] });
    assert.equal(help.exitCode, 0);
    assert.match(help.error, /Usage:\n {2}app .*--count NUM +How many\./s);
    assert.equal(mistake.exitCode, 2);
    assert.match(mistake.error, /Did you mean --force\?\n\n {2}app .*--froce\n +\^{7}\n/);
    assert.match(exit, /^Error: The argument --froce was not recognized/);
  });
}
