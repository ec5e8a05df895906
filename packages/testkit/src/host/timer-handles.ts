// setTimeout, setInterval and setImmediate in virtual time, with the handles that Node gives for them.
import { wrongType } from "@ec/core/internal";
import { NANOS_PER_MILLI } from "../virtual/time.js";
import { Operation } from "./operation.js";

/** What a handle needs of its simulation. */
export interface TimerOwner {
  start(operation: Operation, wait?: number): Operation;
  remove(operation: Operation): void;
  /** The timers that have been turned into numbers. */
  readonly timersById: Map<number, VirtualTimeout>;
  nextTimerId(): number;
}

type Callback = (...args: unknown[]) => unknown;

const VIRTUAL = Symbol.for("@ec/testkit/handle");
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function isVirtualHandle(value: unknown): value is Handle {
  return typeof value === "object" && value !== null && VIRTUAL in value;
}

abstract class Handle {
  protected operation: Operation | undefined = undefined;
  private isReferenced = true;

  constructor(
    protected readonly owner: TimerOwner,
    callback: unknown,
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

  close(): this {
    if (this.operation !== undefined) this.owner.remove(this.operation);
    this.operation = undefined;
    return this;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

export class VirtualTimeout extends Handle {
  private readonly millis: number;
  private readonly first: Operation;
  private id: number | undefined = undefined;

  constructor(
    owner: TimerOwner,
    private readonly callback: Callback,
    delay: unknown,
    private readonly args: unknown[],
    private readonly repeats: boolean,
  ) {
    super(owner, callback);
    const millis = Number(delay);
    // Node's rule. A browser allows 0, but may always take longer.
    this.millis = millis >= 1 && millis <= LONGEST_TIMEOUT ? Math.trunc(millis) : 1;
    this.first = this.arm();
  }

  refresh(): this {
    if (this.operation === undefined) return this;
    this.owner.remove(this.operation);
    this.arm().context = this.first.context;
    return this;
  }

  override close(): this {
    if (this.id !== undefined) this.owner.timersById.delete(this.id);
    return super.close();
  }

  [Symbol.toPrimitive](): number {
    this.id ??= this.owner.nextTimerId();
    if (this.operation !== undefined) this.owner.timersById.set(this.id, this);
    return this.id;
  }

  private arm(): Operation {
    const operation = new Operation("timer", `${this.repeats ? "setInterval" : "setTimeout"}(${this.millis})`, () => {
      Reflect.apply(this.callback, this, this.args);
      if (this.repeats && this.operation === operation) this.refresh();
      else if (this.id !== undefined && this.operation === operation) this.owner.timersById.delete(this.id);
    });
    if (this.repeats) operation.site = this.operation?.site ?? new Error();
    this.operation = operation;
    return this.owner.start(operation, this.millis * NANOS_PER_MILLI);
  }
}

export class VirtualImmediate extends Handle {
  /** Makes the real `clearImmediate` leave it alone: that would otherwise miscount the real ones. */
  readonly _destroyed = true;

  constructor(owner: TimerOwner, callback: Callback, args: unknown[]) {
    super(owner, callback);
    this.operation = owner.start(new Operation("immediate", "setImmediate", () => Reflect.apply(callback, this, args)));
  }
}
