// sim.wrap: a fake whose methods behave as if they were remote.
import { checkOptions, type Nanos, wrongType } from "@ec/core/internal";
import { spell } from "../platform/preview.js";
import { captureStack } from "../platform/stacks.js";
import type { Run } from "../run/run.js";
import { type IoOptions, readSpan, startIo } from "./io.js";
import { hasMethod, holdsAsyncObjects, isAsyncFunction, wrappedFakes } from "./methods.js";

/** Options of {@link Simulation.wrap}. */
export interface WrapOptions extends IoOptions {
  /** Stands before each method's name in the timeline. */
  name?: string | undefined;
  /**
   * Also wraps the objects with methods that the fake holds, resolves to or passes to a callback. Plain data stays
   * plain, and so do values such as dates, maps and whatever has `toJSON`.
   */
  deep?: boolean | undefined;
}

/** `T`, with every method made async. */
export type Wrapped<T> = T extends (...args: infer A) => infer R
  ? (...args: A) => Promise<Awaited<R>>
  : { [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : T[K] };

/** `T`, with every method made async at any depth. */
export type DeeplyWrapped<T> = T extends (...args: infer A) => infer R
  ? (...args: A) => Promise<DeeplyWrapped<Awaited<R>>>
  : T extends
        | Record<"toJSON", unknown>
        | ReadonlyMap<unknown, unknown>
        | ReadonlySet<unknown>
        | RegExp
        | Error
        | ArrayBufferView
        | ArrayBuffer
    ? T
    : T extends object
      ? { [K in keyof T]: DeeplyWrapped<T[K]> }
      : T;

type Method = (...args: unknown[]) => unknown;

/** The names of methods that lend a callback a connection. */
const LENDS = /(transact|\btx|\bbegin|\bwith|\busing)[^.]*$/i;

export function wrap(run: Run, fake: object, options: WrapOptions): unknown {
  if (Object(fake) !== fake) throw wrongType("fake", "an object or a function", fake);
  checkOptions(options);
  const { name, deep = false } = options;
  if (typeof deep !== "boolean") throw wrongType("deep", "a boolean", deep);
  const wrapper = new Wrapper(run, readSpan("latency", options.latency), deep);
  if (typeof fake === "function") return wrapper.remote(name ?? (fake.name || "call"), fake as Method, fake);
  return wrapper.proxy(fake, name === undefined ? "" : `${name}.`);
}

class Wrapper {
  /** What the other side gets for each thing that has crossed over, so that identities hold. */
  private readonly proxies = new WeakMap<object, unknown>();
  private readonly originals = new WeakMap<object, unknown>();

  constructor(
    private readonly run: Run,
    private readonly latency: Nanos,
    private readonly isDeep: boolean,
  ) {}

  remote(label: string, method: Method, self: object): Method {
    const { run, latency } = this;
    return async (...args) => {
      const site = run.observer.wantsDetail ? captureStack(100) : undefined;
      const io = (step: string, detail: () => string): Promise<void> => startIo(run, step, latency, detail, site);
      await io(
        label,
        () => `${label}(${args.map((arg) => spell(this.originals.get(arg as object) ?? arg)).join(", ")})`,
      );
      let result: unknown;
      try {
        result = await Reflect.apply(
          method,
          self,
          args.map((arg) => this.takeIn(arg, label)),
        );
      } catch (error) {
        await io(`${label} throws`, () => `${label} throws ${spell(error)}`);
        throw error;
      }
      await io(`${label} returns`, () => `${label} returns${result === undefined ? "" : ` ${spell(result)}`}`);
      return this.handOut(result, `${label}()`);
    };
  }

  proxy(fake: object, prefix: string): object {
    // The target is a stand-in, since a proxy may not change what a frozen object holds.
    const proxy = new Proxy(Object.create(Object.getPrototypeOf(fake)), {
      get: (_, key) => {
        const member = Reflect.get(fake, key);
        if (typeof member !== "function") return this.handOut(member, prefix + String(key));
        if (typeof key === "string" && !(key in Object.prototype)) return this.remote(prefix + key, member, fake);
        return key === "constructor" ? member : member.bind(fake);
      },
      set: (_, key, value) => Reflect.set(fake, key, value),
      has: (_, key) => key in fake,
      ownKeys: () => Reflect.ownKeys(fake),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(fake, key);
        return descriptor && { ...descriptor, configurable: true };
      },
    });
    wrappedFakes.add(proxy);
    this.proxies.set(fake, proxy);
    this.originals.set(proxy, fake);
    return proxy;
  }

  private handOut(value: unknown, path: string): unknown {
    if (Object(value) !== value) return value;
    const { unwrapped } = this.run;
    if (holdsAsyncObjects(value)) unwrapped.add(path);
    if (!this.isDeep) {
      if (unwrapped.size === 0 && hasMethod(value, isAsyncFunction)) unwrapped.add(path);
      return value;
    }
    if (this.proxies.has(value as object)) return this.proxies.get(value as object);
    if (this.originals.has(value as object) || !hasMethod(value, () => true)) return value;
    if (typeof value === "function") return this.remote(path, value as Method, value);
    if (Array.isArray(value)) return value.map((item, index) => this.handOut(item, `${path}[${index}]`));
    return this.proxy(value as object, `${path}.`);
  }

  /** The fake gets its own objects back, and what it passes to a callback, as a transaction, is wrapped too. */
  private takeIn(value: unknown, label: string): unknown {
    // Without `deep` a callback is only watched, and only one that looks like a transaction's: others keep their identity.
    if (!this.isDeep && !(typeof value === "function" && LENDS.test(label) && isAsyncFunction(value))) return value;
    if (Object(value) !== value) return value;
    if (typeof value === "function" && !this.originals.has(value)) {
      const apply = (callback: Method, self: unknown, args: unknown[]): unknown =>
        Reflect.apply(
          callback,
          self,
          args.map((arg) => (typeof arg === "function" ? arg : this.handOut(arg, `${label}()`))),
        );
      this.originals.set(value, new Proxy(value as Method, { apply }));
    }
    return this.originals.get(value as object) ?? value;
  }
}
