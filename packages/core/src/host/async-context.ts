import { builtin } from "./platform.js";

/** The `AsyncLocalStorage` stores at some point of the program. Opaque; `undefined` where the runtime has none. */
export type AsyncContext = object | undefined;

interface Scope {
  runInAsyncScope<A, R>(fn: (argument: A) => R, self: unknown, argument?: A): R;
}

type Snapshot = <A, R>(fn: (argument: A) => R, argument: A) => R;

const Resource = /* @__PURE__ */ builtin<typeof import("node:async_hooks")>("node:async_hooks")?.AsyncResource;

/** The stores of the caller. */
export function captureContext(): AsyncContext {
  return Resource === undefined ? captureSnapshot() : new Resource("ec");
}

/** Next.js gives edge routes the storage class as a global, and no module. */
function captureSnapshot(): Scope | undefined {
  const enter = (globalThis as { AsyncLocalStorage?: { snapshot?(): Snapshot } }).AsyncLocalStorage?.snapshot?.();
  return enter && { runInAsyncScope: (fn, self, argument) => enter(fn.bind(self), argument as never) };
}

/** Calls `fn` under the stores that `captureContext` saw. */
export function runInContext<A, R>(context: AsyncContext, fn: (argument: A) => R, argument: A): R {
  return context === undefined ? fn(argument) : (context as Scope).runInAsyncScope(fn, undefined, argument);
}

/** The same for a method, which spares a job the function in between. */
export function callInContext<This>(context: object, method: (this: This) => unknown, self: This): void {
  (context as Scope).runInAsyncScope(method, self);
}

/** `fn`, tied to the stores of the caller. */
export function bindContext<A, R>(fn: (argument: A) => R): (argument: A) => R {
  const context = captureContext();
  return (argument) => runInContext(context, fn, argument);
}
