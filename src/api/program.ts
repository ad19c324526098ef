import { promised } from "../model/casts.js";
import type { OptionConfig } from "../model/config.js";
import type { Field, Node, Program } from "../model/node.js";
import { pluginsOf } from "../parse/plugin.js";
import { bool } from "../values/switches.js";
import { makeCommand } from "./command.js";
import { makeField } from "./field.js";
import type { BuiltInFlag, CliSettings, InfoFlag } from "./settings.js";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** The root command, with the options that the library and the plugins answer. */
export function makeProgram(body: Node, settings: Omit<CliSettings, "name">): Program {
  const { version, helpFlag = { short: "h", long: "help" }, versionFlag = { short: "V", long: "version" } } = settings;
  const program = promised<Writable<Program>>(makeCommand(body, settings));
  const config: Writable<Program["config"]> = program.config;

  // They are listed in the order in which they win over each other.
  const builtIns: Field<OptionConfig>[] = [];
  if (helpFlag) builtIns.push(builtIn("help", helpFlag, "Show this help page."));
  if (versionFlag && version !== undefined) builtIns.push(builtIn("version", versionFlag, "Show the version."));
  program.plugins = settings.plugins?.slice() ?? [];
  if (settings.infoFlags || settings.plugins) addOthers(program, builtIns, settings.infoFlags ?? []);
  program.builtIns = builtIns;
  config.builtIns = builtIns.map((field) => field.config);
  return program;
}

function addOthers(program: Program, builtIns: Field<OptionConfig>[], infoFlags: readonly InfoFlag[]): void {
  const config: Writable<Program["config"]> = program.config;
  for (const info of infoFlags) {
    const { text } = info;
    builtIns.push(builtIn("info", info, undefined, typeof text === "string" ? () => text : text));
  }
  for (const { options = [], note } of pluginsOf(program)) {
    builtIns.push(...options);
    if (note) config.notes = [...(config.notes ?? []), note];
  }
}

function builtIn(
  role: OptionConfig["role"],
  names: BuiltInFlag,
  usual?: string,
  text?: () => string,
): Field<OptionConfig> {
  const { short, long, help = usual } = names;
  const field = makeField<Writable<OptionConfig>>(
    "flag",
    "optional",
    bool,
    { short, long, help, repeat: "last" },
    text,
  );
  field.config.role = role;
  return field;
}
