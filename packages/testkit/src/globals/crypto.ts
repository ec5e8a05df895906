// Where a run has a network or files, ids end up in its traffic, so they must repeat. The real call checks the arguments.
import { builtin } from "@ec/core/internal";
import { rulesOf } from "../choices/rules.js";
import { currentRun, type RunContext } from "../contracts/context.js";
import type { Patcher } from "../platform/patcher.js";
import { enterScope } from "../platform/scope.js";

type Bytes = ArrayBufferView | ArrayBufferLike;
type Next = () => number;
type Callback = (error: null, result: unknown) => void;
/** Replaces the real call's result. */
type Redo<R> = (result: R, next: Next, args: unknown[], run: RunContext) => unknown;

/** Old names of `randomBytes`. */
const ALIASES = ["prng", "pseudoRandomBytes", "rng"];

const seedsAll = (run: RunContext): boolean => rulesOf(run.conditions).seedsAllRandomBytes;

export function patchCrypto(patcher: Patcher): void {
  const crypto = builtin<typeof import("node:crypto")>("node:crypto");
  if (crypto === undefined) return;
  const seeded = <R>(target: object, key: string, redo: Redo<R>, applies = (_: RunContext) => true): void =>
    patcher.around(target, key, (call, _, args) => {
      const run = currentRun();
      const random = run?.cryptoDice;
      if (run === undefined || random === undefined || !applies(run)) return call();
      const callback = typeof args.at(-1) === "function" ? (args.pop() as Callback) : undefined;
      const result = redo(enterScope(undefined, call) as R, () => random.fraction(), args, run);
      return callback ? answer(run, key, callback, result) : result;
    });

  const web = Object.getPrototypeOf(crypto.webcrypto);
  for (const target of [crypto, web]) seeded(target, "randomUUID", (_, next) => uuid(next));
  seeded(crypto, "randomUUIDv7", (_, next, __, run) => uuidAt(run.wallClock(), next), seedsAll);
  seeded<Bytes>(web, "getRandomValues", (bytes, next) => fill(bytes, next));
  seeded<Bytes>(crypto, "randomBytes", (bytes, next) => fill(bytes, next));
  for (const key of ALIASES) {
    // Each is a getter until it is first read.
    Reflect.get(crypto, key);
    patcher.replace<typeof crypto.randomBytes>(crypto, key, () => crypto.randomBytes);
  }
  seeded<Bytes>(crypto, "randomFillSync", (bytes, next, [, ...range], run) =>
    seedsAll(run) || (range.length === 0 && ArrayBuffer.isView(bytes))
      ? fill(bytes, next, ...(range as number[]))
      : bytes,
  );
  patcher.around(crypto, "randomFill", (call, _, args) => {
    const [run, callback] = [currentRun(), args.at(-1)];
    if (run?.cryptoDice === undefined || !seedsAll(run) || typeof callback !== "function") return call();
    return answer(
      run,
      "randomFill",
      callback as Callback,
      Reflect.apply(crypto.randomFillSync, crypto, args.slice(0, -1)),
    );
  });
  seeded<number>(crypto, "randomInt", (_, next, args, run) => {
    const hasMin = seedsAll(run) ? args[1] !== undefined : args.length !== 1;
    const [min, max] = (hasMin ? args : [0, ...args]) as [number, number];
    return min + Math.floor(next() * (max - min));
  });
}

/** Node draws bytes on another thread, so anything may happen before the callback. It takes integers from a store. */
function answer(run: RunContext, key: string, callback: Callback, result: unknown): void {
  if (key === "randomInt" || !seedsAll(run) || run.control.isConcluded) process.nextTick(callback, null, result);
  else run.control.io(`crypto.${key}`, () => callback(null, result));
}

function uuid(next: Next, pattern = "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx"): string {
  return pattern.replace(/[xy]/g, (digit) =>
    (digit === "x" ? Math.floor(next() * 16) : 8 + Math.floor(next() * 4)).toString(16),
  );
}

function uuidAt(millis: number, next: Next): string {
  const time = BigInt.asUintN(48, BigInt(millis)).toString(16).padStart(12, "0");
  return uuid(next, `${time.slice(0, 8)}-${time.slice(8)}-7xxx-yxxx-xxxxxxxxxxxx`);
}

/** As in Node, `offset` and `size` count elements. */
function fill(target: Bytes, next: Next, offset = 0, size = Infinity): Bytes {
  const all = ArrayBuffer.isView(target)
    ? new Uint8Array(target.buffer, target.byteOffset, target.byteLength)
    : new Uint8Array(target);
  const width = (target as Partial<Uint8Array>).BYTES_PER_ELEMENT ?? 1;
  const bytes = all.subarray(offset * width).subarray(0, size * width);
  for (let at = 0; at < bytes.length; at++) bytes[at] = next() * 256;
  return target;
}
