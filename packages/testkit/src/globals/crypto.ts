import { builtin } from "@ec/core/internal";
import { currentRun } from "../contracts/context.js";
import type { Patcher } from "../platform/patcher.js";

type Bytes = ArrayBufferView;

/** Where a run has a network or files, ids end up in its traffic, so they must repeat. The real call checks the arguments. */
export function patchCrypto(patcher: Patcher): void {
  const crypto = builtin<typeof import("node:crypto")>("node:crypto");
  if (crypto === undefined) return;
  const seeded = <R>(
    target: object,
    key: string,
    redo: (result: R, next: () => number, args: unknown[]) => unknown,
  ): void =>
    patcher.around(target, key, (call, _, args) => {
      const random = currentRun()?.cryptoDice;
      if (random === undefined) return call();
      const callback =
        typeof args.at(-1) === "function" ? (args.pop() as (error: null, result: unknown) => void) : undefined;
      const result = redo(call(args) as R, () => random.fraction(), args);
      return callback ? process.nextTick(callback, null, result) : result;
    });

  const uuid = (_: string, next: () => number): string =>
    "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (digit) =>
      (digit === "x" ? Math.floor(next() * 16) : 8 + Math.floor(next() * 4)).toString(16),
    );
  const web = Object.getPrototypeOf(crypto.webcrypto);
  for (const target of [crypto, web]) seeded(target, "randomUUID", uuid);
  seeded<Bytes>(web, "getRandomValues", (bytes, next) => fill(bytes, next));
  seeded<Bytes>(crypto, "randomBytes", (bytes, next) => fill(bytes, next));
  // With an offset, part of it is the caller's.
  seeded<Bytes>(crypto, "randomFillSync", (bytes, next, args) =>
    args.length === 1 && ArrayBuffer.isView(bytes) ? fill(bytes, next) : bytes,
  );
  seeded<number>(crypto, "randomInt", (_, next, args) => {
    const [min, max] = (args.length === 1 ? [0, ...args] : args) as [number, number];
    return min + Math.floor(next() * (max - min));
  });
}

function fill(view: Bytes, next: () => number): Bytes {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  for (let at = 0; at < bytes.length; at++) bytes[at] = next() * 256;
  return view;
}
