// Gives each request or top-level call a flow of its own, which the timeline draws as a column. It follows async
// resources, so a flow keeps its steps when a lock, a pool or a framework is what wakes it.
import type { AsyncHook } from "node:async_hooks";
import { builtin, platformName } from "@ec/core/internal";
import type { Operation } from "../loop/operation.js";
import { captureStack } from "../platform/stacks.js";
import { framesFromBody, topLevelCalls } from "./top-level.js";
import { siteOf, type Trail } from "./trail.js";

/** Stacks are slow, and a step with no line is no great loss. Start-up may take this many, and so may the rest. */
const MOST_STACKS = 50_000;

interface Position {
  readonly start: Start | undefined;
  readonly trail: Trail | undefined;
}

/** Where an async resource was made. */
interface Origin extends Position {
  /** Counts up in the order of creation. */
  readonly id: number;
  readonly step: number;
  readonly wasPending: boolean;
  /** The arrival of the request that was being served. */
  readonly request: Start | undefined;
}

/** Who asked for something, and from where. */
type Asker = Pick<Origin, "request" | "trail">;

/** Somebody who waited for the reply to a call. */
export interface Waiter {
  /** The same for the call and for its reply. */
  readonly id: number;
  readonly site: string | undefined;
  /** The arrival of the request that it serves, if any. */
  readonly request: Operation | undefined;
  /** The operation that it came after when it began to wait. */
  readonly after: Operation | undefined;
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
  /** For a service's reply, the call that it answers. */
  readonly call: Start | undefined;
  /** The promises that a service's reply settled. They tell whose call it was, whoever happened to write it. */
  readonly waiters: Origin[];
  /** The first one that came after it had finished. */
  successor?: Start;
  finishedAt?: number;
  /** The step in which a client put off the call that was to be its successor. */
  putOffAt?: number;
  flow?: number;
  /** Whether a later operation has taken its flow over. */
  isContinued?: boolean;
}

export class Flows {
  private readonly hook: AsyncHook | undefined;
  private readonly starts = new Map<Operation, Start>();
  private readonly writes = new Map<Operation, Position & Asker & { readonly step: number }>();
  private current: Start | undefined = undefined;
  private trail: Trail | undefined = undefined;
  private readonly outer: Position[] = [];
  /** How many positions were in `outer` when a delivery began, while it lasts. */
  private deliveryDepth = Infinity;
  /** The reply of a service that is the present step. */
  private reply: Start | undefined = undefined;
  /** Whether the code that runs is the driver's reading of it, and not what follows from that. */
  private isReading = false;
  private stacksLeft = MOST_STACKS;
  private isServing = false;
  private step = 0;
  private count = 0;

  constructor() {
    // Only Node calls these hooks.
    const hooks =
      platformName() === "node" ? builtin<typeof import("node:async_hooks")>("node:async_hooks") : undefined;
    const inherited = new Map<number, Origin>();
    this.hook = hooks?.createHook({
      init: (id) => {
        const { current: start, step } = this;
        const trail = this.stacksLeft-- > 0 ? { stack: captureStack(60), earlier: this.trail } : undefined;
        inherited.set(id, {
          id,
          step,
          start,
          trail,
          wasPending: start?.finishedAt === undefined || start.putOffAt === step,
          request: requestAfter(start),
        });
      },
      promiseResolve: (id) => this.isReading && this.settled(inherited.get(id)),
      before: (id) => {
        this.outer.push({ start: this.current, trail: this.trail });
        // A socket's events belong to what arrives, and not to whoever opened it.
        if (this.outer.length > this.deliveryDepth) return;
        this.isReading = false;
        const { start, trail, wasPending } = inherited.get(id) ?? {};
        // Code that awaited a call goes on from wherever that call got to.
        [this.current, this.trail] = [wasPending ? endOf(start) : start, trail];
      },
      after: () => {
        if (this.outer.length <= this.deliveryDepth) [this.deliveryDepth, this.isReading] = [Infinity, false];
        const { start, trail } = this.outer.pop() ?? {};
        [this.current, this.trail] = [start, trail];
      },
    });
  }

  /** Call it inside the run, before the body. */
  begin(): void {
    this.hook?.enable();
  }

  /** The last line of the user's that led to `operation`, or else that of a package. Its reply may correct it. */
  inheritedSite(operation: Operation): string | undefined {
    const start = this.starts.get(operation);
    const asked = start?.call ?? start;
    const { site } = asked?.operation ?? operation;
    const written = site ? { stack: site, earlier: asked?.trail } : asked?.trail;
    const waited = start && waiterOf(start)?.trail;
    return siteOf(waited) ?? siteOf(written);
  }

  /** The arrival of the request that `operation` serves, if any. Its reply may correct it. */
  requestOf(operation: Operation): Operation | undefined {
    const start = this.starts.get(operation);
    return start && askerOf(start).request?.operation;
  }

