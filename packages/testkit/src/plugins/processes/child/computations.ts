// Other requests come in while a password is hashed. So the result of such work is held back for a step of its own, and
// the search can put them in between.
import { builtin } from "@ec/core/internal";
import type { RunControl } from "../../../contracts/control.js";
import type { Patcher } from "../../../platform/patcher.js";
import { enterScope } from "../../../platform/scope.js";
import { COMPUTATION } from "../../../real-io/wait-policy.js";
import { currentTracker } from "../../../real-io/work-tracker.js";

type Callback = (...results: unknown[]) => unknown;

const HASHES = ["argon2", "hkdf", "pbkdf2", "scrypt"];

export function patchComputations(patcher: Patcher, control: RunControl): void {
  const holdResults = (target: object, keys: string[], owner: string): void => {
    for (const key of keys)
      patcher.around(target, key, (call, _, args) => inStep(control, `${owner}.${key}`, call, args));
  };
  const crypto = builtin("node:crypto") as typeof import("node:crypto");
  // Node's hooks show such a job only after the call has returned, which is too late.
  for (const key of HASHES) patcher.around(crypto, key, (call, _, args) => asComputation(call, args));
  holdResults(crypto, HASHES, "crypto");
  const subtle = Object.getPrototypeOf(crypto.subtle);
  holdResults(subtle, Object.keys(subtle), "crypto.subtle");
  patcher.follow(process, "dlopen", (_, [module]) => {
    const exports = Object(Object(module).exports);
    // Not its classes, and no getter is called.
    const isFunction = (key: string): boolean =>
      /^[a-z]/.test(key) && typeof Object.getOwnPropertyDescriptor(exports, key)?.value === "function";
    holdResults(exports, Object.keys(exports).filter(isFunction), "addon");
  });
}

function asComputation(call: (args?: unknown[]) => unknown, args: unknown[]): unknown {
  const [tracker, callback] = [currentTracker(), args.at(-1)];
  if (tracker === undefined || typeof callback !== "function") return call();
  const done = (...results: unknown[]): void => {
    end();
    callback(...results);
  };
  const result = enterScope(undefined, () => call([...args.slice(0, -1), done]));
  const end = tracker.begin("a crypto call", COMPUTATION);
  return result;
}

/** A call that starts no computation is left as it is. */
function inStep(control: RunControl, label: string, call: (args?: unknown[]) => unknown, args: unknown[]): unknown {
  const [tracker, callback] = [currentTracker(), args.at(-1)];
  if (tracker === undefined) return call();
  let onResult = (tell: () => unknown): unknown => tell();
  const apply = (real: Callback, self: unknown, results: unknown[]): unknown =>
    onResult(() => real.apply(self, results));
  const hasCallback = typeof callback === "function";
  const given = hasCallback ? [...args.slice(0, -1), new Proxy(callback as Callback, { apply })] : args;
  const [result, works] = tracker.collect(() => call(given));
  const [work] = works;
  if (works.length !== 1 || work?.policy !== COMPUTATION || !(hasCallback || result instanceof Promise)) return result;
  work.endsInStep = true;

  const held: (() => unknown)[] = [];
  onResult = (tell) => held.push(tell);
  const release = (): void => {
    onResult = (tell) => tell();
    for (const tell of held) tell();
  };
  // It starts now, since results come in any order.
  control.io(label, () => {
    if (held.length > 0) return release();
    const arrival = new Promise<void>((resolve) => {
      onResult = (tell) => resolve(void held.push(tell));
    });
    control.pauseWhile(() => arrival, release);
  });
  if (!(result instanceof Promise)) return result;
  return new Promise((resolve, reject) => {
    result.then(
      (value) => onResult(() => resolve(value)),
      (error) => onResult(() => reject(error)),
    );
  });
}
