// The asynchronous calls of native addons. The clock waits for them, and their callbacks stay in the caller's scope.
import type { AsyncHook } from "node:async_hooks";
import { builtin } from "@ec/core/internal";
import { rulesOf } from "../choices/rules.js";
import { currentRun } from "../contracts/context.js";
import { Patcher } from "../platform/patcher.js";
import { assumeScope, currentScope, restoreScope, type Scope } from "../platform/scope.js";
import { bindSqlite3Rows } from "./sqlite.js";
import { COMPUTATION, ERRAND, type WaitPolicy } from "./wait-policy.js";
import { currentTracker } from "./work-tracker.js";

/**
 * Only its name tells a call, which ends in one callback, from a thread-safe function, which may never be called.
 * node-addon-api's default is "generic", and napi-rs may give none.
 */
const IN_THREAD_POOL = /Worker$|_async_work$|^(generic|undefined|)$|^(sqlite3|leveldown|classic_level)\./;
/** An `async fn` of napi-rs, which may be waiting for anything. */
const DEFERRED = /^napi_resolve_deferred$/;
/** napi-rs frees buffers through this one, and calls no JavaScript. */
const HOUSEKEEPING = /^CustomGC/;

const OF_NODES_JAVASCRIPT = new Set(["Immediate", "TickObject", "Timeout"]);

/** An async resource whose callback may come with no async context. */
interface Followed {
  readonly scope: Scope;
  /** Set for one that an addon made. */
  readonly addon?: { readonly id: number; readonly name: string; readonly end: (() => void) | undefined };
}

export class Addons {
  private readonly asyncHooks = builtin("node:async_hooks") as typeof import("node:async_hooks");
  private readonly followed = new WeakMap<object, Followed>();
  private readonly entered: { readonly id: number; readonly followed: Followed; leave(): void }[] = [];
  private callbacks: AsyncHook | undefined = undefined;
  private offspring: AsyncHook | undefined = undefined;
  private sqlite3: Patcher | undefined = undefined;

  /** Takes any async resource that is none of Node's known work. */
  notice(id: number, name: string, resource: object): void {
    const { AsyncResource, asyncWrapProviders } = this.asyncHooks;
    if (OF_NODES_JAVASCRIPT.has(name) || name in asyncWrapProviders || resource instanceof AsyncResource) return;
    const [scope, tracker, run] = [currentScope(), currentTracker(), currentRun()];
    if (!scope || !tracker || (run && !rulesOf(run.conditions).waitsForAddons) || HOUSEKEEPING.test(name)) return;
    if (name.startsWith("sqlite3.") && this.sqlite3 === undefined) {
      this.sqlite3 = new Patcher(true);
      bindSqlite3Rows(this.sqlite3);
    }
    const policy = policyOf(name);
    this.followed.set(resource, {
      scope,
      addon: { id, name, end: policy && tracker.begin("an addon's call", policy) },
    });
    // Only now, so that runs without addons do not pay for it.
    this.callbacks ??= this.asyncHooks
      .createHook({ before: (each) => this.enter(each), after: (each) => this.leave(each) })
      .enable();
  }

  stop(): void {
    this.sqlite3?.restore();
    this.callbacks?.disable();
    this.offspring?.disable();
    for (const { leave } of this.entered.splice(0).reverse()) leave();
  }

  private enter(id: number): void {
    const followed = this.followed.get(this.asyncHooks.executionAsyncResource());
    if (followed === undefined || followed.scope.isOver) return;
    const { scope, addon } = followed;
    this.entered.push({ id, followed, leave: assumeScope(scope) });
    restoreScope(scope);
    // An addon can drop the context once more on its way to the callback, as sharp does. No hook tells of that, so it
    // is put back when the callback first starts something.
    this.offspring ??= this.asyncHooks.createHook({ init: (_id, _name, _trigger, made) => this.adopt(made) });
    this.offspring.enable();
    if (addon && !addon.end) {
      currentRun()?.control.warn(
        `An addon called back from a thread of its own ("${addon.name}"). The clock does not wait for that, and the ` +
          "search cannot vary it. Wrap the call in sim.real(), or use a fake with sim.wrap().",
      );
    }
  }

  private adopt(resource: object): void {
    const scope = this.entered.at(-1)?.followed.scope;
    // The resource may have copied the empty context already.
    if (scope && restoreScope(scope) && !this.followed.has(resource)) this.followed.set(resource, { scope });
  }

  private leave(id: number): void {
    const last = this.entered.at(-1);
    if (last?.id !== id) return;
    this.entered.pop();
    last.leave();
    if (this.entered.length === 0) this.offspring?.disable();
    if (last.followed.addon?.id === id) last.followed.addon.end?.();
  }
}

function policyOf(name: string): WaitPolicy | undefined {
  if (IN_THREAD_POOL.test(name)) return COMPUTATION;
  return DEFERRED.test(name) ? ERRAND : undefined;
}
