// Which virtual host the running code belongs to. On Node that follows async context; a browser has only variables.
import type { AsyncLocalStorage } from "node:async_hooks";
import { builtin, type Host, hosts, shared } from "@ec/core/internal";

/** A simulated host from one start to its end. */
export interface Process {
  /** `port` is the one in its URL. */
  readonly host: { readonly name: string; readonly port: number | undefined };
  /** Whether it may listen on a port on which another does. */
  readonly hasOwnPorts: boolean;
  readonly hasStarted: boolean;
  /** Whether this is the first start of a real process, with no other under way. It then asks no choices. */
  readonly isStartingAlone: boolean;
  readonly isDead: boolean;
  /** The port that the process before it got when it asked for any. */
  formerPort(): number | undefined;
  listened(place: number | string, wasAny: boolean): void;
}

export interface Scope {
  readonly host: Host;
  /** The simulation whose timers and clocks apply, if any. */
  readonly simulation: object | undefined;
  /** Code that outlives its simulation is back in the real world. */
  readonly isOver: boolean;
  /** The `WorkTracker` of the code. Patches of earlier releases read it by this name. */
  readonly ledger?: object | undefined;
  readonly process?: Process | undefined;
}

interface Scopes {
  readonly storage: AsyncLocalStorage<Scope | null> | undefined;
  /** In force until the present call returns. `null` stands for the real world. */
  onStack: Scope | null | undefined;
  /** In force for the code whose async context says nothing. */
  everywhere: Scope | undefined;
  users: number;
}

let cached: Scopes | undefined;

function scopes(): Scopes {
  cached ??= shared("testkit/scopes", 1, () => {
    const Storage = builtin<typeof import("node:async_hooks")>("node:async_hooks")?.AsyncLocalStorage;
    hosts().redirect = () => currentScope()?.host;
    // Jest strips the globals of a finished test file, while patches that read this one may still be called.
    return Object.seal({ storage: Storage && new Storage(), onStack: undefined, everywhere: undefined, users: 0 });
  });
  return cached;
}

export function hasAsyncScopes(): boolean {
  return scopes().storage !== undefined;
}

export function currentScope(): Scope | undefined {
  const { onStack, storage, everywhere } = scopes();
  const entered = onStack === undefined ? storage?.getStore() : onStack;
  const scope = entered === undefined ? everywhere : entered;
  return scope === null || scope?.isOver ? undefined : scope;
}

/** Runs `body` in `scope`, or with `undefined` in the real world. */
export function enterScope<T>(scope: Scope | undefined, body: () => T): T {
  const state = scopes();
  const outer = state.onStack;
  state.onStack = scope ?? null;
  try {
    return state.storage ? state.storage.run(scope ?? null, body) : body();
  } finally {
    state.onStack = outer;
  }
}

/** Where scopes cannot follow async context, puts all code in `scope`. */
export function setScopeEverywhere(scope: Scope | undefined): void {
  if (!hasAsyncScopes()) scopes().everywhere = scope;
}

/** In a spawned process all code is the run's, also the main module and what an addon calls back. */
export function setDefaultScope(scope: Scope): void {
  scopes().everywhere = scope;
}

/** Keeps the storage on until the returned function is called. While it is on, Node 20 and 22 slow every promise. */
export function retainScopes(): () => void {
  const state = scopes();
  state.users++;
  return () => {
    if (--state.users === 0) state.storage?.disable();
  };
}

/** For a native callback, which may have no async context: puts it in `scope` until the returned function is called. */
export function assumeScope(scope: Scope): () => void {
  const state = scopes();
  const outer = state.everywhere;
  state.everywhere = scope;
  return () => {
    state.everywhere = outer;
  };
}

/** Writes an assumed scope into the async context, if that has none. Returns whether it had to. */
export function restoreScope(scope: Scope): boolean {
  const { storage } = scopes();
  if (storage?.getStore() === scope || currentScope() !== scope) return false;
  storage?.enterWith(scope);
  return true;
}
