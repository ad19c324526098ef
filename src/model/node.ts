import type { CliConfig, CommandConfig, OptionConfig, ParameterConfig } from "./config.js";
import type { DefinitionMistake } from "./errors.js";
import type { Result } from "./result.js";
import type { ValueParser } from "./value-parser.js";

/** What a builder is at run time: a tree whose leaves are fields. */
export type Node = Field | RecordNode | MapNode | CommandsNode;

interface Base {
  readonly mistake?: DefinitionMistake | undefined;
}

/** An option or a parameter: its data, and the functions that data cannot hold. */
export interface Field<Config = OptionConfig | ParameterConfig> extends Base {
  readonly node: "field";
  readonly config: Config;
  readonly parser: ValueParser<unknown>;
  /** Gives the value when no source has one. */
  readonly fallback: (() => unknown) | undefined;
}

/** A woven record. An input without a key is spread in. */
export interface RecordNode extends Base {
  readonly node: "record";
  readonly keys: readonly (string | undefined)[];
  readonly inputs: readonly Node[];
}

/** A value computed from others: `map`, `tryMap`, `combine` and `constant`. */
export interface MapNode extends Base {
  readonly node: "map";
  readonly inputs: readonly Node[];
  readonly apply: (...values: unknown[]) => Result<unknown, string>;
}

/** A subcommand field. */
export interface CommandsNode extends Base {
  readonly node: "commands";
  readonly commands: readonly Command[];
  readonly required: boolean;
}

/** A command's config, with the live fields behind it in the same order. */
export interface Command {
  readonly config: CommandConfig;
  readonly body: Node;
  readonly options: readonly Field<OptionConfig>[];
  readonly parameters: readonly Field<ParameterConfig>[];
  readonly subcommands: readonly Command[];
}

/** The root command. */
export interface Program extends Command {
  readonly config: CliConfig;
  readonly builtIns: readonly Field<OptionConfig>[];
}
