import { makeCommand } from "../builders/command.js";
import { makeOption } from "../builders/fields/field.js";
import { type CopyTable, copySettings, type Draft } from "../builders/settings/copy.js";
import type { BuiltInFlag, CliSettings, InfoFlag } from "../builders/settings/types.js";
import type { CliConfig, CommandConfig, OptionConfig } from "../model/config.js";
import type { Field, Node, Program } from "../model/node.js";
import { pluginsOf } from "../parse/plugin.js";
import { showHelp, showVersion } from "../text/phrases/built-in.js";
import { keep } from "../text/voice.js";
import { bool } from "../values/switches.js";
import { withVariables } from "./variables.js";

/** What a setting and a member of the config have the same name for, and only the root command has. */
type Copied = Pick<CliConfig, Exclude<keyof CliSettings & keyof CliConfig, keyof CommandConfig>>;

const COPIED: CopyTable<Copied> = {
  version: true,
  authors: true,
  extraPrefixes: true,
  layout: true,
  repeat: true,
  abbreviations: true,
  dashless: true,
  usageExitCode: true,
  envPrefix: true,
};

/** The root command, with the options that the library and the plugins answer. */
export function makeProgram(body: Node, settings: CliSettings): Program {
  const { version, helpFlag = { short: "h", long: "help" }, versionFlag = { short: "V", long: "version" } } = settings;
  const command = makeCommand(body, settings);
  // Not spread: Node 20 then gives each copy a shape of its own, and a warm define and parse takes 23 µs, not 13.
  const config: Draft<CliConfig> = Object.assign({}, command.config, { builtIns: [] });
  copySettings<Copied>(settings, COPIED, config);
  if (config.envPrefix !== undefined) Object.assign(config, withVariables(config, String(config.envPrefix)));

  // They are listed in the order in which they win over each other.
  const builtIns: Field<OptionConfig>[] = [];
  if (helpFlag) builtIns.push(builtIn("help", helpFlag, keep(showHelp)));
  if (versionFlag && version !== undefined) builtIns.push(builtIn("version", versionFlag, keep(showVersion)));
  const program = Object.assign({}, command, {
    config,
    builtIns,
    theme: settings.theme,
    messages: settings.messages,
    plugins: settings.plugins ? [...new Set(settings.plugins)] : [],
  });
  if (settings.infoFlags || settings.plugins) addOthers(program, builtIns, settings.infoFlags ?? []);
  for (const { mistake } of builtIns) if (mistake) config.mistake ??= mistake;
  config.builtIns = builtIns.map((field) => field.config);
  return program;
}

function addOthers(program: Program, builtIns: Field<OptionConfig>[], infoFlags: readonly InfoFlag[]): void {
  const config: Draft<CliConfig> = program.config;
  for (const info of infoFlags) {
    const { text } = info;
    builtIns.push(builtIn("info", info, undefined, typeof text === "string" ? () => text : text));
  }
  for (const { options = [], note, files, defaults } of pluginsOf(program)) {
    if (defaults) Object.assign(config, { ...defaults, ...config });
    builtIns.push(...options);
    if (files) config.files = [...(config.files ?? []), files];
    if (note && !config.notes?.includes(note)) config.notes = [...(config.notes ?? []), note];
  }
}

function builtIn(
  role: OptionConfig["role"],
  names: BuiltInFlag,
  usual?: string,
  text?: () => string,
): Field<OptionConfig> {
  const { short, long, aliases, help = usual } = names;
  const field = makeOption("flag", "optional", bool, { short, long, aliases, help, repeat: "last" }, text);
  field.config.role = role;
  return field;
}
