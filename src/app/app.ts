import {
  type AnyBuilder,
  Cli,
  type CliSettings,
  type Hints,
  type LazySettings,
  type Mistake,
  type ProgramHabits,
  Result,
  SubCmd,
  type Subcommand,
  type SubcommandSettings,
} from "../index.js";
import { type Command, chainNode, combineAll, isOption, type Node, promised, toNode } from "../inside.js";
import { chained, type Job, type Layer, within } from "./execute.js";
import { BAD_CLOSED_PIPE, BAD_GRACE, NO_LOAD, NO_RUN, OPTIONS_ONLY } from "./phrases.js";
import { makeProgram } from "./program.js";
import type { AppSettings, DefaultSetting, HandlerHabits, HandlerSettings, NoGlobals, RootApp } from "./settings.js";
import type { AppProgram } from "./types.js";

type Handler = Job["settings"];
type Commands = readonly Subcommand<Job>[];
type Entered = { readonly globals: unknown; readonly job: Job };

/** A command of `app.command`, as one who walks a program finds it. */
export interface MarkedCommand extends Command {
  readonly tool?: Handler["tool"];
}

/**
 * Makes an app, whose commands share its global options and its context.
 *
 * @example App.create({ globals, context: ({ store }) => openDb(store), cleanup: (db) => db.close() })
 */
function create<Globals = NoGlobals, Made = undefined>(
  settings: AppSettings<Globals, Made> = {},
): RootApp<Globals, Awaited<Made>> {
  const layer = toLayer(settings);
  const finish = (commands: Commands, { default: fallback, chain, ...rest }: CliSettings & DefaultSetting<string>) =>
    makeProgram(choice(commands, { default: fallback, chain }, layer), rest, ({ job, globals }, name) =>
      within(job, name, layer, globals),
    );
  return promised({ ...makeScope([layer]), finish });
}

/**
 * Makes a program without subcommands.
 *
 * @example await App.single(Param.str({ name: "who" }), { name: "greet", run: (who) => console.log(who) }).main()
 */
function single<T, Name extends string, Keys extends PropertyKey = never>(
  builder: AnyBuilder<T> | Mistake<"Give one builder. Make it from a record with Cli.weave.">,
  settings: CliSettings<Name> &
    Pick<HandlerSettings<T, NoGlobals, undefined>, "run" | "signals" | "closedPipe"> &
    Hints<Keys, HandlerHabits<ProgramHabits>>,
): AppProgram<undefined> {
  const [handler, rest] = split(promised<CliSettings & Handler>(settings));
  return makeProgram(builder, rest, (value, name) =>
    within({ path: [], entered: [], needs: [], settings: handler, value }, name, {}, {}),
  );
}

/** The functions of an app, without their phantom types. `own` is the layer that a scope's group enters. */
function makeScope(needs: readonly Layer[], own?: Layer): object {
  const jobOf = (name: string, settings: Handler, value: unknown): Job => ({
    path: [`${name}`],
    entered: [],
    needs,
    settings,
    value,
  });
  return {
    command(builder: AnyBuilder, settings: SubcommandSettings & Handler): Subcommand<Job> & Pick<Handler, "tool"> {
      const [handler, rest] = split(settings);
      const mapper = (value: unknown): Job => jobOf(rest.name, handler, value);
      const made = SubCmd.finish(builder, { ...rest, mapper });
      return handler.tool ? { ...made, tool: handler.tool } : made;
    },
    group(
      commands: Commands,
      { default: fallback, chain, ...rest }: SubcommandSettings & DefaultSetting<string>,
    ): Subcommand<Job> {
      const mapper = ({ job, globals }: Entered): Job => within(job, `${rest.name}`, own, globals);
      return SubCmd.finish(choice(commands, { default: fallback, chain }, own), { ...rest, mapper });
    },
    external(settings: SubcommandSettings & Handler): Command {
      const [handler, rest] = split(settings);
      const made: Command = promised(SubCmd.external(rest));
      const apply = ({ args }: { args: unknown }): Result<Job, never> => Result.ok(jobOf(rest.name, handler, args));
      return { ...made, body: { node: "map", inputs: [made.body], apply } };
    },
    lazy(settings: LazySettings<Job>): Subcommand<Job> {
      if (typeof settings.load !== "function") throw new TypeError(NO_LOAD);
      return SubCmd.lazy(settings);
    },
    scope(settings: Layer): object {
      const layer = toLayer(settings);
      return makeScope([...needs, layer], layer);
    },
  };
}

function toLayer(settings: Layer): Layer {
  const layer = { ...settings };
  const onlyOptions = (node: Node): boolean =>
    node.node === "field"
      ? isOption(node.config)
      : node.node === "grammar"
        ? node.config.starts !== undefined
        : node.node !== "commands" && node.inputs.every(onlyOptions);
  if (layer.globals !== undefined && !onlyOptions(toNode(layer.globals, "globals"))) throw new TypeError(OPTIONS_ONLY);
  const { grace = 0 } = layer;
  // A timer takes a longer time for 1.
  if (!(typeof grace === "number" && grace >= 0 && grace < 2 ** 31)) throw new RangeError(BAD_GRACE);
  return layer;
}

function split<Settings extends Handler>(settings: Settings): [Handler, Omit<Settings, keyof Handler>] {
  const { run, tool, signals, closedPipe, ...rest } = settings;
  if (typeof run !== "function") throw new TypeError(NO_RUN);
  if (closedPipe !== undefined && closedPipe !== "finish") throw new TypeError(BAD_CLOSED_PIPE);
  return [{ run, tool, signals, closedPipe }, rest];
}

/** A layer's options, and then one of the commands or a chain of them. */
function choice(commands: Commands, settings: DefaultSetting<string>, layer: Layer | undefined): AnyBuilder<Entered> {
  const command: AnyBuilder<Job> = settings.chain
    ? Cli.map(promised<AnyBuilder<Job[]>>(chainNode(commands, 1, settings.default)), chained)
    : SubCmd.required(commands, settings);
  return combineAll([layer?.globals ?? Cli.weave(), command], (globals: unknown, job: Job) => ({ globals, job }));
}

/** Programs whose commands have handlers. */
export const App = { create, single };
