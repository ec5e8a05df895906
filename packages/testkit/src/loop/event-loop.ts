// The loop holds a run's pending timers, immediates and I/O, and its clock. Whatever order it gives is one that Node
// could have given, and the clock moves only when nothing is ready.
import { addNanos, DeadlineQueue, Line, minNanos, NANOS_PER_MILLI, type Nanos, nanosBetween } from "@ec/core/internal";
import type { ChoiceSequence } from "../choices/sequence.js";
import { Lineage } from "./lineage.js";
import type { Observer, Operation } from "./operation.js";
import { byDeadline, VirtualQueue } from "./virtual-queue.js";

const MOST_STEPS_OF_TIME = 2 ** 30;
const MOST_LANDMARKS = 16;

/**
 * A model of Node's event loop: timers, then poll, then check. It says which operation finishes next, and asks the
 * sequence of choices wherever Node could go more than one way.
 */
export class VirtualEventLoop {
  readonly lineage = new Lineage();
  /** After the verdict it asks no choices and tells nobody. */
  isConcluded = false;
  /** Tells the operations that ask no choice: each takes no time, and goes before all others once it is ready. */
  asksNoChoice: ((operation: Operation) => boolean) | undefined = undefined;
  private readonly ready = new VirtualQueue<Operation>();
  private readonly timers = new DeadlineQueue<Operation>();
  private readonly immediates = new Line<Operation>();
  private phase: "timers" | "poll" | "check" = "timers";
  /** What is started during a phase waits for the next one. This is the first such id. */
  private phaseStart = 0;

  constructor(
    private readonly choices: ChoiceSequence,
    private readonly timerLateness: Nanos,
    private observer: Observer,
  ) {}

  get now(): Nanos {
    return this.ready.now;
  }

  /** @param wait - For I/O, the longest that it may take. */
  start(operation: Operation, wait: Nanos = 0): Operation {
    this.lineage.adopt(operation);
    this.observer.started?.(operation, wait);
    if (operation.kind === "io" && wait > 0 && !this.isConcluded && !this.asksNoChoice?.(operation))
      operation.extraTime = this.chooseTime("latency", operation, this.now, wait);
    operation.deadline = addNanos(this.now, operation.kind === "io" ? operation.extraTime : wait);
    if (operation.kind === "timer") this.timers.add(operation);
    else if (operation.kind === "immediate") {
      operation.slot = 0;
      this.immediates.push(operation);
    } else if (operation.kind !== "choice") this.ready.add(operation);
    return operation;
  }

  remove(operation: Operation): Operation {
    if (operation.slot === -1) return operation;
    if (operation.kind === "timer") this.timers.remove(operation);
    else if (operation.kind === "immediate") this.immediates.remove(operation);
    else this.ready.remove(operation);
    operation.slot = -1;
    return operation;
  }

  /** Takes the next operation that can finish without time passing. */
  takeReady(): Operation | undefined {
    for (;;) {
      const first = this.phase === "check" ? this.immediates.first : this.dueTimer();
      if (this.phase !== "poll") {
        if (first !== undefined && first.id < this.phaseStart) return this.remove(first);
        this.enter(this.phase === "check" ? "timers" : "poll");
        continue;
      }
      const nextPhase = this.immediates.first ?? first;
      const operation = this.poll(nextPhase);
      if (operation !== undefined || nextPhase === undefined) return operation;
      this.enter("check");
    }
  }

  /** Whether something could finish without time passing. */
  hasReady(): boolean {
    return this.immediates.size > 0 || (this.nextEvent()?.deadline ?? Infinity) <= this.now;
  }

  nextEvent(): Operation | undefined {
    return earlier(this.timers.earliest(), this.ready.earliest());
  }

  conclude(): void {
    this.isConcluded = true;
    this.observer = {};
  }

  /** Moves the clock to the next event. Returns false if there is none. */
  advance(): boolean {
    const first = this.nextEvent();
    if (first === undefined) return false;
    if (this.timerLateness > 0 && first.kind !== "io" && !this.asksNoChoice?.(first)) this.makeLate(first);
    this.ready.advanceTo(addNanos(first.deadline, first.kind === "io" ? 0 : first.extraTime));
    return true;
  }

