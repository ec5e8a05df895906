import type { Timer } from "@ec/core/internal";
import { type BeatReply, POLL_MILLIS } from "../store/contracts.js";
import type { Clock } from "./clock.js";
import type { Lease } from "./lease.js";
import type { Ticket } from "./ticket.js";

/** After each beat. It fits in one step. */
const MOST_RESCUES = 64;

/** A dead holder hands nothing over, so while a ticket has waited unusually long, this looks for one. */
export class Poller {
  private timer: Timer | undefined = undefined;

  /**
   * @param waiting - The oldest first.
   * @param rescue - Has the key of a ticket cleared of dead members' tickets.
   */
  constructor(
    private readonly clock: Clock,
    private readonly waiting: ReadonlyMap<string, Ticket>,
    private readonly rescue: (ticket: Ticket) => void,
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
    else
      (oldest.lease as Lease).beat().then(
        (reply) => again(this.follow(reply)),
        () => {},
      );
  }

  /** The sweep is slow to get through the keys of a member that had very many. Gives the time until the next beat. */
  private follow({ dead, pollInMillis }: BeatReply): number {
    if (dead === "") return pollInMillis;
    let left = MOST_RESCUES;
    for (const ticket of this.waiting.values()) {
      if (ticket.rescuedFrom === dead) continue;
      if (left-- === 0) return 0;
      ticket.rescuedFrom = dead;
      this.rescue(ticket);
    }
    return pollInMillis;
  }
}
