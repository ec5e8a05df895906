import type { Nanos } from "@ec/core/internal";
import { formatExactly } from "../loop/format-time.js";
import { looksLikeTick, type Observer, type Operation } from "../loop/operation.js";
import { captureStack, isLibraryFile, outerFrames, userSite } from "../platform/stacks.js";
import { Flows } from "./flows.js";

/** Frameworks put dozens of frames between a handler and its I/O. */
const STACK_DEPTH = 100;
/** Stacks are slow, and a longer timeline is folded anyway. */
const MOST_STACKS = 20_000;

/** One thing that happened in a run. */
export interface Moment {
  readonly time: Nanos;
  readonly label: string;
  /** The `file:line` in the user's code that started it. */
  readonly site: string | undefined;
  /** The request or top-level call that it belongs to. It is final once the run has its verdict. */
  chain: number;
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
  }

  started(operation: Operation): void {
    if (operation.kind === "choice" || operation.role === "housekeeping" || this.stacksLeft-- <= 0) return;
    operation.site ??= captureStack(STACK_DEPTH);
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
    const [label, site] = [labelOf(operation), userSite(operation.site?.stack) ?? this.flows.inheritedSite(operation)];
    const moment = { time, label, site, chain, remark, isKey: remark !== undefined, isNote: false, isNoise };
    this.moments.push(moment);
    this.momentOf.set(operation, moment);
  }

  noted(label: string, chain: number, time: Nanos, isKey: boolean): void {
    const site = this.stacksLeft-- > 0 ? userSite(captureStack(STACK_DEPTH).stack) : undefined;
    const moment = { time, label, site, chain, isKey, isNote: true, isNoise: false };
    this.moments.push(moment);
    this.anchors.set(moment, this.flows.latest);
  }

  concluded(pending: Operation[]): void {
    const flowOf = this.flows.conclude();
    for (const moment of this.moments) moment.chain = flowOf(this.anchors.get(moment), moment.chain);
    for (const operation of pending) {
      const remark = operation.role !== "housekeeping" && this.overtaking(operation);
      if (remark) this.heldToTheEnd.push(`${brief(labelOf(operation))}, ${remark}`);
    }
  }

  private overtaking({ overtakenBy }: Operation): string | undefined {
    const winner = overtakenBy && this.momentOf.get(overtakenBy);
    if (winner === undefined) return undefined;
    winner.isKey = true;
    return `held back until after "${brief(winner.label)}"`;
  }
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

/** A library's immediate, or its shortest of timers. */
function isNoise(operation: Operation): boolean {
  const { role, timer } = operation;
  return timer === undefined ? role === "batch" : timer.millis <= 1 && isFromLibrary(operation);
}

/** A library's own clock. That shows only later, since `unref` is called on a timer that is set already. */
function isTick(operation: Operation): boolean {
  const { timer } = operation;
  return timer !== undefined && looksLikeTick(timer) && (timer.caller === "node:timers" || isFromLibrary(operation));
}