  /** For a call to a service or its reply, all who were waiting for it, in the order in which they were answered. */
  waitersOf(operation: Operation): Waiter[] {
    return (this.starts.get(operation)?.waiters ?? []).map(({ id, trail, request, start }) => ({
      id,
      site: siteOf(trail),
      request: request?.operation,
      after: start?.operation,
    }));
  }

  /** The operation that `operation` comes after. */
  before(operation: Operation): Operation | undefined {
    return this.starts.get(operation)?.before?.operation;
  }

  /** The operation that the calling code comes after. */
  get latest(): Operation | undefined {
    return this.current?.operation;
  }

  written(operation: Operation): void {
    const { current: start, trail, step } = this;
    this.writes.set(operation, { start, trail, step, request: requestAfter(start) });
  }

  started(operation: Operation): void {
    if (this.hook === undefined) return;
    const written = this.writes.get(operation);
    // What had to wait behind another's write starts in that one's step, and is no part of it.
    const isLate = written !== undefined && written.step !== this.step;
    const before = isLate ? written.start : this.current;
    const start: Start = {
      operation,
      before,
      step: this.step,
      fromBody: framesFromBody(),
      trail: written?.trail ?? this.trail,
      request: isLate ? written.request : requestAfter(before),
      call: isServiceReply(operation) ? callBefore(operation, before) : undefined,
      waiters: [],
    };
    this.starts.set(operation, start);
    if (!isLate) this.current = start;
    const awaited = withoutTimeouts(before);
    if (awaited?.finishedAt !== undefined && (!awaited.successor || isTimeout(awaited.successor))) {
      awaited.successor = start;
    }
  }

  /** The calling code has made a call, which its client sends only in a later step. */
  putOff(): void {
    if (this.current !== undefined) this.current.putOffAt = this.step;
  }

  /** In place of `started`, for a delivery from another process. Nothing here led to it, and it may be a reply. */
  arrived(operation: Operation): void {
    [this.current, this.trail] = [undefined, undefined];
    this.started(operation);
  }

  /** The present step has woken the calling code, which is in another process. */
  woke(id: number): void {
    const { current: start } = this;
    const trail = { stack: captureStack(1), earlier: undefined };
    this.settled({ id, step: 0, start, trail, wasPending: false, request: requestAfter(start) });
  }

  /** Start-up is over. */
  serves(): void {
    if (!this.isServing) this.stacksLeft = MOST_STACKS;
    this.isServing = true;
  }

  entered(operation: Operation): void {
    const start = this.starts.get(operation);
    this.step++;
    this.reply = isServiceReply(operation) ? start : undefined;
    this.isReading = this.reply !== undefined;
    if (start === undefined) return;
    start.finishedAt = this.step;
    this.current = start;
    if (operation.delivery === undefined) return;
    this.trail = operation.site ? { stack: operation.site, earlier: start.trail } : start.trail;
    this.deliveryDepth = this.outer.length;
    if (!isRequest(operation)) return;
    // The client's lines say nothing of what the server does.
    this.trail = undefined;
    this.serves();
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
      const session =
        delivery?.role === "call" && askerOf(start).request === undefined ? delivery.connection : undefined;
      start.flow = sessions.get(session) ?? this.flowOf(start, heads.has(start), busyUntil > start.step);
      if (session !== undefined) sessions.set(session, start.flow);
      busyUntil = Math.max(busyUntil, start.finishedAt ?? Infinity);
    }
    return (operation) => withoutTimeouts(operation && this.starts.get(operation))?.flow ?? 0;
  }

  private settled(promise: Origin | undefined): void {
    const { reply } = this;
    if (reply === undefined || promise === undefined || promise.step > (reply.call ?? reply).step) return;
    reply.waiters.push(promise);
    reply.call?.waiters.push(promise);
  }

  private flowOf(start: Start, isTopLevel: boolean, isAnyPending: boolean): number {
    const { request } = askerOf(start);
    if (request?.flow !== undefined) return request.flow;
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

/** A pool may hand the connection on in the same breath, but to one who began to wait later. So the oldest counts. */
function waiterOf({ waiters, call }: Start): Origin | undefined {
  if (waiters.length === 0) return call && waiterOf(call);
  return waiters.reduce((oldest, each) => (each.id < oldest.id ? each : oldest));
}

function askerOf(start: Start): Asker {
  return waiterOf(start) ?? start;
}

function isRequest({ delivery, detail }: Operation): boolean {
  return delivery?.role === "request" && detail !== undefined;
}

function isServiceReply({ delivery, label }: Operation): boolean {
  return delivery?.role === "call" && !label.startsWith("→");
}

/** A reply in several pieces answers one call. */
function callBefore({ delivery }: Operation, before: Start | undefined): Start | undefined {
  if (before?.operation.delivery?.connection !== delivery?.connection) return undefined;
  return before && isServiceReply(before.operation) ? before.call : before;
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
  if (before?.finishedAt === undefined) return before?.request;
  if (before.operation.delivery?.role === "reply") return before.request?.request;
  return isRequest(before.operation) ? before : before.request;
}
