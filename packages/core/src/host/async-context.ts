import type { AsyncResource } from "node:async_hooks";
import { builtin } from "./platform.js";

/** The `AsyncLocalStorage` stores at some point of the program. Opaque; `undefined` where there are none. */
export type AsyncContext = object | undefined;

type Hooks = typeof import("node:async_hooks");

const hooks = /* @__PURE__ */ builtin<Hooks>("node:async_hooks");
const { AsyncResource: Resource, executionAsyncId } = hooks ?? ({} as Hooks);

/** Only Node 20 and 22 let us know that the process has no store: there a store needs async hooks. */
const canTell =
  hooks !== undefined &&
  /^2[02]\./.test(process.versions.node) &&
  !("bun" in process.versions || "deno" in process.versions) &&
  "_enable" in hooks.AsyncLocalStorage.prototype;

/**
 * Set until the process may have a store. Most never do, and then capturing and entering contexts, which would double
 * the cost of a step, can be left out.
 */
let probe: (() => boolean) | undefined = canTell ? areHooksOff : undefined;

let tripwire: AsyncResource | undefined;
let tripwireId = -1;

/** Made while there were no stores. */
const emptyContext = isStillStoreless() ? new Resource("ec") : undefined;

export function isStillStoreless(): boolean {
  // call() keeps V8 from inlining the probe. Compiled by itself it allocates nothing, and costs less than half.
  return probe !== undefined && (executionAsyncId() === tripwireId || probe.call(undefined));
}

/** A resource refuses an empty name exactly when hooks are on. */
function areHooksOff(): boolean {
  try {
    new Resource("", 0);
  } catch {
    probe = undefined;
  }
  return probe !== undefined;
}

/**
 * Calls `runJobs` where `isStillStoreless` costs next to nothing. A store is a property that gets set on the current
 * resource, and this one notices when that happens.
 */
export function runOnTripwire(runJobs: () => void): void {
  if (!isStillStoreless()) {
    runJobs();
    return;
  }
  if (tripwire === undefined) {
    const set: ProxyHandler<AsyncResource>["set"] = (...assignment) => {
      probe = undefined;
      return Reflect.set(...assignment);
    };
    const resource = new Resource("ec");
    tripwireId = resource.asyncId();
    tripwire = Object.setPrototypeOf(resource, new Proxy(Resource.prototype, { set })) as AsyncResource;
  }
  tripwire.runInAsyncScope(runJobs);
}

export function captureContext(): AsyncContext {
  return isStillStoreless() || hooks === undefined ? undefined : new Resource("ec");
}

export function runInContext<A, R>(context: AsyncContext, fn: (argument: A) => R, argument: A): R {
  if (context !== undefined) return (context as AsyncResource).runInAsyncScope(fn, undefined, argument);
  if (emptyContext === undefined || isStillStoreless()) return fn(argument);
  // Stores have come since this was submitted. It gets a context of its own, with none of them.
  return runInContext(emptyContext.runInAsyncScope(captureContext), fn, argument);
}

/** `fn`, tied to the stores of the caller. */
export function bindContext<A, R>(fn: (argument: A) => R): (argument: A) => R {
  const context = captureContext();
  return (argument) => runInContext(context, fn, argument);
}
