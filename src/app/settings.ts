// The signatures of an app's functions, and the sentence that each wrong use gets from the compiler.
import type {
  AnyBuilder,
  CliBuilder,
  CliSettings,
  GetOptionsAction,
  Hints,
  ListingSettings,
  Mistake,
  ProgramHabits,
  SubcommandHabits,
  SubcommandSettings,
} from "../index.js";
import type { AppCommand, AppProgram, Tools } from "./types.js";

/** What the Model Context Protocol lets a tool say of itself. */
export interface ToolHints {
  readonly title?: string | undefined;
  readonly readOnlyHint?: boolean | undefined;
  readonly destructiveHint?: boolean | undefined;
  readonly idempotentHint?: boolean | undefined;
  readonly openWorldHint?: boolean | undefined;
}

/** What a command has beside the settings of a subcommand. */
export interface HandlerSettings<T, Globals, Context> {
  /** Does the work. It runs only when the whole line is right. */
  readonly run: (value: T, tools: Tools<Globals, Context>) => unknown;
  /** Marks the command as one that may be offered as a tool. It changes nothing on the command line. */
  readonly tool?: boolean | ToolHints | undefined;
  /** `false` leaves signals to the handler and the system, as a command that runs an editor or a shell needs. */
  readonly signals?: boolean | undefined;
  /** `"finish"` lets the handler go on when the reader of its output has left. For work that changes things. */
  readonly closedPipe?: "finish" | undefined;
}

/** The globals of an app that has none. */
export type NoGlobals = Record<never, never>;

/** Both contexts, or the one that there is. */
export type Joined<Outer, Inner> = [Outer] extends [undefined]
  ? Inner
  : [Inner] extends [undefined]
    ? Outer
    : Outer & Inner;

/** The settings of `app.scope`. */
export interface ScopeSettings<Globals, Made, OuterGlobals = unknown, OuterContext = undefined> {
  /** Options that every command has. */
  readonly globals?:
    | CliBuilder<Globals, GetOptionsAction, GetOptionsAction>
    | Mistake<"Give Cli.weave({ ... }) of options only.">
    | undefined;
  /** Makes what the handlers share. It runs once, and only if the line is right. */
  readonly context?:
    | ((globals: OuterGlobals & Globals, tools: Tools<OuterGlobals & Globals, OuterContext>) => Made)
    | undefined;
  /** Gets what `context` made, however the handler ends. After `process.exit`, it is not waited for. */
  readonly cleanup?: ((context: Awaited<Made>) => unknown) | undefined;
  /** Wraps every handler, which `next` runs. What it returns is the result. A scope's runs inside its app's. */
  readonly around?:
    | ((
        next: () => Promise<unknown>,
        tools: Tools<OuterGlobals & Globals, Joined<OuterContext, Awaited<Made>>>,
      ) => unknown)
    | undefined;
}

/** The settings of `App.create`. */
export interface AppSettings<Globals, Made> extends ScopeSettings<Globals, Made> {
  /** The milliseconds that a handler gets to end after a signal. It is 3,000 unless set. */
  readonly grace?: number | undefined;
}

/** The sentences for settings that a command with a handler lacks. */
export type HandlerHabits<Habits> = Omit<Habits, "run" | "action" | "handler" | "commands" | "default" | "isDefault"> &
  Record<"action" | "handler" | "mapper", "Write run."> &
  Record<"commands", "For subcommands, use app.group or app.finish."> &
  Record<"default" | "isDefault", "Write default: name in app.group or app.finish.">;

/** The sentences for settings that a list of commands lacks. */
export type GroupHabits<Habits> = Omit<Habits, "run" | "action" | "handler" | "commands" | "default"> &
  Record<"run" | "action" | "handler", "Only app.command has a handler. Name one as the default."> &
  Record<"commands", "The commands are the first argument.">;

