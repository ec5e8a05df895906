// The parts of Node that every asynchronous file call ends in, however its function was imported or wrapped.

import { builtin } from "@ec/core/internal";
import { unsupported as cannotWork } from "../../platform/retain.js";

export type Callback = (...results: unknown[]) => unknown;

/** A call in the callback style. Node sets `oncomplete`, and passes the request to a function of the binding. */
export interface Request {
  oncomplete: Callback;
  /** The state of a `readFile`. */
  context?: unknown;
}

/** What stands behind a `FileHandle` or a `Dir`. */
export interface Handle {
  readonly fd?: number;
  close(request?: Request): unknown;
}

export interface Binding extends Record<string, unknown> {
  readonly FSReqCallback: new () => Request;
  readonly FileHandle: { readonly prototype: Handle };
  /** In place of a request, it asks for a promise. */
  readonly kUsePromises: symbol;
}

export interface Internals {
  readonly fs: typeof import("node:fs");
  readonly binding: Binding;
  /** The prototype of a `Dir`'s handle. */
  readonly dirHandle: Handle;
}

let found: Internals | undefined;

export function internals(): Internals {
  found ??= findInternals();
  return found;
}

/** Tells `listener` of each async resource that is made, until the returned function is called. */
export function watchResources(listener: (type: string, resource: object) => void): () => void {
  const { createHook } = builtin("node:async_hooks") as typeof import("node:async_hooks");
  const init = (_id: number, type: string, _trigger: number, resource: object): void => listener(type, resource);
  const hook = createHook({ init, ...({ trackPromises: false } as object) }).enable();
  return () => void hook.disable();
}

function findInternals(): Internals {
  const fs = builtin("node:fs") as typeof import("node:fs");
  const binding = fileBinding();
  for (const key of ["FSReqCallback", "FileHandle", "kUsePromises", "open", "openFileHandle", "close"]) {
    if (binding[key] === undefined) throw unsupported(`its file binding has no ${key}`);
  }
  // The module behind readFile saves two functions of the binding when it loads. It must always save the real ones.
  fs.readFile("", { signal: AbortSignal.abort() }, () => {});
  return { fs, binding, dirHandle: findDirHandle(fs) };
}

export function fileBinding(): Binding {
  const wasQuiet = process.noDeprecation === true;
  try {
    // Under --no-deprecation the property is read-only.
    if (!wasQuiet) process.noDeprecation = true;
    return (process as unknown as { binding(name: string): Binding }).binding("fs");
  } catch (cause) {
    throw unsupported(`process.binding("fs") failed with ${cause}`);
  } finally {
    if (!wasQuiet) process.noDeprecation = false;
  }
}

function findDirHandle(fs: Internals["fs"]): Handle {
  let prototype: Handle | undefined;
  const stop = watchResources((type, resource) => {
    if (type === "DIRHANDLE") prototype = Object.getPrototypeOf(resource);
  });
  try {
    fs.opendirSync(".").closeSync();
  } finally {
    stop();
  }
  if (typeof prototype?.close !== "function") throw unsupported("a Dir has no handle");
  return prototype;
}

function unsupported(reason: string): Error {
  return cannotWork("the files option", reason);
}
