// setTimeout, setInterval and setImmediate in virtual time, with the handles that Node gives for them.
import { LONGEST_TIMEOUT, NANOS_PER_MILLI, wrongType } from "@ec/core/internal";
import { afterReal } from "../platform/real-timers.js";
import { currentScope } from "../platform/scope.js";
import type { Caller } from "./callers.js";
import { type HostTimer, looksLikeTick, Operation } from "./operation.js";

/** What a handle needs of its simulation. */
export interface TimerOwner {
  readonly isOver: boolean;
  start(operation: Operation, wait?: number): Operation;
  remove(operation: Operation): void;
  /** The timers that have been turned into numbers. */
  readonly timersById: Map<number, Handle>;
  nextTimerId(): number;
}

type Callback = (...args: unknown[]) => unknown;

const VIRTUAL = Symbol.for("@ec/testkit/handle");

export function isVirtualHandle(value: unknown): value is Handle {
  return typeof value === "object" && value !== null && VIRTUAL in value;
}

export abstract class Handle implements HostTimer {
  abstract readonly millis: number;
  abstract readonly repeats: boolean;
  /** The latest one. It stays when the timer has fired, and goes when it is cleared. */
  protected operation: Operation | undefined = undefined;
  /** Keeps Node's own `clear` functions from counting it among the real ones. */
  readonly _destroyed = true;
  private isReferenced = true;
  private isInBackground = false;
  private id: number | undefined = undefined;

  constructor(
    protected owner: TimerOwner,
    callback: unknown,
    readonly caller: Caller,
  ) {
    if (typeof callback === "function") return;
    throw Object.assign(wrongType("callback", "a function", callback), { code: "ERR_INVALID_ARG_TYPE" });
  }

  get [VIRTUAL](): true {
    return true;
  }

  // An unreferenced timer fires all the same, as it would under a test runner.
  ref(): this {
    this.isReferenced = true;
    return this;
  }

  unref(): this {
    this.isReferenced = false;
    return this;
  }

  hasRef(): boolean {
    return this.isReferenced;
  }

  /** For a timer that Node sets on its own account, and that keeps no process alive. */
  inBackground(): this {
    this.isInBackground = true;
    if (this.operation !== undefined) this.operation.keepsAlive = false;
    return this;
  }

  close(): this {
    this.forgetId();
    if (this.operation !== undefined) this.owner.remove(this.operation);
    this.operation = undefined;
    return this;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.toPrimitive](): number {
    this.id ??= this.owner.nextTimerId();
    if (this.operation !== undefined) this.owner.timersById.set(this.id, this);
    return this.id;
  }

  protected forgetId(): void {
    if (this.id !== undefined) this.owner.timersById.delete(this.id);
  }

  protected begin(operation: Operation, wait?: number): Operation {
    operation.timer = this;
    operation.keepsAlive = !this.isInBackground;
    this.operation = operation;
    return this.owner.start(operation, wait);
  }
}

/** Stops the real timer of a tick that nobody can refresh or clear any more. */
const forsaken = /* @__PURE__ */ new FinalizationRegistry<() => void>((cancel) => cancel());

/** The ticks that an earlier run made, and that are now waiting in real time. */
export const realTicks = new Set<() => VirtualTimeout | undefined>();

export class VirtualTimeout extends Handle {
  readonly millis: number;
  private context: object | undefined;
  private cancelReal: (() => void) | undefined = undefined;

  constructor(
    owner: TimerOwner,
    private readonly callback: Callback,
    delay: unknown,
    private readonly args: unknown[],
    readonly repeats: boolean,
    caller?: Caller,
  ) {
    super(owner, callback, caller);
    const millis = Number(delay);
    // Node's rule. A browser allows 0, but may always take longer.
    this.millis = millis >= 1 && millis <= LONGEST_TIMEOUT ? Math.trunc(millis) : 1;
    this.context = this.arm().context;
  }

  /** A library keeps one timer for the process and refreshes it, so after its run it goes to whoever does that. */
  refresh(): this {
    if (this.operation === undefined) return this;
    this.owner.remove(this.operation);
    if (!this.owner.isOver) {
      this.arm().context = this.context;
      return this;
    }
    const run = currentScope()?.simulation as TimerOwner | undefined;
    if (run === undefined || run.isOver) this.armReal(this.hasRef() ? () => this : weakly(this));
    else {
      this.stopReal();
      this.owner = run;
      this.context = this.arm().context;
    }
    return this;
  }

  /** The real `clearTimeout`, which a library may have saved or get back after the run, clears a timer through this. */
  get _onTimeout(): Callback {
    return this.callback;
  }

  set _onTimeout(_: Callback | null) {
    this.close();
  }

  outliveRun(): void {
    this.armReal(weakly(this));
  }

  override close(): this {
    this.stopReal();
    return super.close();
  }

  private arm(): Operation {
    const operation = new Operation("timer", `${this.repeats ? "setInterval" : "setTimeout"}(${this.millis})`, () => {
      Reflect.apply(this.callback, this, this.args);
      if (this.operation !== operation) return;
      if (this.repeats) this.refresh();
      else this.forgetId();
    });
    if (this.repeats) operation.site = this.operation?.site ?? new Error();
    return this.begin(operation, this.millis * NANOS_PER_MILLI);
  }

  private armReal(find: () => VirtualTimeout | undefined): void {
    this.stopReal();
    if (!this.repeats && looksLikeTick(this)) realTicks.add(find);
    this.cancelReal = VirtualTimeout.startReal(find, this.millis, this.hasRef());
    forsaken.register(this, this.cancelReal, this);
  }

  /** Static, so that the real timer's closure does not hold the handle. */
  private static startReal(find: () => VirtualTimeout | undefined, millis: number, keepsAlive: boolean): () => void {
    const fire = (): void => {
      const timeout = find();
      realTicks.delete(find);
      if (timeout === undefined) return;
      if (timeout.repeats) timeout.armReal(find);
      Reflect.apply(timeout.callback, timeout, timeout.args);
    };
    const cancel = afterReal(millis, fire, keepsAlive);
    return () => {
      realTicks.delete(find);
      cancel();
    };
  }

  private stopReal(): void {
    if (this.cancelReal === undefined) return;
    this.cancelReal();
    this.cancelReal = undefined;
    forsaken.unregister(this);
  }
}

function weakly<T extends object>(target: T): () => T | undefined {
  return WeakRef.prototype.deref.bind(new WeakRef(target));
}

export class VirtualImmediate extends Handle {
  readonly millis = 0;
  readonly repeats = false;

  constructor(owner: TimerOwner, callback: Callback, args: unknown[], caller?: Caller) {
    super(owner, callback, caller);
    this.begin(new Operation("immediate", "setImmediate", () => Reflect.apply(callback, this, args)));
  }
}

export class VirtualFrame extends Handle {
  readonly millis = 0;
  readonly repeats = false;

  constructor(owner: TimerOwner, callback: Callback, wait: number, caller: Caller) {
    super(owner, callback, caller);
    const draw = (): void => {
      this.forgetId();
      callback(performance.now());
    };
    this.begin(new Operation("timer", "requestAnimationFrame", draw), wait);
  }
}