/** A list of commands that need no more than these globals and this context. */
export type CommandList<Globals, Context, Names extends string> = readonly (
  | AppCommand<Globals, Context, Names>
  | Mistake<"Give commands of this app. Those of a scope go into that scope's group.">
)[];

/** The settings of a list of commands. */
export interface DefaultSetting<Names> {
  /** The command that runs when the line names none. */
  readonly default?: NoInfer<Names> | undefined;
  /** Takes several commands on one line, and runs their handlers in order in one context, until one fails. */
  readonly chain?: boolean | undefined;
}

/** The settings of `app.lazy`. */
export interface LazyCommandSettings<Name extends string, Command> extends ListingSettings {
  /** The name of the command that `load` gives. */
  readonly name: SubcommandSettings<Name>["name"];
  /** What the list of commands says about it. */
  readonly description?: string | undefined;
  /** Gives the command, or a module whose default export it is. */
  readonly load: () => PromiseLike<
    | Command
    | { readonly default: Command | { readonly default: Command } }
    | Mistake<"Give a command of this app, or a module that exports one as default.">
  >;
}

/** Makes commands that see `Globals` and `Context`. Its groups fit where the outer ones are seen. */
export interface AppScope<Globals, Context, OuterGlobals = Globals, OuterContext = Context> {
  /**
   * Makes a subcommand with a handler.
   *
   * @example app.command(Param.u32({ name: "id" }), { name: "done", run: (id, { context }) => context.finish(id) })
   */
  command<T, Name extends string, Keys extends PropertyKey = never>(
    builder: AnyBuilder<T> | Mistake<"Give one builder. Make it from a record with Cli.weave.">,
    settings: SubcommandSettings<Name> &
      HandlerSettings<T, Globals, Context> &
      Hints<Keys, HandlerHabits<SubcommandHabits>>,
  ): AppCommand<Globals, Context, NoInfer<Name>>;
  /** Makes a subcommand that holds others. A scope's group has the scope's options. */
  group<Names extends string, Name extends string, Keys extends PropertyKey = never>(
    commands: CommandList<Globals, Context, Names>,
    settings: SubcommandSettings<Name> & DefaultSetting<Names> & Hints<Keys, GroupHabits<SubcommandHabits>>,
  ): AppCommand<OuterGlobals, OuterContext, NoInfer<Name>>;
  /**
   * Lists a command, and loads it only when it is needed.
   *
   * @example app.lazy({ name: "sync", description: "Talk to the server.", load: () => import("./sync.js") })
   */
  lazy<Name extends string>(
    settings: LazyCommandSettings<Name, AppCommand<Globals, Context>>,
  ): AppCommand<Globals, Context, NoInfer<Name>>;
  /**
   * Makes a subcommand that is entered by any word which names no other. It gets that word and the rest of the line.
   *
   * @example app.external({ name: "plugin", run: ({ command, words }) => spawnSync(`tool-${command}`, words) })
   */
  external<Name extends string>(
    settings: Pick<SubcommandSettings<Name>, "name" | "description" | "hidden" | "group"> &
      Omit<HandlerSettings<{ command: string; words: string[] }, Globals, Context>, "tool">,
  ): AppCommand<Globals, Context, NoInfer<Name>>;
  /** Gives an app whose `group` has further options, and whose commands see both its globals and context and these. */
  scope<More = NoGlobals, Made = undefined>(
    settings: ScopeSettings<More, Made, Globals, Context>,
  ): AppScope<Globals & More, Joined<Context, Awaited<Made>>, Globals, Context>;
}

/** What `App.create` gives. */
export interface RootApp<Globals, Context> extends AppScope<Globals, Context> {
  /** Makes the program. A wrong definition throws, as in `Cli.assertValid`. */
  finish<Names extends string, Name extends string, Keys extends PropertyKey = never>(
    commands: CommandList<Globals, Context, Names>,
    settings: CliSettings<Name> & DefaultSetting<Names> & Hints<Keys, GroupHabits<ProgramHabits>>,
  ): AppProgram<Context>;
}
