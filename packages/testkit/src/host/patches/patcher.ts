import { ORIGINAL } from "../../virtual/original.js";
import { currentScope } from "../../virtual/scope.js";
import type { Run } from "../run.js";

type AnyFunction = (...args: never[]) => unknown;

export function currentRun(): Run | undefined {
  const run = currentScope()?.simulation as Run | undefined;
  return run?.isOver ? undefined : run;
}

/** Replaces properties in place, and can put them back. */
export class Patcher {
  private readonly undo: (() => void)[] = [];
  /** A function that stands in two places, as `setTimeout` does, gets one replacement. */
  private readonly replacements = new Map<unknown, unknown>();

  /** Leaves alone what is missing on this runtime, or is patched already. */
  replace<F extends object>(target: object | undefined, key: string, create: (original: F) => F): void {
    const original = target && (Reflect.get(target, key) as F | undefined);
    if (target === undefined || original === undefined || ORIGINAL in original) return;
    const patched = this.replacements.get(original) ?? create(original);
    this.replacements.set(original, patched);
    const before = Object.getOwnPropertyDescriptor(target, key);
    const enumerable = before?.enumerable ?? false;
    Object.defineProperty(target, key, { value: patched, writable: true, configurable: true, enumerable });
    this.undo.push(() => {
      // Somebody has patched over ours, and will put it back. It does no harm outside a run.
      if (Reflect.get(target, key) !== patched) return;
      if (before) Object.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    });
  }

  /** Inside a run the function is `virtual`; everywhere else it is what it was. */
  divert<A extends unknown[]>(
    target: object | undefined,
    key: string,
    virtual: (run: Run, ...args: A) => unknown,
  ): void {
    this.replace<AnyFunction>(target, key, (original) =>
      standIn(original, function (this: unknown, ...args: A) {
        const run = currentRun();
        return run ? virtual(run, ...args) : Reflect.apply(original, this, args);
      }),
    );
  }

  restore(): void {
    for (const undo of this.undo.splice(0).reverse()) undo();
  }
}

/** Gives `patched` the name and other properties of `original`. */
export function standIn(original: AnyFunction, patched: AnyFunction): AnyFunction {
  const {
    prototype: _,
    arguments: __,
    caller: ___,
    ...own
  } = Object.getOwnPropertyDescriptors(original) as PropertyDescriptorMap;
  for (const key of Reflect.ownKeys(own)) Object.defineProperty(patched, key, { ...own[key], configurable: true });
  return Object.defineProperty(patched, ORIGINAL, { value: original });
}
