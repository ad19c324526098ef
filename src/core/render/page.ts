// The help page of a command as data, which `onHelp` may change before it is drawn.
import type { CliConfig } from "../model/config.js";
import type { HelpPage, HelpSection } from "../model/help-page.js";
import { commandsAlong } from "../model/names.js";
import * as say from "../text/phrases/help.js";
import { helpParts } from "./sections.js";
import { usageSection } from "./usage.js";

/** Only the usage depends on the `columns`, since only here is it known which of its words stay together. */
export function pageOf(config: CliConfig, path: readonly string[], columns: number): HelpPage {
  const commands = commandsAlong(config, path);
  const names = commands.map(({ name }) => name);
  const { banner, description, deprecated, examples = [], footer } = commands.at(-1) ?? config;
  const linesOf = (text = ""): string[] => (text.trimEnd() ? text.trimEnd().split(/\r?\n/) : []);
  const { sections, rules, notes } = helpParts(config, path);
  const title = [...names, config.version].filter((each) => each !== undefined).join(" ");
  const all: HelpSection[] = [
    { id: "banner", lines: linesOf(banner) },
    { id: "title", lines: [title, ...linesOf(names.length === 1 ? config.authors?.join(", ") : "")] },
    {
      id: "description",
      lines: linesOf([description, deprecated && say.deprecatedCommand(deprecated)].filter(Boolean).join("\n\n")),
    },
    usageSection(config, path, columns),
    ...sections.map(({ id, title, rows }) => ({
      id,
      title,
      rows: rows.map(({ term, text, notes, items = [] }) => ({
        name: term.trimStart(),
        text: [text, ...items].join("\n  "),
        notes: notes.map((note) => note.slice(1, -1)),
      })),
    })),
    { id: "rules", title: say.rules(), lines: rules },
    { id: "examples", title: say.examples(), lines: examples },
    { id: "notes", lines: notes },
    { id: "footer", lines: linesOf(footer) },
  ];
  return { path: names, sections: all.filter(({ lines, rows }) => (lines ?? rows)?.length) };
}
