import { addNanos, builtin, NANOS_PER_MILLI, ORIGINAL } from "@ec/core/internal";
import type { RunContext } from "../contracts/context.js";
import { currentRun, divert, fillIn } from "../contracts/context.js";
import { UPTIME_AT_START } from "../loop/virtual-runtime.js";
import type { Patcher } from "../platform/patcher.js";

const BILLION = 1_000_000_000n;

function uptime(run: RunContext): bigint {
  return BigInt(addNanos(UPTIME_AT_START, run.loop.now));
}

function uptimeInMillis(run: RunContext): number {
  return (UPTIME_AT_START + Number(run.loop.now)) / NANOS_PER_MILLI;
}

/** Methods are patched in place, since libraries keep `Date` and `performance` from the time of their import. */
export function patchClocks(patcher: Patcher): void {
  divert(patcher, Math, "random", (run) => run.random());
  // Under jsdom these are three objects.
  const ofNode = builtin<typeof import("node:perf_hooks")>("node:perf_hooks")?.performance;
  for (const each of [performance, ofNode, globalThis.window?.performance]) patchPerformance(patcher, each);

  const { process } = globalThis;
  divert(patcher, process, "uptime", (run) => Number(uptime(run)) / 1e9);
  divert(patcher, process?.hrtime, "bigint", uptime);
  divert(patcher, process, "hrtime", (run, [seconds, nanos]: [number, number] = [0, 0]) => {
    const time = uptime(run) - BigInt(seconds) * BILLION - BigInt(nanos);
    return [Number(time / BILLION), Number(time % BILLION)];
  });

  divert(patcher, Date, "now", (run) => run.wallClock());
  patcher.replace(Date.prototype, "constructor", virtualDate);
  patcher.replace(globalThis, "Date", virtualDate);
  patchIntl(patcher);
  patchTemporal(patcher);
}

/** A proxy shares the real prototype, so `instanceof` holds for dates from either side. */
function virtualDate(RealDate: DateConstructor): DateConstructor {
  return new Proxy(RealDate, {
    construct(target, args, newTarget) {
      const run = args.length === 0 ? currentRun() : undefined;
      return Reflect.construct(target, run ? [run.wallClock()] : args, newTarget);
    },
    apply(target) {
      const run = currentRun();
      return run ? new target(run.wallClock()).toString() : target();
    },
    has: (target, key) => key === ORIGINAL || key in target,
  });
}

function patchPerformance(patcher: Patcher, target: object | undefined): void {
  divert(patcher, target, "now", uptimeInMillis);
  patcher.divertGetter(target, "timeOrigin", (real) => {
    const run = currentRun();
    return run ? run.conditions.startDate - UPTIME_AT_START / NANOS_PER_MILLI : real;
  });
  fillIn(patcher, target, "mark", (run, [name, options]) =>
    name === undefined
      ? []
      : [name, { ...(options as object), startTime: Object(options).startTime ?? uptimeInMillis(run) }],
  );
  fillIn(patcher, target, "measure", (run, args) => {
    const [name, from, endMark] = args;
    const options: PerformanceMeasureOptions = typeof from === "object" ? { ...from } : { start: from as string };
    const hasEnd = (endMark ?? options.end ?? options.duration) !== undefined;
    return name === undefined || hasEnd ? args : [name, { ...options, end: uptimeInMillis(run) }];
  });
}

function patchIntl(patcher: Patcher): void {
  const { prototype } = Intl.DateTimeFormat;
  fillIn(patcher, prototype, "formatToParts", (run, [date = run.wallClock()]) => [date]);
  const virtual = new WeakMap<object, unknown>();
  patcher.divertGetter(prototype, "format", (real) => {
    const format = real as (date: unknown) => string;
    if (!virtual.has(format)) virtual.set(format, (date: unknown = currentRun()?.wallClock()) => format(date));
    return virtual.get(format);
  });
}

interface Zoned {
  toPlainDateTime(): unknown;
  toPlainDate(): unknown;
  toPlainTime(): unknown;
}

interface Temporal {
  readonly Now: { timeZoneId(): string };
  readonly Instant: { fromEpochNanoseconds(nanos: bigint): { toZonedDateTimeISO(zone: unknown): Zoned } };
}

function patchTemporal(patcher: Patcher): void {
  const { Now, Instant } = (globalThis as { Temporal?: Temporal }).Temporal ?? {};
  if (Now === undefined || Instant === undefined) return;
  const instant = (run: RunContext): ReturnType<typeof Instant.fromEpochNanoseconds> =>
    Instant.fromEpochNanoseconds(BigInt(run.conditions.startDate) * 1_000_000n + BigInt(run.loop.now));
  const zoned = (run: RunContext, zone: unknown = Now.timeZoneId()): Zoned => instant(run).toZonedDateTimeISO(zone);
  divert(patcher, Now, "instant", instant);
  divert(patcher, Now, "zonedDateTimeISO", zoned);
  divert(patcher, Now, "plainDateTimeISO", (run, zone?: unknown) => zoned(run, zone).toPlainDateTime());
  divert(patcher, Now, "plainDateISO", (run, zone?: unknown) => zoned(run, zone).toPlainDate());
  divert(patcher, Now, "plainTimeISO", (run, zone?: unknown) => zoned(run, zone).toPlainTime());
}
