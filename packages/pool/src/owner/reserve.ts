import type { Crew } from "./crew.js";

/** Keeps `least` threads ready, and lets those beyond go once they have been idle for too long. */
export class Reserve {
  private isHalted = false;

  constructor(
    private readonly crew: Crew,
    private readonly least: number,
  ) {}

  /** After a death that no task caused: replacements might die the same way for ever. */
  halt(): void {
    this.isHalted = true;
  }

  /** After an answer, which shows that a thread can live. */
  resume(): void {
    this.isHalted = false;
  }

  /** A thread is struck off here, where work is handed out, so none is sent a task as it retires. */
  adjust(): void {
    const { crew, least } = this;
    while (crew.threads.length > least) {
      const unneeded = crew.threads.findLast(({ isLongIdle }) => isLongIdle);
      if (unneeded === undefined) break;
      crew.dismiss(unneeded, "retire");
    }
    try {
      while (!this.isHalted && crew.threads.length < least) crew.hire();
    } catch {
      // The next task that needs a thread fails with the same error.
      this.halt();
    }
  }
}
