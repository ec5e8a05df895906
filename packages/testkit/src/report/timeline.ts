import type { Nanos } from "@ec/core/internal";
import { formatExactly } from "../loop/format-time.js";
import { looksLikeTick, type Observer, type Operation } from "../loop/operation.js";
import { currentScope } from "../platform/scope.js";
import { captureStack, isLibraryFile, outerFrames, userSite } from "../platform/stacks.js";
import { labelsInBatch } from "./batches.js";
import { Flows } from "./flows.js";

/** Frameworks put dozens of frames between a handler and its I/O. */
const STACK_DEPTH = 100;
/** Stacks are slow, and a longer timeline is folded anyway. */
const MOST_STACKS = 20_000;

const HTTP_REQUEST = /^→ .*?: [A-Z]+ (\/|\*|https?:)/;

/** One thing that happened in a run. It is final once the run has its verdict. */
export interface Moment {
  readonly time: Nanos;
  readonly label: string;
  /** The `file:line` in the user's code that started it, or else in a package. */
  site: string | undefined;
  /** The request or top-level call that it belongs to. */
  chain: number;
  /** The arrival of the outermost HTTP request that it is part of, which may be itself. */
  request?: Moment | undefined;
  /** For a reply, what it answers. */
  answers?: Moment | undefined;
  /** If it carries the commands of several requests, or the replies to them, a moment for each. */
  parts?: Moment[];
  /** The name of the host that started it. */
  readonly host: string | undefined;
  /** The same number for all that goes over one connection. */
  readonly connection?: number | undefined;
  readonly isIo: boolean;
  /** How it departs from first in, first out with no delay. */
  readonly remark?: string | undefined;
  /** Whether it is part of such a departure, on either side. */
  isKey: boolean;
  readonly isNote: boolean;
  /** Whether it is only a turn of the event loop that a library took. */
  readonly isNoise: boolean;
}

/** Collects the moments of a run. */
export class TimelineRecorder implements Observer {
  readonly moments: Moment[] = [];
  /** The operations that were held back until the run had failed without them. */
  readonly heldToTheEnd: string[] = [];
  /** Whether two operations that count were ever pending together. */
  hadOverlap = false;
  private readonly flows = new Flows();
  private readonly momentOf = new Map<Operation, Moment>();
  private readonly anchors = new Map<Moment, Operation | undefined>();
  private readonly noise = new Set<Operation>();
  private readonly hosts = new Map<Operation, string | undefined>();
  private readonly connections = new Map<object, number>();
  private last: Operation | undefined = undefined;
  private stacksLeft = MOST_STACKS;

  /** @param isUpkeep - Whether a timer with this stack only keeps a library going, and so is not worth a row. */
  constructor(private readonly isUpkeep: (stack: string | undefined) => boolean) {}

  get wantsDetail(): boolean {
    return this.stacksLeft > 0;
  }

  began(): void {
    this.flows.begin();
  }

  written(operation: Operation): void {
    this.flows.written(operation);
    this.hosts.set(operation, currentHost());
  }

  started(operation: Operation): void {
    if (operation.kind === "choice" || operation.role === "housekeeping" || this.stacksLeft-- <= 0) return;
    if (!this.hosts.has(operation)) this.hosts.set(operation, currentHost());
    operation.site ??= captureStack(STACK_DEPTH);
    // undici takes a turn to see whether a connection that it has kept is still open.
    if (operation.kind === "immediate" && outerFrames(operation.site.stack)[0]?.file.includes("undici"))
      this.flows.putOff();
    if (isNoise(operation) || (operation.kind !== "io" && this.isUpkeep(operation.site.stack)))
      this.noise.add(operation);
    else {
      this.flows.started(operation);
      this.hadOverlap ||= this.last !== undefined && this.last.slot !== -1;
      this.last = operation;
    }
  }

  entered(operation: Operation): void {
    this.flows.entered(operation);
    const moment = this.momentOf.get(operation);
    if (moment !== undefined) this.anchors.set(moment, this.flows.latest);
  }

  woke(id: number): void {
    this.flows.woke(id);
  }

  finished(operation: Operation, time: Nanos): void {
    if (operation.role === "housekeeping") return;
    const { kind, chain, extraTime } = operation;
    const extra = kind === "io" ? `took ${formatExactly(extraTime)}` : `${formatExactly(extraTime)} late`;
    const remark = [extraTime > 0 && extra, this.overtaking(operation)].filter(Boolean).join(", ") || undefined;
    operation.detail ??= operation.delivery?.describe();
    const isNoise =
      this.noise.has(operation) ||
      isTick(operation) ||
      (operation.delivery !== undefined && operation.detail === undefined);
    const link = operation.delivery?.connection;
    if (link !== undefined && !this.connections.has(link)) this.connections.set(link, this.connections.size);
    const moment = {
      time,
      label: labelOf(operation),
      site: undefined,
      chain,
      host: this.hosts.get(operation),
      connection: link && this.connections.get(link),
      remark,
      isIo: kind === "io",
      isKey: remark !== undefined,
      isNote: false,
      isNoise,
    };
    this.moments.push(moment);
    this.momentOf.set(operation, moment);
  }

