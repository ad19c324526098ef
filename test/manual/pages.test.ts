import { spawnSync } from "node:child_process";
import { describe, expect, test, vi } from "vitest";
import { Cli, Name, Opt, Param, Rule, SubCmd } from "weaver-ts";
import { renderManPages } from "weaver-ts/manual";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";
import { ship, VERBOSITIES } from "./fixtures.js";
import { groff, hasGroff, hasMandoc, headings, mandoc, seen, whatis } from "./readers.js";

const folder = scratch();
const files = (cli, settings?) => renderManPages(cli, settings).map(({ file }) => file);
const pageOf = (cli, file) => renderManPages(cli).find((page) => page.file === file).text;
const named = (...names) => finish(SubCmd.required(names.map((name) => SubCmd.empty({ name: Name.exact(name) }))));

test("every visible command has a page", () => {
  expect(renderManPages(ship).map(({ file, path }) => [file, path.join(" ")])).toEqual([
    ["ship.1", "ship"],
    ["ship-push.1", "ship push"],
    ["ship-db.1", "ship db"],
    ["ship-db-migrate.1", "ship db migrate"],
    ["ship-db-migrate_2.1", "ship db-migrate"],
  ]);
  expect(JSON.stringify(renderManPages(ship))).not.toMatch(/concealed|deep/i);
});

test("a page has the usual sections, once each", () => {
  expect(headings(pageOf(ship, "ship-push.1")).join()).toBe(
    "NAME,SYNOPSIS,DESCRIPTION,ALIASES,ARGUMENTS,OPTIONS,  Network,  Manual,  Inherited options," +
      "OPTION SETS,RULES,EXAMPLES,ENVIRONMENT,EXIT STATUS,NOTES,AUTHORS,SEE ALSO",
  );
  expect(headings(pageOf(finish(Cli.constant(1)), "app.1"))).not.toContain("SEE ALSO");
});

test.each([
  [
    ["db:seed", "../up", "a\\b", "--init", "a,b"],
    ["db_seed", ".._up", "a_b", "--init", "a_b_2"],
  ],
  [
    ["Run", "run", "RUN"],
    ["Run", "run_2", "RUN_3"],
  ],
  [
    ["a:b", "a_b", "a_b_2"],
    ["a_b_3", "a_b", "a_b_2"],
  ],
  [
    ["größe", "一覧"],
    ["größe", "一覧"],
  ],
  [
    ["é".repeat(200), "é".repeat(201)],
    ["é".repeat(98), `${"é".repeat(98)}_2`],
  ],
])("the commands %j get files of their own", (names, expected) => {
  expect(files(named(...names))).toEqual(["app.1", ...expected.map((name) => `app-${name}.1`)]);
});

test.each([
  [".app", "_app.1"],
  ["-app", "_app.1"],
  ["@me/g++", "_me_g++.1"],
])("the program %j has the file %s", (name, file) => {
  expect(files(finish(Cli.constant(1), { name: Name.exact(name) }))).toEqual([file]);
});

test("an external command is listed, and has no page", () => {
  const cli = finish(SubCmd.required([SubCmd.empty({ name: "go" }), SubCmd.external({ name: "tool" })]));
  expect(files(cli)).toEqual(["app.1", "app-go.1"]);
  expect(pageOf(cli, "app.1")).toContain("tool");
});

test("lazy commands are built, unless they are hidden", async () => {
  const make = (name) => SubCmd.finish(Opt.flag({ long: "inner" }), { name });
  const never = vi.fn();
  const commands = [
    SubCmd.lazy({ name: "now", build: () => make("now") }),
    SubCmd.lazy({ name: "secret", hidden: true, build: never }),
  ];
  expect(pageOf(finish(SubCmd.required(commands)), "app-now.1")).toContain("inner");
  expect(never).not.toHaveBeenCalled();

  const cli = finish(SubCmd.required([SubCmd.lazy({ name: "later", load: async () => make("later") })]));
  expect(() => renderManPages(cli)).toThrow(/loadAll/);
  expect(pageOf(await Cli.loadAll(cli), "app-later.1")).toContain("inner");
});

test("a caller without types gets a TypeError", () => {
  expect(() => renderManPages({ ok: true, value: ship })).toThrow(/not a parser/);
  expect(() => renderManPages(ship, { verbosity: "all" })).toThrow(/verbosity must be/);
});

describe.skipIf(!hasMandoc || !hasGroff)("real readers", () => {
  test.each(VERBOSITIES)("find no fault at %s", (verbosity) => {
    for (const cli of [ship, named("db:seed", "größe", "a\\b")]) {
      for (const { file, text } of renderManPages(cli, { verbosity })) {
        // mandoc takes the "u" of an escape in the title for a small letter.
        const level = file.includes("ö") ? "-Wwarning" : "-Wall";
        expect(mandoc(text, "-Tlint", level) + groff(text).warnings).toBe("");
        expect(whatis(folder.write(file, text)).split(" - ")[0]).toBe(file.slice(0, -2));
      }
    }
  });

  test("man finds a page by its command, and the page names those above and below", () => {
    for (const { file, text } of renderManPages(ship, { section: 8 })) folder.write(`man/man8/${file}`, text);
    const { stdout } = spawnSync("man", ["-M", `${folder.dir}/man`, "ship", "db"], {
      env: folder.env,
      encoding: "utf8",
    });
    expect(stdout).toMatch(/^SHIP-DB\(8\).*SEE ALSO\s+ship\(8\), ship-db-migrate\(8\)\n/s);
  });

  test("a page has its own text, and not its relatives'", () => {
    const text = seen("man", pageOf(ship, "ship-push.1"));
    expect(text).toContain("ship-push - Send a release.");
    expect(text).toContain("Releases are kept for a year.");
    expect(text).not.toMatch(/migrate|Report bugs/);
    expect(seen("man", pageOf(ship, "ship.1"))).not.toMatch(/--force|SHIP_TOKEN/);
  });

  test("a page repeats what its command inherits, and only that", () => {
    const options = Cli.weave({
      all: Opt.flag({ long: "all", env: "APP_ALL", help: "Everything." }),
      none: Opt.flag({ long: "none" }),
      here: Opt.flag({ long: "here", local: true }),
      tag: Opt.flag({ long: "tag", help: "The parent's." }),
    });
    const go = SubCmd.finish(Opt.flag({ long: "tag", shadows: true, help: "The child's." }), { name: "go" });
    const fields = Cli.weave(
      Cli.rules(options, (f) => [Rule.conflicts(f.all, f.none)]),
      { command: SubCmd.required([go]) },
      { file: Param.str({ name: "file", help: "What to read." }) },
    );
    const text = seen("man", pageOf(finish(fields), "app-go.1"));
    for (const fact of ["Inherited options --all Everything.", "What to read.", "cannot be used with", "Sets --all"]) {
      expect(text).toContain(fact);
    }
    expect(text).toContain("--tag The child's.");
    expect(text).not.toMatch(/--here|The parent's/);
  });
});
