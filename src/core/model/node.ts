import type { Catalog } from "../text/catalog.js";
import type { Theme } from "../text/style.js";
import type { CliPlugin } from "./cli-parser.js";
import type { Completer } from "./completer.js";
import type {
  CliConfig,
  CommandConfig,
  GrammarConfig,
  OptionConfig,
  OptionSetConfig,
  ParameterConfig,
  RuleConfig,
} from "./config.js";
import type { ArgExtractErr } from "./errors.js";
import type { HelpPage } from "./help-page.js";
import type { DefinitionMistake } from "./mistake.js";
import type { Result } from "./result.js";
import type { SchemaParser } from "./traits.js";

/** What a builder is at run time: a tree whose leaves are fields. */
export type Node =
  Field | RecordNode | MapNode | CommandsNode | SetNode | SequenceNode | RulesNode | SourceNode | GrammarNode;

interface Base {
  readonly mistake?: DefinitionMistake | undefined;
}

/** An option or a parameter: its data, and the functions that data cannot hold. */
export interface Field<Config = OptionConfig | ParameterConfig> extends Base {
  readonly node: "field";
  readonly config: Config;
  readonly parser: SchemaParser<unknown>;
  /** Gives the value when no source has one. */
  readonly fallback: (() => unknown) | undefined;
  /** Whether valid text is its own value, so that the parser need not be called. */
  readonly verbatim: boolean;
  /** Gives the value of a bare use. */
  readonly implicit: (() => unknown) | undefined;
  readonly complete: Completer | undefined;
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
  /** A method, so that a function of the values that its builder has promised fits it. */
  apply(...values: unknown[]): Result<unknown, string>;
  /** Set if `apply` gets a `Parsed` after the values. */
  readonly seesParse?: boolean;
}

/** What a program keeps of a parse, to run its command by. */
export interface Parsed {
  /** Stands for the parse. Plugins keep by it what they have read. */
  readonly parse: object;
  /** The texts of the fields that are secret. */
  secrets(): string[];
}

/** A subcommand field. */
export interface CommandsNode extends Base {
  readonly node: "commands";
  readonly commands: readonly Command[];
  readonly required: boolean;
  readonly default: string | undefined;
  /** Set in a chain, which no parameter may follow. */
  readonly chained?: boolean;
}

/** `oneOf`, `maybeOneOf` or `together`. Each input is a member. */
export interface SetNode extends Base {
  readonly node: "set";
  readonly kind: OptionSetConfig["kind"];
  readonly keys: readonly string[];
  readonly inputs: readonly Node[];
}

/** `Opt.sequence`. Each input is a member, and holds one option whose config is `sequenced`. */
export interface SequenceNode extends Base {
  readonly node: "sequence";
  readonly keys: readonly string[];
  readonly inputs: readonly Node[];
}

/** One input, and the rules between its fields. */
export interface RulesNode extends Base {
  readonly node: "rules";
  readonly inputs: readonly Node[];
  readonly rules: readonly Condition[];
}

/** One input, whose value is paired with its source. */
export interface SourceNode extends Base {
  readonly node: "source";
  readonly withOrigin: boolean;
  readonly inputs: readonly Node[];
}

/** `Grammar.oneOf`, `many` or `chain`. Its inputs are what has a value in the command itself. */
export interface GrammarNode extends Base {
  readonly node: "grammar";
  readonly config: GrammarConfig;
  readonly inputs: readonly Node[];
  /** The live commands behind `config.parts`. */
  readonly parts: readonly Command[];
  /** What stands for it among the command's fields. That of a group with `starts` takes no word. */
  readonly field: Field<ParameterConfig> | CommandsNode;
  /** Why it cannot come after these parameters of its command. */
  follows?(earlier: readonly Field<ParameterConfig>[]): DefinitionMistake | undefined;
}

/** A rule, or a part of one. */
export interface Condition {
  readonly config: RuleConfig;
  /** How a sentence about it names it. */
  readonly name: () => string;
  /** It or its opposite as a clause, which states or demands. Absent if the condition is only that a field is given. */
  readonly clause?: (truth: boolean, demand: boolean) => string;
  /** The field, if the condition is only that it is given. */
  readonly subject?: Node;
  holds(line: { given(node: Node): boolean; value(node: Node): unknown }): boolean;
}

/** A command's config, with the live fields behind it in the same order. */
export interface Command {
  readonly config: CommandConfig;
  readonly body: Node;
  readonly options: readonly Field<OptionConfig>[];
  readonly parameters: readonly Field<ParameterConfig>[];
  readonly rest: Field<ParameterConfig> | undefined;
  readonly unknown?: Field<ParameterConfig> | undefined;
  readonly subcommands: readonly Command[];
  readonly grammar?: readonly GrammarNode[] | undefined;
  /** Whether it, or any command below it, has an async parser or is still to be loaded. */
  readonly async: boolean;
  /** Set on the listing that stands for a lazy command. */
  readonly lazy?: Lazy;
  readonly onError: ((error: ArgExtractErr) => string | undefined) | undefined;
  readonly onHelp?: ((page: HelpPage) => HelpPage | string | undefined) | undefined;
}

/** How a lazy command is made, and what has come of it. Every program that lists the command shares this. */
export interface Lazy {
  readonly make: () => unknown;
  pending?: unknown;
  built?: Command;
}

/** The root command. */
export interface Program extends Command {
  readonly config: CliConfig;
  readonly builtIns: readonly Field<OptionConfig>[];
  readonly plugins: readonly CliPlugin[];
  readonly theme?: Theme | undefined;
  readonly messages?: Catalog | readonly Catalog[] | undefined;
}
