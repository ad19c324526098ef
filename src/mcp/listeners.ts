// A listener runs as a part of whoever fires its event. What one call's listener prints would so be in another's reply.
import type { AsyncLocalStorage } from "node:async_hooks";

type Method = (this: EventTarget, ...args: unknown[]) => unknown;

/** Makes an event that reaches a listener of another call a part of no call. No listener is wrapped, so each can be removed. */
export function keepListenersApart(calls: AsyncLocalStorage<object | undefined>): void {
  const events = process.getBuiltinModule("node:events");
  const owners = new WeakMap<object, object>();

  const noting = (add: Method): Method =>
    function (...args) {
      const [call, listener] = [calls.getStore(), Object(args[1])];
      // `once` adds a wrapper, and lists the listener inside it.
      if (call) owners.set(Object(listener.listener ?? listener), call);
      return add.apply(this, args);
    };
  const parting = (fire: Method): Method =>
    function (...args) {
      const call = calls.getStore();
      const name = Object(args[0]).type ?? args[0];
      const crosses = call && events.getEventListeners(this, name).some((each) => (owners.get(each) ?? call) !== call);
      return crosses ? calls.run(undefined, () => fire.apply(this, args)) : fire.apply(this, args);
    };
  const wrap = (owner: object, name: string, wrapper: (method: Method) => Method): boolean =>
    Reflect.set(owner, name, wrapper(Reflect.get(owner, name)));

  for (const name of ["on", "addListener", "prependListener"]) wrap(events.prototype, name, noting);
  wrap(events.prototype, "emit", parting);
  wrap(EventTarget.prototype, "addEventListener", noting);
  wrap(EventTarget.prototype, "dispatchEvent", parting);
}