  noted(label: string, chain: number, time: Nanos, isKey: boolean): void {
    const site = this.stacksLeft-- > 0 ? userSite(captureStack(STACK_DEPTH).stack) : undefined;
    const moment = { time, label, site, chain, host: currentHost(), isIo: false, isKey, isNote: true, isNoise: false };
    this.moments.push(moment);
    this.anchors.set(moment, this.flows.latest);
  }

  concluded(pending: Operation[]): void {
    const flowOf = this.flows.conclude();
    for (const moment of this.moments) moment.chain = flowOf(this.anchors.get(moment), moment.chain);
    for (const [operation, moment] of this.momentOf) {
      moment.site = this.flows.inheritedSite(operation);
      moment.answers = this.answeredBy(operation, moment);
    }
    for (const moment of this.moments) moment.request = this.outermostRequest(moment);
    this.splitBatches();
    for (const operation of pending) {
      const remark = operation.role !== "housekeeping" && this.overtaking(operation);
      if (remark) this.heldToTheEnd.push(`${brief(labelOf(operation))}, ${remark}`);
    }
  }

  private answeredBy(operation: Operation, { label, connection }: Moment): Moment | undefined {
    const isHttp = operation.delivery?.role === "reply";
    const asked = isHttp ? this.flows.requestOf(operation) : this.flows.before(operation);
    const earlier = asked && this.momentOf.get(asked);
    if (asked === undefined || earlier === undefined) return undefined;
    if (connection === undefined)
      return [`${asked.label} returns`, `${asked.label} throws`].includes(operation.label) ? earlier : undefined;
    return label.startsWith("←") && earlier.connection === connection ? (earlier.answers ?? earlier) : undefined;
  }

  /** Call it for each moment in order. */
  private outermostRequest(moment: Moment): Moment | undefined {
    const anchor = this.anchors.get(moment);
    const own = anchor && this.momentOf.get(anchor);
    // What the server does in the very step of an arrival is part of that request.
    if (own !== moment && own?.request === own && own !== undefined) return own;
    const arrival = anchor && this.flows.requestOf(anchor);
    const outer = arrival && this.momentOf.get(arrival)?.request;
    return outer ?? (anchor?.delivery?.role === "request" && HTTP_REQUEST.test(moment.label) ? moment : undefined);
  }

  private splitBatches(): void {
    const calls = new Map<number, Moment>();
    for (const [operation, moment] of this.momentOf) {
      const waiters = this.flows.waitersOf(operation);
      const labels = waiters.length > 1 ? labelsInBatch(moment.label) : [];
      if (labels.length !== waiters.length || new Set(waiters.map(({ request }) => request)).size < 2) {
        moment.answers = (waiters[0] && calls.get(waiters[0].id)) ?? moment.answers;
        continue;
      }
      moment.parts = waiters.map(({ id, site, request }, at) => {
        const arrival = request && this.momentOf.get(request);
        const part = { ...moment, label: labels[at] as string, site, request: arrival?.request };
        if (at > 0) Object.assign(part, { remark: undefined, isKey: false });
        if (moment.answers === undefined) calls.set(id, part);
        else part.answers = calls.get(id) ?? moment.answers;
        return part;
      });
    }
  }

  private overtaking({ overtakenBy }: Operation): string | undefined {
    const winner = overtakenBy && this.momentOf.get(overtakenBy);
    if (winner === undefined) return undefined;
    winner.isKey = true;
    return `held back until after "${brief(winner.label)}"`;
  }
}

function currentHost(): string | undefined {
  return currentScope()?.process?.host.name;
}

function labelOf(operation: Operation): string {
  return operation.detail ?? operation.label;
}

function brief(label: string): string {
  const line = label.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}

function isFromLibrary({ site }: Operation): boolean {
  const [caller] = outerFrames(site?.stack);
  return caller !== undefined && isLibraryFile(caller.file);
}

/** A library's immediate, its shortest of timers, or the turn in which a closed socket says so. */
function isNoise(operation: Operation): boolean {
  const { role, timer, label } = operation;
  if (label === "a socket closes") return true;
  return timer === undefined ? role === "batch" : timer.millis <= 1 && isFromLibrary(operation);
}

/** A library's own clock. That shows only later, since `unref` is called on a timer that is set already. */
function isTick(operation: Operation): boolean {
  const { timer } = operation;
  return timer !== undefined && looksLikeTick(timer) && (timer.caller === "node:timers" || isFromLibrary(operation));
}
