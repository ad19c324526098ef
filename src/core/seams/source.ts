// The source seam: an entry is told which fields are still open, and answers with words and their origin.
// `questions.ts` and `given.ts` are its forms for a person at a terminal, and for a caller that has no line.
import { FOLDERS, type Folders } from "../host/marks.js";
import type { Arg } from "../model/arg.js";
import type { CliPlugin } from "../model/cli-parser.js";
import type { Program } from "../model/node.js";
import { type Additions, type Call, type Plugin, slotOf } from "../parse/plugin.js";
import { everyFrame, NOT_A_COMMAND } from "../parse/scan/frames.js";
import { failSource, isFull, originAt, type Scan, type SourceFault, warn } from "../parse/state.js";
import { type OpenField, openFields } from "./open-fields.js";

/** What a source can see and do. */
export interface Filling {
  /** The same object throughout one parse, for every plugin. */
  readonly parse: object;
  readonly program: Program;
  /** The folders that stand in for the process's own, in a program's test. */
  readonly folders: Folders | undefined;
  /** The words of the plugin's own option, each with its position. Those in argument files give way to a later use. */
  readonly named: readonly { readonly word: Arg; readonly at: number | undefined }[];
  /** Whether the line entered the command at a path, which starts with the program's name. */
  isEntered(path: readonly string[]): boolean;
  /** The fields that one more layer, such as a file, may fill. Ask again for each layer. */
  open(): OpenField[];
  /** A real variable, which may be empty. */
  variable(name: string): string | undefined;
  warn(sentence: string): void;
  /** Reports what cannot be used. What it would have given is then not reported as missing. */
  refuse(fault: SourceFault, at?: number): void;
  /** Whether further mistakes would go unreported. */
  isFull(): boolean;
}

/** A plugin whose words rank as `source`: "env" just below the real variables, and "config" below every variable. */
export function sourcePlugin(
  additions: Additions,
  source: "env" | "config",
  supply: (filling: Filling) => void,
): CliPlugin {
  const hook = (scan: Scan, { env }: Call): void => {
    const own = slotOf(scan, additions.options?.[0]);
    const named = own?.words.flatMap((word, nth) => (word === undefined ? [] : { word, at: own.places[nth] })) ?? [];
    if (own?.uses && named.length === 0) {
      // The option has no value, which has been reported.
      scan.found.incomplete = true;
      return;
    }
    supply({
      parse: scan.input.parse,
      program: scan.input.program,
      folders: Object(env)[FOLDERS],
      named: named.slice(named.findIndex(({ at }) => originAt(scan, at) === undefined)),
      variable: (name) => (Object.hasOwn(env ?? process.env, name) ? (env ?? process.env)[name] : undefined),
      isEntered: (path) =>
        everyFrame(scan).some((frame) => frame.at !== NOT_A_COMMAND && `${frame.path}` === `${path}`),
      open: () => openFields(scan, source),
      warn: (sentence) => warn(scan, sentence),
      refuse: (fault, at) => failSource(scan, fault, at),
      isFull: () => isFull(scan),
    });
  };
  const plugin: Plugin = { "~plugin": true, ...additions, [source]: hook };
  return plugin;
}
