import { expect, test } from "vitest";
import { data, kinds, message } from "./parse.js";

/** Splits a line as a shell would, if it has no quotes but single ones around whole words. */
const split = (line) => [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);

/** A test for each `[line, part of its value]`. */
export function reads(cli, rows) {
  test.each(rows)(`${cli.config.name} %s`, (line, value) => {
    expect(data(cli, split(line))).toMatchObject(value);
  });
}

/** A test for each `[line, the kind of its only mistake, a pattern for the message's first line]`. */
export function refuses(cli, rows) {
  test.each(rows)(`${cli.config.name} %s is refused`, (line, kind, pattern) => {
    expect(kinds(cli, split(line))).toEqual([kind]);
    expect(message(cli, split(line)).split("\n")[0]).toMatch(pattern);
  });
}
