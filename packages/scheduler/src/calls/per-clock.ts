import type { Timers } from "@ec/core/internal";
import { timersOf } from "../operations/timing.js";
import type { Scheduler } from "../scheduler/scheduler.js";

/**
 * The state of a wrapped function, kept apart for each clock. A function made at import outlives each test's virtual
 * or fake clock, and whatever waits or runs on a clock that has stopped will never end.
 */
export class PerClock<State> {
  private readonly states = new WeakMap<Timers, State>();
  /** The clock of the latest call. */
  private timers: Timers | undefined = undefined;

  constructor(
    private readonly scheduler: Scheduler | undefined,
    private readonly create: (timers: Timers) => State,
  ) {}

  /** The state that a call joins. */
  forCall(): State {
    const timers = this.callersClock();
    const state = this.states.get(timers) ?? this.create(timers);
    if (timers !== this.timers) this.states.set(timers, state);
    this.timers = timers;
    return state;
  }

  /** The state that `flush`, `cancel` and the like act on, if there has been a call. */
  forControl(): State | undefined {
    const { timers } = this;
    if (timers === undefined) return undefined;
    const callers = this.callersClock();
    // A test drives a TestScheduler or fake timers from outside, but only the inside of a simulation sees its calls.
    const isOfSimulation = timers.isVirtual && !timers.firesAsTask;
    return this.states.get(callers.isVirtual || isOfSimulation ? callers : timers);
  }

  private callersClock(): Timers {
    const { scheduler, timers } = this;
    // Somebody else's scheduler has one clock, but gets a new adapter each time that it is asked.
    return timers && scheduler && !("ecTimers" in scheduler) ? timers : timersOf(scheduler);
  }
}
