import type { CliConfig } from "../index.js";
import { commandChapter, topicChapters } from "./chapters.js";
import { cleanChapter, cleanLine } from "./clean.js";
import { type Visible, visibleCommands } from "./commands.js";
import { anchorOf, type Chapter, firstLine, type Manual, prose } from "./document.js";
import { marker, OPEN } from "./marks.js";
import { matching, noMatch } from "./phrases.js";
import { from, type ManualVerbosity } from "./settings.js";

/** Decides everything that a manual says. The writers only decide how it looks. */
export function buildManual(config: CliConfig, verbosity: ManualVerbosity, search: string, ansi: boolean): Manual {
  const wanted = cleanLine(search.trim());
  const mark = marker(wanted);
  // A search must not find a match in a colour code, nor lose one to it.
  const color = ansi && !wanted;
  const matches = (chapter: Chapter): boolean => JSON.stringify(cleanChapter(chapter, mark)).includes(OPEN);

  const visible = visibleCommands(config);
  const kept = wanted ? visible.map(withoutSubcommands).filter((each) => matches(ownText(each))) : visible;
  const chapters = kept.map((each) => cleanChapter(commandChapter(each, verbosity), mark, color));
  const topics = topicChapters(config, kept)
    .map((topic) => cleanChapter(topic, mark, color))
    .filter((topic) => topic.blocks.length > 0 && (!wanted || JSON.stringify(topic).includes(OPEN)));
  const shownTopics = from("full", verbosity, topics);

  const head = headOf(config, config.description);
  const own = kept[0]?.path.length === 1 ? chapters.shift() : undefined;
  const found = kept.length + shownTopics.length > 0;
  const notice = wanted ? [prose("", (found ? matching : noMatch)(wanted))] : [];
  return {
    ...head,
    program: { title: mark(head.name), anchor: anchorOf([head.name]), blocks: [...notice, ...(own?.blocks ?? [])] },
    commands: chapters,
    topics: shownTopics,
  };
}

/** What names a manual. */
export function headOf(
  { name, version = "" }: CliConfig,
  description = "",
): Pick<Manual, "name" | "version" | "summary"> {
  return {
    name: cleanLine(name),
    version: cleanLine(version).trim(),
    summary: cleanLine(firstLine(description)).trim(),
  };
}

/** A list of subcommands would make a parent match for its child's sake, and show the children that do not match. */
function withoutSubcommands(command: Visible): Visible {
  return { ...command, config: { ...command.config, subcommands: [], subcommandRequired: false } };
}

/** What a search looks at, at any verbosity. A subcommand does not match for what it inherits. */
function ownText(command: Visible): Chapter {
  return commandChapter({ ...command, usage: [], inherits: [] }, "full");
}
