const IS_ACTIVE = 0;
const IS_BLOCKING = 1;
const HAS_UNREAD_CHANGE = 2;
const RACE = 3;

/** For how many milliseconds the end of a thread, or of the process, waits for a worker to come to rest. */
export const PATIENCE = 1000;

/** What a worker is doing, in shared memory: it can change far more often than messages could be read. */
export class Status {
  constructor(readonly cells: Int32Array = new Int32Array(new SharedArrayBuffer(4 * 4))) {}

  /** False from the start of a task until a rejection that it left behind would have come to light. */
  get isAtRest(): boolean {
    return Atomics.load(this.cells, IS_ACTIVE) === 0;
  }

  set isAtRest(isAtRest: boolean) {
    Atomics.store(this.cells, IS_ACTIVE, isAtRest ? 0 : 1);
  }

  /** Returns whether the owner must be told. It need not be while word of an earlier change is on its way. */
  writeBlocking(isBlocking: boolean): boolean {
    Atomics.store(this.cells, IS_BLOCKING, isBlocking ? 1 : 0);
    return Atomics.exchange(this.cells, HAS_UNREAD_CHANGE, 1) === 0;
  }

  readBlocking(): boolean {
    Atomics.store(this.cells, HAS_UNREAD_CHANGE, 0);
    return Atomics.load(this.cells, IS_BLOCKING) === 1;
  }

  /** A task with a time limit races the supervisor's clock. `round` is above zero, and differs from the last. */
  startRace(round: number): void {
    Atomics.store(this.cells, RACE, round);
  }

  /** True only for the first to call it: the worker as the task ends, or the supervisor as its time does. */
  winRace(round: number): boolean {
    return Atomics.compareExchange(this.cells, RACE, round, 0) === round;
  }
}
