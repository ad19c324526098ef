import type { Arg } from "../model/arg.js";
import type { ArgParserResult } from "../model/cli-parser.js";
import type { Program } from "../model/node.js";
import { assemble } from "./assemble.js";
import { convert } from "./convert.js";
import { checkMissing } from "./missing.js";
import { endScan, scanWord } from "./scan.js";
import { frames, MAX_ERRORS, type Scan, startScan } from "./state.js";

/** Scans, converts, checks and assembles one command line. */
export function parse(program: Program, args: readonly Arg[]): ArgParserResult<unknown> {
  if (!Array.isArray(args)) throw new TypeError("The arguments must be an array of words.");
  const scan = startScan(program);
  for (const word of args) scanWord(scan, word);
  endScan(scan);

  const asked = (role: string): boolean =>
    scan.builtIns.some((slot) => slot.field.config.role === role && slot.words.length > 0);
  if (asked("help")) return { kind: "ShowHelp", subcommandPath: (scan.doubted ?? scan.frame).path };
  if (asked("version")) return { kind: "ShowVersion" };

  for (const frame of frames(scan)) for (const slot of frame.slots.values()) convert(scan, slot);
  checkMissing(scan);
  const data = scan.errors.length === 0 ? assemble(scan, scan.root, program.body) : undefined;
  return scan.errors.length === 0 ? { kind: "SuccessfullyParsed", data, warnings: [] } : incorrectUsage(scan);
}

function incorrectUsage(scan: Scan): ArgParserResult<never> {
  const subcommandPath = (scan.doubted ?? scan.frame).path;
  const last = scan.at + 1;
  const errors = scan.errors
    .sort((a, b) => (a.index ?? last) - (b.index ?? last))
    .slice(0, MAX_ERRORS)
    .map((error) => ({ ...error, subcommandPath }));
  return { kind: "IncorrectUsage", errors, subcommandPath };
}
