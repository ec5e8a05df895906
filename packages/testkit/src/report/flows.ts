// Gives each request or top-level call a flow of its own, which the timeline draws as a column. It follows async
// resources, so a flow keeps its steps when a lock, a pool or a framework is what wakes it.
import type { AsyncHook } from "node:async_hooks";
import { builtin, platformName } from "@ec/core/internal";
import type { Operation } from "../loop/operation.js";
import { captureStack, userSite } from "../platform/stacks.js";
import { framesFromBody, topLevelCalls } from "./top-level.js";

/** Stacks are slow, and a step with no line is no great loss. */
const MOST_STACKS = 50_000;

/** The stacks at which the running code was set going, latest first. A client's write has no user frame of its own. */
interface Trail {
  readonly stack: Error;
  readonly earlier: Trail | undefined;
}

interface Position {
  readonly start: Start | undefined;
  readonly trail: Trail | undefined;
}

/** What was known when an operation was started. */
interface Start {
  readonly operation: Operation;
  /** The last one that the same code had started or been woken by. */
  readonly before: Start | undefined;
  /** How many steps the run had finished. */
  readonly step: number;
  readonly fromBody: string[] | undefined;
  readonly trail: Trail | undefined;
  /** The arrival of the request that it serves, if any. */
  readonly request: Start | undefined;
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
  private readonly trailsOfWrites = new Map<Operation, Trail | undefined>();
  private current: Start | undefined = undefined;
  private trail: Trail | undefined = undefined;
  private readonly outer: Position[] = [];
  /** How many positions were in `outer` when a delivery began, while it lasts. */
  private deliveryDepth = Infinity;
  private step = 0;
  private count = 0;

  constructor() {
    // Only Node calls these hooks.
    const hooks =
      platformName() === "node" ? builtin<typeof import("node:async_hooks")>("node:async_hooks") : undefined;
    const inherited = new Map<number, Position & { readonly wasPending: boolean }>();
    let stacksLeft = MOST_STACKS;
    this.hook = hooks?.createHook({
      init: (id) => {
        const { current: start } = this;
        const trail = stacksLeft-- > 0 ? { stack: captureStack(60), earlier: this.trail } : undefined;
        inherited.set(id, { start, trail, wasPending: start?.finishedAt === undefined });
      },
      before: (id) => {
        this.outer.push({ start: this.current, trail: this.trail });
        // A socket's events belong to what arrives, and not to whoever opened it.
        if (this.outer.length > this.deliveryDepth) return;
        const { start, trail, wasPending } = inherited.get(id) ?? {};
        // Code that awaited a call goes on from wherever that call got to.
        [this.current, this.trail] = [wasPending ? endOf(start) : start, trail];
      },
      after: () => {
        if (this.outer.length <= this.deliveryDepth) this.deliveryDepth = Infinity;
        const { start, trail } = this.outer.pop() ?? {};
        [this.current, this.trail] = [start, trail];
      },
    });
  }

  /** Call it inside the run, before the body. */
  begin(): void {
    this.hook?.enable();
  }

  /** The last line of the user's that led to `operation`. */
  inheritedSite(operation: Operation): string | undefined {
    for (let trail = this.starts.get(operation)?.trail; trail !== undefined; trail = trail.earlier) {
      const site = userSite(trail.stack.stack);
      if (site !== undefined) return site;
    }
    return undefined;
  }

  /** The operation that the calling code comes after. */
  get latest(): Operation | undefined {
    return this.current?.operation;
  }

  written(operation: Operation): void {
    this.trailsOfWrites.set(operation, this.trail);
  }

  started(operation: Operation): void {
    if (this.hook === undefined) return;
    const before = this.current;
    this.current = {
      operation,
      before,
      step: this.step,
      fromBody: framesFromBody(),
      trail: this.trailsOfWrites.get(operation) ?? this.trail,
      request: requestAfter(before),
    };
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
    if (operation.delivery === undefined) return;
    this.trail = operation.site ? { stack: operation.site, earlier: start.trail } : start.trail;
    this.deliveryDepth = this.outer.length;
  }

  /** Ends the recording. Returns the way to find an operation's flow; without hooks, that is its chain. */
  conclude(): (operation: Operation | undefined, chain: number) => number {
    if (this.hook === undefined) return (_, chain) => chain;
    this.hook.disable();
    const starts = [...this.starts.values()].filter((start) => !isTimeout(start));
    const heads = topLevelCalls(starts);
    const sessions = new Map<object | undefined, number>();
    let busyUntil = 0;
    for (const start of starts) {
      // A client's own queue hides who is calling, so outside a request each session with a service is one flow.
      const { delivery } = start.operation;
      const session = delivery?.role === "call" && start.request === undefined ? delivery.connection : undefined;
      start.flow = sessions.get(session) ?? this.flowOf(start, heads.has(start), busyUntil > start.step);
      if (session !== undefined) sessions.set(session, start.flow);
      busyUntil = Math.max(busyUntil, start.finishedAt ?? Infinity);
    }
    return (operation) => withoutTimeouts(operation && this.starts.get(operation))?.flow ?? 0;
  }

  private flowOf(start: Start, isTopLevel: boolean, isAnyPending: boolean): number {
    if (start.request?.flow !== undefined) return start.request.flow;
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

/** Whatever follows the arrival of a request serves it, until its reply has arrived. */
function requestAfter(before: Start | undefined): Start | undefined {
  const role = before?.finishedAt === undefined ? undefined : before.operation.delivery?.role;
  if (role === "reply") return before?.request?.request;
  return role === "request" && before?.operation.detail !== undefined ? before : before?.request;
}
