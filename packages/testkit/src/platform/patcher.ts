import { builtin, ORIGINAL, unpatched } from "@ec/core/internal";

type AnyFunction = (...args: never[]) => unknown;
type Method = (...args: unknown[]) => unknown;

const REALM = Symbol.for("@ec/testkit/realm");

/** Jest gives each test file a realm, but Node's modules are shared. An earlier file's patch knows nothing of our runs. */
function isPatch(fn: object): boolean {
  return ORIGINAL in fn && (Reflect.get(fn, REALM) ?? Object) === Object;
}

/** Replaces properties in place, and can put them back. */
export class Patcher {
  private readonly undo: (() => void)[] = [];
  /** A function that stands in two places, as `setTimeout` does, gets one replacement. */
  private readonly replacements = new Map<unknown, unknown>();

  /** @param stacks - Whether it patches over the testkit's other patches too. */
  constructor(private readonly stacks = false) {}

  /** Brings what ES modules import by name from Node's into line with the patches. */
  static syncNamedImports(): void {
    builtin<typeof import("node:module")>("node:module")?.syncBuiltinESMExports?.();
  }

  /** Leaves alone what is missing on this runtime, or is patched already. */
  replace<F extends object>(target: object | undefined, key: string, create: (original: F) => F): void {
    const found = target && (Reflect.get(target, key) as F | undefined);
    if (target === undefined || typeof found !== "function" || (isPatch(found) && !this.stacks)) return;
    const original = isPatch(found) ? found : unpatched(found);
    const patched = this.replacements.get(original) ?? create(original);
    this.replacements.set(original, patched);
    this.define(target, key, { value: patched, writable: true });
  }

  /** The getter gives what `virtual` makes of the real value. */
  divertGetter(target: object | undefined, key: string, virtual: (real: unknown) => unknown): void {
    let owner = target;
    while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
    const found = owner && Object.getOwnPropertyDescriptor(owner, key)?.get;
    if (target === undefined || !found || isPatch(found)) return;
    const get = unpatched(found);
    this.define(target, key, {
      get: standIn(get, function (this: unknown) {
        return virtual(get.call(this));
      }),
    });
  }

  /** Everywhere, the function is `wrapper`, which makes the real call. */
  around(
    target: object | undefined,
    key: string,
    wrapper: (call: (args?: unknown[]) => unknown, self: never, args: unknown[], original: Method) => unknown,
  ): void {
    this.replace<Method>(
      target,
      key,
      (original) =>
        standIn(original, function (this: unknown, ...args: unknown[]) {
          return wrapper((actual = args) => Reflect.apply(original, this, actual), this as never, args, original);
        }) as Method,
    );
  }

  /** `listener` hears of each call that has returned. */
  follow(target: object, key: string, listener: (self: never, args: unknown[], original: Method) => unknown): void {
    this.around(target, key, (call, self, args, original) => {
      const result = call();
      listener(self, args, original);
      return result;
    });
  }

  /** Listens on one of Node's diagnostics channels. */
  subscribe(name: string, listener: (message: never) => unknown): void {
    const channel = builtin<typeof import("node:diagnostics_channel")>("node:diagnostics_channel")?.channel(name);
    channel?.subscribe(listener as () => void);
    this.undo.push(() => channel?.unsubscribe(listener as () => void));
  }

  define(target: object, key: string, patched: PropertyDescriptor): void {
    const before = Object.getOwnPropertyDescriptor(target, key);
    if (
      !Reflect.defineProperty(target, key, { ...patched, configurable: true, enumerable: before?.enumerable ?? false })
    )
      return;
    this.undo.push(() => {
      // Somebody has patched over ours, and will put it back. It does no harm outside a run.
      const present = Object.getOwnPropertyDescriptor(target, key);
      if (present?.value !== patched.value || present?.get !== patched.get) return;
      if (before) Object.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    });
  }

  /** Has `undo` called with the others, for what is no property. */
  onRestore(undo: () => void): void {
    this.undo.push(undo);
  }

  restore(): void {
    for (const undo of this.undo.splice(0).reverse()) undo();
    this.replacements.clear();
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
  return Object.defineProperties(patched, { [ORIGINAL]: { value: unpatched(original) }, [REALM]: { value: Object } });
}
