// Decides which steps belong side by side, and what heads each column.
import type { Moment } from "./timeline.js";

/** A moment that is worth a row. */
export interface Step {
  readonly moment: Moment;
  /** Its place among the steps. */
  readonly index: number;
  /** `undefined` before the first requests that overlap, and after the last. */
  readonly lane: Lane | undefined;
  /** Whether it comes before the first request. */
  readonly isStartUp: boolean;
  /** The step that answers it. */
  reply?: Step;
}

/** The steps of one request, or of one caller whose requests come one after another. */
export interface Lane {
  /** Such as `POST /redeem on api-1`. */
  readonly requests: string[];
  /** The hosts on which its steps began. */
  readonly hosts: Set<string | undefined>;
}

/** From the arrival of a request to the last I/O that follows from it. */
interface Span {
  readonly request: Moment;
  readonly from: number;
  to: number;
}

export function stepsOf(all: readonly Moment[]): Step[] {
  const moments = all.filter(({ isNoise, isKey }) => !isNoise || isKey).flatMap((moment) => moment.parts ?? moment);
  const spans = spansOf(moments);
  const { from, to } = overlapOf(spans, moments) ?? { from: 0, to: Infinity };
  const inside = spans.filter((span) => span.from >= from && span.from <= to);
  const lanes = new Map<Moment | number, Lane>();
  const busyUntil = new Map<Lane | undefined, number>();
  for (const span of inside) {
    const { request } = span;
    const usual = lanes.get(request.chain);
    const lane = usual !== undefined && (busyUntil.get(usual) as number) < span.from ? usual : newLane();
    lanes.set(request, lane).set(request.chain, usual ?? lane);
    busyUntil.set(lane, span.to);
    lane.requests.push(titleOf(request));
  }

  // With no overlap, what came before the first request may be all that matters.
  const startUp = to === Infinity ? 0 : (spans[0]?.from ?? 0);
  const stepOf = new Map<Moment | undefined, Step>();
  return moments.map((moment, index) => {
    let lane: Lane | undefined;
    if (index >= from && index <= to) {
      const key = moment.request && lanes.has(moment.request) ? moment.request : moment.chain;
      lane = lanes.get(key) ?? newLane();
      lanes.set(key, lane);
      lane.hosts.add(moment.host);
    }
    const step = { moment, index, lane, isStartUp: index < startUp };
    const call = stepOf.get(moment.answers);
    if (call !== undefined) call.reply ??= step;
    stepOf.set(moment, step);
    return step;
  });
}

/** @param column - Counted from 0. */
export function headingOf({ requests, hosts }: Lane, column: number): string {
  const [first, ...later] = requests;
  if (first !== undefined) return later.length === 0 ? first : `${first}, then ${later.length} more`;
  const [host] = [...hosts].filter((name) => name !== undefined);
  return host === undefined ? `call ${column + 1}` : `work on ${host}`;
}

function newLane(): Lane {
  return { requests: [], hosts: new Set() };
}

function spansOf(moments: Moment[]): Span[] {
  const spans = new Map<Moment | undefined, Span>();
  for (const [index, moment] of moments.entries()) {
    if (moment.request === moment) spans.set(moment, { request: moment, from: index, to: index });
    const span = spans.get(moment.request);
    if (span !== undefined && moment.isIo) span.to = index;
  }
  // One that was never answered lasts to the end.
  const answered = new Set(moments.map(({ answers }) => answers));
  for (const span of spans.values()) if (!answered.has(span.request)) span.to = moments.length;
  return [...spans.values()];
}

/** From the first request that overlaps another to the last. Those of different callers count, even in turn. */
function overlapOf(spans: Span[], moments: Moment[]): { from: number; to: number } | undefined {
  let [from, to] = [Infinity, -1];
  let longest: Span | undefined;
  const follows = ({ request, from }: Span, earlier: Span): boolean => {
    if (from < earlier.to) return false;
    if (request.chain === earlier.request.chain) return true;
    // The body shares its chain with the first caller. It goes on at once, where that caller would have been waiting.
    const hasWaited = moments
      .slice(earlier.to + 1, from + 1)
      .some(({ isKey, isIo, isNote }) => isKey || !(isIo || isNote));
    return request.chain === spans[0]?.request.chain && !hasWaited;
  };
  for (const span of spans) {
    if (longest !== undefined && !follows(span, longest)) {
      from = Math.min(from, longest.from);
      to = Math.max(to, longest.to, span.to);
    }
    if (longest === undefined || span.to > longest.to) longest = span;
  }
  return to === -1 ? undefined : { from, to };
}

function titleOf({ label }: Moment): string {
  const [, host, request] = /^→ (.*?): ([A-Z]+ \S+)/.exec(label) ?? [];
  return `${request} on ${host}`;
}
