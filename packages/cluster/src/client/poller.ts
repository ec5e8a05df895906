import type { Timer } from "@ec/core/internal";
import { POLL_MILLIS } from "../store/contracts.js";
import type { Clock } from "./clock.js";
import type { Tenure } from "./tenure.js";
import type { Ticket } from "./ticket.js";

/** A dead holder hands nothing over, so while a ticket has waited unusually long, this looks for one. */
export class Poller {
  private timer: Timer | undefined = undefined;

  /** @param waiting - The oldest first. */
  constructor(
    private readonly clock: Clock,
    private readonly waiting: ReadonlyMap<string, Ticket>,
  ) {}

  /** After a ticket has begun to wait. */
  start(): void {
    this.timer ??= this.clock.after(POLL_MILLIS, () => this.poll());
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }

  private poll(): void {
    const [oldest] = this.waiting.values();
    const { timer } = this;
    const again = (millis: number): void => {
      if (this.timer === timer) this.timer = this.clock.after(millis, () => this.poll());
    };
    if (oldest === undefined) this.stop();
    else if (this.clock.now() - oldest.since < POLL_MILLIS / 2) again(POLL_MILLIS);
    else (oldest.tenure as Tenure).beat().then(again, () => {});
  }
}
