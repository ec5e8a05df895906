import type { Cancelable } from "@ec/core";
import { bindContext, NANOS_PER_MILLI, type Nanos } from "@ec/core/internal";
import type { Rules } from "../choices/rules.js";
import type { RunControl } from "../contracts/control.js";
import { Operation } from "../loop/operation.js";
import { enterScope, type Scope } from "../platform/scope.js";

/** What the control needs of its run. */
interface Controlled extends Scope {
  readonly rules: Rules;
  readonly loop: { readonly isConcluded: boolean };
  readonly observer: { readonly wantsDetail?: boolean };
  start(operation: Operation, wait?: Nanos): Operation;
  remove(operation: Operation): void;
  wallClock(): number;
  choose(kind: "value", label: string, options: number): number;
  note(text: string, isKey?: boolean): void;
  fail(error: unknown): void;
  wake(): void;
}

export class Control implements RunControl {
  private pauses = 0;
  readonly warnings = new Set<string>();

  constructor(private readonly run: Controlled) {}

  get rules(): Rules {
    return this.run.rules;
  }

  get isConcluded(): boolean {
    return this.run.loop.isConcluded;
  }

  get isPaused(): boolean {
    return this.pauses > 0;
  }

  wallClock(): number {
    return this.run.wallClock();
  }

  pauseWhile<T>(work: () => PromiseLike<T>, then?: (value: T) => void): void {
    const release = this.pause();
    const resume = bindContext((value: T) => then?.(value));
    enterScope(undefined, () =>
      (async () => work())()
        .then(resume)
        .catch((error) => this.fail(error))
        .then(release),
    );
  }

  pause(): () => void {
    let isHeld = true;
    this.pauses++;
    return () => {
      if (isHeld) this.pauses--;
      isHeld = false;
      this.run.wake();
    };
  }

  io(label: string, action: () => void, detail?: () => string): void {
    if (this.isConcluded) return;
    const operation = new Operation("io", label, action);
    if (this.run.observer.wantsDetail) operation.detail = detail?.();
    this.run.start(operation);
  }

  after(millis: number, label: string, action: () => void): Cancelable {
    const operation = new Operation("timer", label, action);
    if (!this.isConcluded) enterScope(this.run, () => this.run.start(operation, Math.ceil(millis * NANOS_PER_MILLI)));
    const cancel = (): void => this.run.remove(operation);
    return { cancel, [Symbol.dispose]: cancel };
  }

  choose(label: string, options: number): number {
    return this.run.choose("value", label, options);
  }

  note(text: string): void {
    this.run.note(text, true);
  }

  warn(text: string): void {
    this.warnings.add(text);
  }

  fail(error: unknown): void {
    this.run.fail(error);
  }
}
