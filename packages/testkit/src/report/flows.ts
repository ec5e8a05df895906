// Gives each request or top-level call a flow of its own, which the timeline draws as a column. It follows async
// resources, so a flow keeps its steps when a lock, a pool or a framework is what wakes it.
import type { AsyncHook } from "node:async_hooks";
import { builtin, platformName } from "@ec/core/internal";
import type { Operation } from "../host/operation.js";
import { framesFromBody, topLevelCalls } from "./top-level.js";

/** What was known when an operation was started. */
interface Start {
  readonly operation: Operation;
  /** The last one that the same code had started or been woken by. */
  readonly before: Start | undefined;
  /** How many steps the run had finished. */
  readonly step: number;
  readonly fromBody: string[] | undefined;
  /** The first one that came after it had finished. */
  successor?: Start;
  finishedAt?: number;
  flow?: number;
  /** Whether a later operation has taken its flow over. */
  isContinued?: boolean;
}

export class Flows {
  private readonly hook: AsyncHook | undefined;
  private readonly starts = new Map<Operation, Start>();
  private current: Start | undefined = undefined;
  private step = 0;
  private count = 0;

  constructor() {
    // Only Node calls these hooks.
    const hooks =
      platformName() === "node" ? builtin<typeof import("node:async_hooks")>("node:async_hooks") : undefined;
    const inherited = new Map<number, { readonly start: Start; readonly wasPending: boolean }>();
    const outer: (Start | undefined)[] = [];
    this.hook = hooks?.createHook({
      init: (id) => {
        const start = this.current;
        if (start !== undefined) inherited.set(id, { start, wasPending: start.finishedAt === undefined });
      },
      before: (id) => {
        const { start, wasPending } = inherited.get(id) ?? {};
        outer.push(this.current);
        // Code that awaited a call goes on from wherever that call got to.
        this.current = wasPending ? endOf(start) : start;
      },
      after: () => {
        this.current = outer.pop();
      },
    });
  }

  /** The operation that the calling code comes after. */
  get latest(): Operation | undefined {
    return this.current?.operation;
  }

  started(operation: Operation): void {
    if (this.hook === undefined) return;
    if (this.starts.size === 0) this.hook.enable();
    const before = this.current;
    this.current = { operation, before, step: this.step, fromBody: framesFromBody() };
    this.starts.set(operation, this.current);
    const awaited = withoutTimeouts(before);
    if (awaited?.finishedAt !== undefined && (!awaited.successor || isTimeout(awaited.successor))) {
      awaited.successor = this.current;
    }
  }

  entered(operation: Operation): void {
    const start = this.starts.get(operation);
    this.step++;
    if (start === undefined) return;
    start.finishedAt = this.step;
    this.current = start;
  }

  /** Ends the recording. Returns the way to find an operation's flow; without hooks, that is its chain. */
  conclude(): (operation: Operation | undefined, chain: number) => number {
    if (this.hook === undefined) return (_, chain) => chain;
    this.hook.disable();
    const starts = [...this.starts.values()].filter((start) => !isTimeout(start));
    const heads = topLevelCalls(starts);
    let busyUntil = 0;
    for (const start of starts) {
      start.flow = this.flowOf(start, heads.has(start), busyUntil > start.step);
      busyUntil = Math.max(busyUntil, start.finishedAt ?? Infinity);
    }
    return (operation) => withoutTimeouts(operation && this.starts.get(operation))?.flow ?? 0;
  }

  private flowOf(start: Start, isTopLevel: boolean, isAnyPending: boolean): number {
    const before = withoutTimeouts(start.before);
    const isBeside = before !== undefined && (before.finishedAt ?? Infinity) > start.step;
    const continues = before !== undefined && !isBeside && !before.isContinued;
    if (continues) before.isContinued = true;
    // The body, on its own again.
    if (start.fromBody !== undefined && !isAnyPending) {
      this.count ||= 1;
      return 0;
    }
    return continues || (isBeside && !isTopLevel) ? (before?.flow ?? 0) : this.count++;
  }
}

/** A timer that has not fired, as most timeouts never do, parts nothing. */
function isTimeout({ finishedAt, operation }: Start): boolean {
  return finishedAt === undefined && operation.kind !== "io";
}

function withoutTimeouts(start: Start | undefined): Start | undefined {
  let found = start;
  while (found !== undefined && isTimeout(found)) found = found.before;
  return found;
}

function endOf(start: Start | undefined): Start | undefined {
  let end = withoutTimeouts(start);
  while (end?.successor?.finishedAt !== undefined) end = end.successor;
  return end;
}
