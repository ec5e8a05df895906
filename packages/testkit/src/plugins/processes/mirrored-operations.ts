// A spawned process's timers, immediates and file calls are operations of the test's run, so the search orders them.
import { maxNanos, nanosBetween } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { Operation } from "../../loop/operation.js";
import { type Action, readNanos, type Started } from "./protocol.js";

export class MirroredOperations {
  private readonly pending = new Map<number, Operation>();

  constructor(
    private readonly run: RunContext,
    private readonly order: (action: Action) => void,
  ) {}

  /** Whether any of them is I/O, or could happen without time passing. */
  get isBusy(): boolean {
    return [...this.pending.values()].some(({ kind, deadline }) => kind !== "timer" || deadline <= this.run.loop.now);
  }

  start({ operation: id, kind, role, label, detail, deadline, timer }: Started): void {
    const perform = (): void => {
      this.pending.delete(id);
      this.order({ do: "perform", operation: id });
    };
    const operation = new Operation(kind, label, perform, role);
    operation.detail = detail;
    operation.timer = timer && { ...timer, caller: undefined, hasRef: () => timer.hasRef };
    this.pending.set(id, operation);
    // For I/O, the child's deadline is the latest time at which it may end.
    this.run.start(operation, maxNanos(nanosBetween(this.run.loop.now, readNanos(deadline)), 0));
  }

  clear(id: number): void {
    const operation = this.pending.get(id);
    if (operation !== undefined) this.run.remove(operation);
    this.pending.delete(id);
  }

  clearAll(): void {
    for (const id of this.pending.keys()) this.clear(id);
  }
}
