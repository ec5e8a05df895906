import type { RunControl } from "../../contracts/control.js";

/** One run's exchanges with a real server. They take turns, since one step can end several connections. */
export class Exchanges {
  /** After a failure it stays rejected, and nothing more reaches the server. */
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly control: RunControl) {}

  /** Pauses the run until `work` has had its turn. `then` is called inside the run. After the verdict neither is. */
  add(work: () => Promise<void>, then?: () => void): void {
    if (this.control.isConcluded) return;
    this.control.pauseWhile(() => {
      this.last = this.last.then(work);
      return this.last;
    }, then);
  }

  /** Never rejects: a failure has failed the run already. */
  whenDone(): Promise<void> {
    return this.last.catch(() => {});
  }
}
