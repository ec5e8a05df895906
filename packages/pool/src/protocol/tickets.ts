/** The most tasks that one worker can have been sent. */
export const MOST_TICKETS = 256;

/**
 * Shared memory that settles who has a task that has been sent. The worker claims a ticket before it starts the
 * task and the owner revokes it to take the task back; only one of the two can succeed, so no task runs twice.
 */
export class Tickets {
  constructor(readonly slots: Int32Array = new Int32Array(new SharedArrayBuffer(4 * MOST_TICKETS))) {}

  issue(ticket: number): void {
    Atomics.store(this.slots, ticket % MOST_TICKETS, stamp(ticket));
  }

  claim(ticket: number): boolean {
    return this.swap(ticket, -stamp(ticket));
  }

  revoke(ticket: number): boolean {
    return this.swap(ticket, 0);
  }

  private swap(ticket: number, replacement: number): boolean {
    return Atomics.compareExchange(this.slots, ticket % MOST_TICKETS, stamp(ticket), replacement) === stamp(ticket);
  }
}

/** Slots are used again, so a stale message must not match a later ticket. */
function stamp(ticket: number): number {
  return (ticket % 2 ** 30) + 1;
}
