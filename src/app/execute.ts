// Runs one parsed command. Nothing here knows of the process, so a line, a test and a server can all use it.
import type { AnyBuilder, Mistake } from "../index.js";
import { NO_HANDLER, notJoinable, outOfScope } from "./phrases.js";
import type { HandlerSettings } from "./settings.js";
import type { Surroundings, Tools } from "./types.js";

/** What `App.create` or `app.scope` was given. Its identity says which commands belong to it. */
export interface Layer {
  readonly globals?: AnyBuilder | Mistake<string> | undefined;
  context?(globals: unknown, tools: Tools): unknown;
  cleanup?(context: unknown): unknown;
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
}

/** What the caller of `execute` may decide beside the surroundings. */
export interface Control {
  /** Stands in for the outermost context. */
  readonly context?: unknown;
  /** Called when there comes to be something to clean up. */
  readonly onOpen?: () => void;
  /** Gets the work, and settles when the clean-up should start. */
  readonly until?: (work: Promise<void>) => Promise<unknown>;
  /** Whether it is too late to start anything. */
  readonly stopped?: () => boolean;
}

/** The handler's result, and whatever it, a context or a clean-up threw, in that order. */
export interface Ending {
  readonly result: unknown;
  readonly errors: readonly unknown[];
}

export function within(job: Job, name: string, layer?: Layer, globals?: unknown): Job {
  if (!job?.needs) throw new TypeError(NO_HANDLER);
  return { ...job, path: [name, ...job.path], entered: layer ? [{ layer, globals }, ...job.entered] : job.entered };
}

/** Makes the contexts, runs the handler, and cleans up in reverse. It never rejects. */
export async function execute(job: Job, surroundings: Surroundings, control: Control = {}): Promise<Ending> {
  const { path, entered } = job;
  const cleanups: (() => unknown)[] = [];
  const errors: unknown[] = [];
  let result: unknown;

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
        const made = await layer.context?.(globals, toolsOf(globals, context));
        if (layer.cleanup) {
          cleanups.push(() => layer.cleanup?.(made));
          control.onOpen?.();
        }
        context = join(context, made, "context");
      }
      if (control.stopped?.()) return;
    }
    const tools = toolsOf(globals, context);
    const next = async (): Promise<unknown> => job.settings.run(job.value, tools);
    const around = entered[0]?.layer.around;
    result = await (around ? around(next, tools) : next());
  };

  const work = perform().catch((error: unknown) => void errors.push(error));
  await (control.until?.(work) ?? work);
  for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
    try {
      await cleanup();
    } catch (error) {
      errors.push(error);
    }
  }
  return { result, errors };
}

function join(outer: unknown, inner: unknown, setting: string): unknown {
  if (outer === undefined || inner === undefined) return outer === undefined ? inner : outer;
  // Spreading an instance of a class would lose its methods.
  const isPlain = (value: unknown): boolean =>
    !Object.getPrototypeOf(Object.getPrototypeOf(Object(value)) ?? Object.prototype);
  if (!isPlain(outer) || !isPlain(inner)) throw new TypeError(notJoinable(setting));
  return { ...Object(outer), ...Object(inner) };
}
