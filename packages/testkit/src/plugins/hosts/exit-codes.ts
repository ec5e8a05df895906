// Node does not let `process.exitCode` be patched. So it is swapped whenever a callback of another host begins or ends.
import type { AsyncHook } from "node:async_hooks";
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../../platform/patcher.js";
import { currentScope, type Process } from "../../platform/scope.js";

type Code = NodeJS.Process["exitCode"];
/** A host, or `TEST`. */
type Owner = object;

const TEST: Owner = {};
const codes = new WeakMap<Owner, Code[]>();
const outer: Owner[] = [];
let owner = TEST;
let targets: readonly NodeJS.Process[] = [];
let hook: AsyncHook | undefined;

function swapTo(next: Owner): void {
  if (next === owner) return;
  codes.set(
    owner,
    targets.map(({ exitCode }) => exitCode),
  );
  owner = next;
  for (const [at, target] of targets.entries()) {
    const code = codes.get(next)?.[at];
    if (target.exitCode !== code) target.exitCode = code;
  }
}

function enter(next: Owner): void {
  outer.push(owner);
  swapTo(next);
}

function leave(): void {
  swapTo(outer.pop() ?? TEST);
}

export function keepExitCodes(patcher: Patcher, processes: readonly NodeJS.Process[]): void {
  const { createHook, executionAsyncResource } = builtin("node:async_hooks") as typeof import("node:async_hooks");
  targets = processes;
  const current = (): Owner => currentScope()?.process ?? TEST;
  // Of a callback that is no promise's, the async context may not be in place yet when the hook is called.
  const makers = new WeakMap<object, Owner>();
  hook = createHook({
    init: (_id, type, _trigger, resource) => type === "PROMISE" || makers.set(resource, current()),
    before: () => enter(makers.get(executionAsyncResource()) ?? current()),
    after: leave,
  });
  patcher.onRestore(() => {
    hook?.disable();
    swapTo(TEST);
    [hook, outer.length] = [undefined, 0];
  });
}

/** For the start of a host, which no callback brings. A search with no host never pays for the hook. */
export function withOwnExitCode<T>(process: Process, body: () => T): T {
  hook?.enable();
  enter(process);
  try {
    return body();
  } finally {
    leave();
  }
}

export function exitCodeOf(process: Process): number {
  const all = process === owner ? targets.map(({ exitCode }) => exitCode) : codes.get(process);
  return Number(all?.find((code) => code !== undefined && code !== null) ?? 0);
}
