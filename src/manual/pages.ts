// One man page for each command. The plugin imports nothing from here, so a bundle without `renderManPages` lacks it.
import type { CliConfig, CliParser } from "../index.js";
import { helpParts, speakerOf } from "../inside.js";
import { headOf } from "./build.js";
import { commandChapter, topicChapters } from "./chapters.js";
import { cleanChapter } from "./clean.js";
import { type Visible, visibleCommands } from "./commands.js";
import type { Chapter, Manual } from "./document.js";
import { writeMan } from "./formats/man.js";
import { breakable } from "./formats/roff.js";
import { pageNames } from "./page-names.js";
import { manSeeAlso } from "./phrases.js";
import { configFor } from "./render.js";
import { from, type ManualSettings, type ManualVerbosity, sectionOf } from "./settings.js";

/** The man page of one command. */
export interface ManPage {
  /** A name without a folder, such as `app-db-migrate.1`. */
  readonly file: string;
  /** The file's content, with its final line break. */
  readonly text: string;
  /** The command, such as `["app", "db", "migrate"]`. */
  readonly path: readonly string[];
}

/** The settings of `renderManPages`. */
export type ManPagesSettings = Pick<ManualSettings, "section" | "verbosity">;

/**
 * A man page for the program, and then one for each of its visible commands.
 *
 * @example for (const { file, text } of renderManPages(cli)) writeFileSync(`man/${file}`, text);
 */
export function renderManPages(cli: CliParser<unknown>, settings?: ManPagesSettings): ManPage[] {
  const { verbosity = "full", section } = { ...settings };
  const number = sectionOf(section);
  const root = configFor(cli, verbosity);
  return speakerOf(cli)(() => pagesOf(root, number, verbosity));
}

function pagesOf(root: CliConfig, number: string, verbosity: ManualVerbosity): ManPage[] {
  // An external command stands for other programs, which have pages of their own.
  const commands = visibleCommands(root).filter(({ config }) => !config.external);
  const names = pageNames(commands);
  const nameOf = (command: Visible): string => names.get(command) ?? "";
  return families(commands).map(({ command, above, below }) => {
    const page = writeMan(manualOf(root, above, command, verbosity), nameOf(command), number, undefined);
    const related = [...above, ...below].map((each) => `\\fB${breakable(nameOf(each))}\\fR(${number})`);
    const seeAlso = related.length > 0 ? `.SH "${breakable(manSeeAlso())}"\n${related.join(",\n")}\n` : "";
    return { file: `${nameOf(command)}.${number}`, text: `${page}\n${seeAlso}`, path: command.path };
  });
}

interface Family {
  readonly command: Visible;
  /** From the program down to the parent. */
  readonly above: readonly Visible[];
  readonly below: Visible[];
}

/** Each command comes before its subcommands, so its parent is the latest one that is a level higher. */
function families(commands: readonly Visible[]): Family[] {
  const latest: Family[] = [];
  return commands.map((command) => {
    const depth = command.path.length - 1;
    const parent = latest[depth - 1];
    parent?.below.push(command);
    const family: Family = { command, above: parent ? [...parent.above, parent.command] : [], below: [] };
    latest[depth] = family;
    return family;
  });
}

/** A page is read alone, so like help it repeats the options, parameters and rules that its command inherits. */
function manualOf(root: CliConfig, above: readonly Visible[], command: Visible, verbosity: ManualVerbosity): Manual {
  const { path, config } = command;
  const lineage = above.reduceRight((child, parent) => ({ ...parent.config, subcommands: [child] }), config);
  const help = helpParts(lineage, path);
  // The footer goes into the closing notes.
  const own = { ...command, inherits: [], config: { ...config, footer: "" } };
  const clean = (chapter: Chapter): Chapter => cleanChapter(chapter, (text) => text);
  const topics = topicChapters({ ...root, footer: config.footer ?? "" }, [...above, command], help).map(clean);
  return {
    ...headOf(root, config.description),
    program: clean(commandChapter(own, verbosity, help)),
    commands: [],
    topics: from("full", verbosity, topics),
  };
}
