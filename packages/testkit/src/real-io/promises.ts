// Real work that shows only as a promise.
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../platform/patcher.js";
import { COMPUTATION } from "./wait-policy.js";
import { currentTracker } from "./work-tracker.js";

let depth = 0;

/** Whether a job that starts now belongs to a call that is watched here, and so is no second piece of work. */
export function isWatchedAsPromise(): boolean {
  return depth > 0;
}

function watching(call: () => unknown): unknown {
  depth++;
  try {
    return call();
  } finally {
    depth--;
  }
}

export function patchRealPromises(patcher: Patcher): void {
  const watch = (target: object | undefined, keys: string[], label: string): void => {
    for (const key of keys) {
      patcher.around(target, key, (call) => {
        const result = watching(call);
        const end = currentTracker()?.begin(label, COMPUTATION);
        return end ? (result as Promise<unknown>).finally(end) : result;
      });
    }
  };
  // Under Jest the test has a realm of its own, and Node's fetch compiles in the main one.
  const mainWasm = builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("globalThis.WebAssembly");
  for (const wasm of [globalThis.WebAssembly, mainWasm]) {
    watch(wasm, ["compile", "instantiate", "compileStreaming", "instantiateStreaming"], "a wasm compile");
  }
  const subtle = builtin<typeof import("node:crypto")>("node:crypto")?.subtle;
  const methods = subtle && Object.getPrototypeOf(subtle);
  watch(methods, Object.keys(methods ?? {}), "a crypto call");
  watch(
    builtin<typeof import("node:buffer")>("node:buffer")?.Blob.prototype,
    ["arrayBuffer", "bytes", "text"],
    "reading a blob",
  );
}
