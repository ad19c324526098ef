import { lookOf } from "../host/terminal.js";
import type { CliConfig, TextStyle } from "../model/config.js";
import { formatArgExtractErr } from "../render/arg-errors.js";
import { formatCliValidationErr } from "../render/definition-errors.js";
import { renderHelp } from "../render/help.js";
import { renderUsage } from "../render/usage.js";
import { validateCli } from "../validate/validate.js";

/** The help page of the command at `path`, which starts with the program's name. An unknown path gives the root's. */
export function helpText(config: CliConfig, path: readonly string[] = [], textStyle: TextStyle = "auto"): string {
  return renderHelp(config, path, lookOf("stdout", textStyle));
}

/** The `Usage:` section of the command at `path`. An unknown path gives the root's. */
export function usageHelp(config: CliConfig, path: readonly string[] = [], textStyle: TextStyle = "auto"): string {
  return renderUsage(config, path, lookOf("stdout", textStyle));
}

/** Help pages from a parser's `config`. */
export const Help = { helpText, usageHelp };

/** Errors as sentences. */
export const ErrorFormatter = { formatArgExtractErr, formatCliValidationErr };

/** The checks of `Cli.finish`, for a parser's `config`. */
export const Validate = { validateCli };