  /** The next timer or task of @ec's own. */
  earliestOfOurs(): Operation | undefined {
    const isOurs = (operation: Operation): boolean => operation.isOurs;
    const timer = earliestThat(isOurs, this.timers.earliest(), () => this.timers.entries);
    return earlier(
      timer,
      earliestThat(isOurs, this.ready.earliest(), () => this.ready.entries()),
    );
  }

  advanceTo(time: Nanos): void {
    this.ready.advanceTo(time);
  }

  /** What is pending, earliest first. */
  pending(test: (operation: Operation) => boolean = () => true): Operation[] {
    return [...this.immediates, ...this.ready.entries(), ...this.timers.entries].filter(test).sort(byDeadline);
  }

  private enter(phase: typeof this.phase): void {
    this.phase = phase;
    this.phaseStart = this.lineage.nextId;
  }

  private dueTimer(): Operation | undefined {
    const timer = this.timers.earliest();
    return timer !== undefined && timer.deadline <= this.now ? timer : undefined;
  }

  /** Takes the ready operation that finishes next, unless `nextPhase`, which stands for leaving the phase, comes first. */
  private poll(nextPhase: Operation | undefined): Operation | undefined {
    const { ready } = this;
    // With no immediate in between, the loop may as well have come round to a new poll.
    if (this.immediates.size === 0) this.enter("poll");
    let count = ready.countReady();
    while (count > 0 && ready.readyAt(count - 1).id >= this.phaseStart) count--;
    if (count === 0) return undefined;
    if (this.asksNoChoice !== undefined) {
      if (nextPhase !== undefined && this.asksNoChoice(nextPhase)) return undefined;
      for (let at = 0; at < count; at++) if (this.asksNoChoice(ready.readyAt(at))) return ready.take(at);
    }

    let nextPhaseAt = nextPhase === undefined ? count : 0;
    while (nextPhase !== undefined && nextPhaseAt < count && ready.readyAt(nextPhaseAt).id < nextPhase.id)
      nextPhaseAt++;
    const subject = (at: number): Operation =>
      at === nextPhaseAt ? (nextPhase as Operation) : ready.readyAt(at - +(at > nextPhaseAt));
    const answer = this.choices.choose({
      kind: "order",
      options: nextPhase === undefined ? count : count + 1,
      subject,
    });
    const winner = subject(answer);
    if (this.observer.finished) for (let at = 0; at < answer; at++) subject(at).overtakenBy = winner;
    return answer === nextPhaseAt ? undefined : ready.take(answer - +(answer > nextPhaseAt));
  }

  /** A busy host wakes late for all that is due meanwhile. I/O still ends within its latency. */
  private makeLate(timer: Operation): void {
    const io = earliestThat(
      ({ kind }) => kind === "io",
      this.ready.earliest(),
      () => this.ready.entries(),
    );
    const most = minNanos(this.timerLateness, nanosBetween(timer.deadline, io?.deadline ?? Infinity));
    timer.extraTime = this.chooseTime("lateness", timer, timer.deadline, most);
  }

  /** A time from 0 to `most`, in whole milliseconds as far as that goes. */
  private chooseTime(kind: "latency" | "lateness", subject: Operation, from: Nanos, most: Nanos): Nanos {
    const millis = Math.ceil(Number(most) / NANOS_PER_MILLI);
    const unit = Math.max(1, Math.ceil(millis / MOST_STEPS_OF_TIME)) * NANOS_PER_MILLI;
    const options = Math.ceil(Number(most) / unit) + 1;
    const landmarks = (): number[] =>
      [...this.timers.entries.slice(0, MOST_LANDMARKS), ...this.ready.entries(MOST_LANDMARKS)]
        .map(({ deadline }) => Math.round(Number(nanosBetween(from, deadline)) / unit))
        .filter((answer) => answer > 0 && answer < options);
    return minNanos(this.choices.choose({ kind, options, subject: () => subject, landmarks }) * unit, most);
  }
}

function earlier(a: Operation | undefined, b: Operation | undefined): Operation | undefined {
  return a === undefined || (b !== undefined && b.deadline < a.deadline) ? b : a;
}

/** Searches `all` only if the earliest of them does not pass. */
function earliestThat(
  test: (operation: Operation) => boolean,
  earliest: Operation | undefined,
  all: () => Operation[],
): Operation | undefined {
  return earliest === undefined || test(earliest) ? earliest : all().filter(test).sort(byDeadline)[0];
}
