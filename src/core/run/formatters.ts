import { lookOf } from "../host/terminal.js";
import type { CliConfig, TextStyle } from "../model/config.js";
import { commandsAlong } from "../model/names.js";
import { formatArgExtractErr } from "../render/arg-errors.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { renderHelp, renderUsage } from "../render/help.js";
import { needsLoading } from "../text/phrases/lazy.js";
import { validateCli } from "../validate/validate.js";

/** The help page of the command at `path`, which starts with the program's name. An unknown path gives the root's. */
export function helpText(config: CliConfig, path: readonly string[] = [], textStyle: TextStyle = "auto"): string {
  return renderHelp(loaded(config, path), path, lookOf("stdout", textStyle));
}

/** The `Usage:` section of the command at `path`. An unknown path gives the root's. */
export function usageHelp(config: CliConfig, path: readonly string[] = [], textStyle: TextStyle = "auto"): string {
  return renderUsage(loaded(config, path), path, lookOf("stdout", textStyle));
}

/** A config is only data, so it cannot build a lazy command. */
function loaded(config: CliConfig, path: readonly string[]): CliConfig {
  for (let end = 2; end <= path.length; end++) {
    const start = path.slice(0, end);
    if (commandsAlong(config, start).at(-1)?.lazy) throw new TypeError(needsLoading(start.join(" ")));
  }
  return config;
}

/** Help pages from a parser's `config`. */
export const Help = { helpText, usageHelp };

/** Errors as sentences. */
export const ErrorFormatter = { formatArgExtractErr, formatCliValidationErr };

/** The checks of `Cli.finish`, for a parser's `config`. */
export const Validate = { validateCli };
