import type { AsyncResource } from "node:async_hooks";
import { builtin } from "./platform.js";

/** The `AsyncLocalStorage` stores at some point of the program. Opaque; `undefined` where there are none. */
export type AsyncContext = object | undefined;

const Resource = /* @__PURE__ */ (() =>
  builtin<typeof import("node:async_hooks")>("node:async_hooks")?.AsyncResource)();

export function captureContext(): AsyncContext {
  return Resource && new Resource("ec");
}

export function runInContext<A, R>(context: AsyncContext, fn: (argument: A) => R, argument: A): R {
  return context === undefined ? fn(argument) : (context as AsyncResource).runInAsyncScope(fn, undefined, argument);
}

/** `fn`, tied to the stores of the caller. */
export function bindContext<A, R>(fn: (argument: A) => R): (argument: A) => R {
  const context = captureContext();
  return (argument) => runInContext(context, fn, argument);
}
