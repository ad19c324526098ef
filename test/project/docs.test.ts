import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { picture } from "../../build/picture.js";
import { compileProblems } from "../support/compile.js";
import { root, scratch } from "../support/scratch.js";

// The conventions for samples and transcripts are in docs/reference/architecture.md.
const FENCE = /^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms;
const markdown = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const examples = readdirSync(join(root, "examples"), { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join(root, "examples", name));

// DOCS=guide,README narrows the run to the pages whose paths hold one of those words.
const isChosen = (name) => (process.env.DOCS ?? "").split(",").some((word) => name.includes(word));
const names = ["README.md", "CHANGELOG.md", ...markdown.map((name) => `docs/${name}`)].filter(isChosen);
const pages = names.map((name) => {
  const folder = scratch();
  const text = readFileSync(join(root, name), "utf8");
  const blocks = [...text.matchAll(FENCE)].map(([, language, file, body], index) => ({
    language,
    file,
    body,
    path: file || language === "ts" ? folder.write(file ? `work/${file}` : `sample-${index}.ts`, body) : undefined,
  }));
  const samples = blocks.filter(({ language }) => language === "ts");
  return { name, folder, text, blocks, samples };
});

let problems = new Map();
beforeAll(() => {
  problems = compileProblems([...examples, ...pages.flatMap(({ samples }) => samples.map(({ path }) => path))]);
});

test("the examples compile", () => {
  expect(examples.flatMap((path) => problems.get(path))).toEqual([]);
});

test("the README's picture is that of a real run", () => {
  expect(readFileSync(join(root, "docs/picture.svg"), "utf8")).toBe(picture());
});

test("the reference's first page lists the others", () => {
  const index = readFileSync(join(root, "docs/reference/README.md"), "utf8");
  expect(readdirSync(join(root, "docs/reference")).filter((name) => !index.includes(`](${name})`))).toEqual([
    "README.md",
  ]);
});

/** Whether a link's file exists, and has its heading. */
function leadsSomewhere(from, link) {
  const [target, anchor] = link.split("#");
  const path = target ? join(root, dirname(from), target) : join(root, from);
  if (!existsSync(path) || !anchor) return existsSync(path);
  const headings = readFileSync(path, "utf8")
    .replace(FENCE, "")
    .match(/(?<=^#+ ).*/gm);
  return headings.some(
    (each) =>
      each
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-") === anchor,
  );
}

function runTranscript({ folder }, transcript) {
  const cwd = dirname(folder.write("work/.keep", ""));
  return [...transcript.matchAll(/^\$ (.*)$/gm)]
    .map(([line, command]) => {
      const { stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], { cwd, env: folder.env, encoding: "utf8" });
      return `${line}\n${stdout.replaceAll(cwd, "/home/me/work").replaceAll(folder.dir, "/home/me")}`;
    })
    .join("");
}

describe.each(pages)("$name", (page) => {
  test("has samples that compile, transcripts that are real, and links that lead somewhere", () => {
    expect(page.samples.flatMap(({ path }) => problems.get(path))).toEqual([]);

    for (const path of examples) {
      const name = path.match(/examples\/([\w-]+)(\/main)?\.ts$/)?.[1];
      if (name && page.text.includes(name)) page.folder.install(name, path);
    }
    for (const { file, path } of page.samples) if (file) page.folder.install(file.replace(/\.ts$/, ""), path);
    const actual = page.text.replace(FENCE, (whole, language, _file, body) =>
      language === "console" ? `\`\`\`console\n${runTranscript(page, body)}\`\`\`` : whole,
    );
    if (process.env.UPDATE_DOCS) writeFileSync(join(root, page.name), actual);
    else expect(page.text).toBe(actual);

    const links = [
      ...page.text
        .replace(FENCE, "")
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)]+)/g),
    ].map(([, target]) => target);
    expect(links.filter((link) => !leadsSomewhere(page.name, link))).toEqual([]);
  });
});
