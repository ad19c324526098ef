// Runs one parsed command. Nothing here knows of the process, so a line, a test and a server can all use it.
import type { AnyBuilder, Mistake } from "../index.js";
import type { Parsed } from "../inside.js";
import { CliError } from "./error.js";
import { NO_HANDLER, notJoinable, outOfScope } from "./phrases.js";
import type { HandlerSettings } from "./settings.js";
import type { Surroundings, Tools } from "./types.js";

/** What `App.create` or `app.scope` was given. Its identity says which commands belong to it. */
export interface Layer {
  readonly globals?: AnyBuilder | Mistake<string> | undefined;
  context?(globals: unknown, tools: Tools): unknown;
  cleanup?(context: unknown): unknown;
  readonly grace?: number | undefined;
  around?(next: () => Promise<unknown>, tools: Tools): unknown;
}

/** What a command parses to. Each group on the way up adds its name and its globals. */
export interface Job {
  readonly path: readonly string[];
  /** The outermost first. */
  readonly entered: readonly { readonly layer: Layer; readonly globals: unknown }[];
  /** The layers that the command was made in. */
  readonly needs: readonly Layer[];
  readonly settings: HandlerSettings<unknown, unknown, unknown>;
  readonly value: unknown;
  /** Set for a chain, whose other members are those of its first command. */
  readonly steps?: readonly Job[];
  /** The program adds this last. */
  readonly parsed?: Parsed;
}

/** What the caller of `execute` may decide beside the surroundings. */
export interface Control {
  /** Stands in for the outermost context. */
  readonly context?: unknown;
  /** Whether it is too late to start anything. */
  readonly stopped?: () => boolean;
  /** Whether a handler has failed without throwing, or been told to stop, so that a chain ends there. */
  readonly failed?: () => boolean;
}

/** The handler's result, and whatever it, a context or a clean-up threw, in that order. */
export interface Ending {
  readonly result: unknown;
  readonly errors: readonly unknown[];
  /** The path of the last handler that was started, if one was. */
  readonly path?: readonly string[];
}

export function within(job: Job, name: string, layer?: Layer, globals?: unknown): Job {
  if (!job?.needs) throw new CliError(NO_HANDLER);
  return { ...job, path: [name, ...job.path], entered: layer ? [{ layer, globals }, ...job.entered] : job.entered };
}

/** One job of several. What one of them asks of the process holds for all. */
export function chained(steps: readonly Job[]): Job {
  const [first] = steps;
  if (!first || !steps.every((step) => step?.needs)) throw new CliError(NO_HANDLER);
  const signals = steps.every(({ settings }) => settings.signals !== false);
  const closedPipe = steps.find(({ settings }) => settings.closedPipe)?.settings.closedPipe;
  return {
    ...first,
    needs: steps.flatMap(({ needs }) => needs),
    settings: { ...first.settings, signals, closedPipe },
    steps,
  };
}

/** What a command is waiting for. */
export type Step = "context" | "handler" | "cleanup";

/** A command, and the ways to cut it short. Each clean-up runs at most once. */
export interface Execution {
  /** Makes the contexts, runs the handler, and cleans up in reverse. It never rejects. */
  run(): Promise<Ending>;
  /** Whether a context is being made that has a clean-up. */
  isOpening(): boolean;
  /** Starts the clean-up, though the handler goes on. */
  giveUp(): void;
  /** Stops waiting for the present step, which has failed. */
  skip(failure: (step: Step) => unknown): void;
  /** Calls the clean-ups that are left, and waits for none. */
  cleanUpNow(): Ending;
}

export function execute(job: Job, surroundings: Surroundings, control?: Control): Promise<Ending> {
  return start(job, surroundings, control).run();
}

export function start(job: Job, surroundings: Surroundings, control: Control = {}): Execution {
  const { entered } = job;
  let { path } = job;
  const cleanups: (() => unknown)[] = [];
  const errors: unknown[] = [];
  let result: unknown;
  let step: Step = "context";
  let opening = false;
  let stopWaiting = (): void => {};

  // The getters are copied unread: reading `signal` or a stream has effects.
  const toolsOf = (globals: unknown, context: unknown): Tools =>
    Object.assign(Object.create(Object.prototype, Object.getOwnPropertyDescriptors(surroundings)), {
      globals,
      context,
      path,
    });

  const perform = async (): Promise<void> => {
    if (job.needs.some((need) => !entered.some(({ layer }) => layer === need))) throw new TypeError(outOfScope(path));
    let globals: unknown;
    let context: unknown;
    for (const [depth, { layer, globals: own }] of entered.entries()) {
      if (depth === 0 || layer.globals) globals = join(globals, own, "globals");
      if (depth === 0 && control.context !== undefined) context = control.context;
      else {
        opening = layer.cleanup !== undefined;
        const made = await layer.context?.(globals, toolsOf(globals, context));
        opening = false;
        if (layer.cleanup) cleanups.push(() => layer.cleanup?.(made));
        context = join(context, made, "context");
      }
      if (control.stopped?.()) return;
    }
    step = "handler";
    for (const each of job.steps ?? [job]) {
      if (each !== job) path = [...job.path.slice(0, -1), ...each.path];
      const tools = toolsOf(globals, context);
      const from = async (depth: number): Promise<unknown> => {
        const layer = entered[depth]?.layer;
        if (!layer) return each.settings.run(each.value, tools);
        return layer.around ? layer.around(() => from(depth + 1), tools) : from(depth + 1);
      };
      result = undefined;
      result = await from(0);
      if (step !== "handler" || control.stopped?.() || control.failed?.()) return;
    }
  };

  const waitFor = (work: () => unknown): Promise<void> =>
    new Promise((resolve) => {
      stopWaiting = resolve;
      new Promise((done) => done(work())).catch((error: unknown) => errors.push(error)).then(() => resolve());
    });

  return {
    async run() {
      await waitFor(perform);
      step = "cleanup";
      for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) await waitFor(cleanup);
      return { result, errors, path };
    },
    isOpening: () => opening,
    giveUp() {
      if (step !== "cleanup") stopWaiting();
    },
    skip(failure) {
      errors.push(failure(step));
      stopWaiting();
    },
    cleanUpNow() {
      for (const cleanup of cleanups.splice(0).reverse()) {
        try {
          cleanup();
        } catch (error) {
          errors.push(error);
        }
      }
      return { result, errors, path };
    },
  };
}

function join(outer: unknown, inner: unknown, setting: string): unknown {
  if (outer === undefined || inner === undefined) return outer === undefined ? inner : outer;
  // Spreading an instance of a class would lose its methods.
  const isPlain = (value: unknown): boolean =>
    !Object.getPrototypeOf(Object.getPrototypeOf(Object(value)) ?? Object.prototype);
  if (!isPlain(outer) || !isPlain(inner)) throw new TypeError(notJoinable(setting));
  return { ...Object(outer), ...Object(inner) };
}
