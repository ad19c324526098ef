import type { CliConfig, CliParser, Env } from "../index.js";
import { buildCommands, escapeControls, listOf, quote, speakerOf } from "../inside.js";
import { buildManual } from "./build.js";
import { isVisible } from "./commands.js";
import { writeHtml } from "./formats/html.js";
import { writeMan } from "./formats/man.js";
import { writeMarkdown } from "./formats/markdown.js";
import { writeTerminal } from "./formats/terminal.js";
import { FORMATS, type ManualSettings, type ManualVerbosity, sectionOf, VERBOSITIES } from "./settings.js";

/**
 * The manual of a program and all its visible commands, without a final line break.
 *
 * @example writeFileSync("todo.1", renderManual(cli, { format: "man" }))
 */
export function renderManual(cli: CliParser<unknown>, settings: ManualSettings): string {
  const { format, verbosity = "full", search = "", section } = { ...settings };
  checkChoice("format", format, FORMATS);
  if (typeof search !== "string") throw new TypeError("The manual's search must be a string.");
  const config = configFor(cli, verbosity);
  const checked = { format, verbosity, search, section: sectionOf(section) };
  return speakerOf(cli)(() => render(config, checked, 80, undefined));
}

/** Checks what a caller without types may get wrong, and gives the config with every visible command built. */
export function configFor(cli: CliParser<unknown>, verbosity: ManualVerbosity): CliConfig {
  if (!cli?.config)
    throw new TypeError("The argument is not a parser. Make one with Cli.assertValid(Cli.finish(...)).");
  checkChoice("verbosity", verbosity, VERBOSITIES);
  buildCommands(cli, isVisible);
  return cli.config;
}

/** `renderManual` for checked settings, at a terminal's width and in a parse's environment. */
export function render(config: CliConfig, settings: ManualSettings, width: number, env: Env | undefined): string {
  const { format, verbosity = "full", search = "" } = settings;
  const manual = buildManual(config, verbosity, search, format === "ansi");
  switch (format) {
    case "plain":
    case "ansi":
      return writeTerminal(manual, format === "ansi", width, config.layout);
    case "markdown":
      return writeMarkdown(manual);
    case "html":
      return writeHtml(manual);
    case "man":
      return writeMan(manual, manual.name, sectionOf(settings.section), env);
  }
}

function checkChoice(setting: string, given: string, choices: readonly string[]): void {
  if (choices.includes(given)) return;
  const shown = typeof given === "string" ? escapeControls(quote(given)) : String(given);
  throw new TypeError(`The manual's ${setting} must be ${listOf(choices.map(quote), "or")}, not ${shown}.`);
}
