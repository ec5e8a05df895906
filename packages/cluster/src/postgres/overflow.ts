// A transaction that awaits another keeps its client meanwhile, so enough of them leave none for those that they await.
// We cannot see what a task awaits. So when the pool stands still, an extra client goes to the likeliest waiter.
import type { Line } from "@ec/core/internal";

/** A transaction that has a client, or waits for one. */
export interface Party {
  /** Its key in the store. */
  readonly key: string;
  /** Rises with time: when it got its client, or began to wait. */
  readonly order: number;
}

type Waiting<W> = W & Party & { next: Waiting<W> | undefined; previous: Waiting<W> | undefined };

const MOST_EXTRAS = 10;

/** Decides how many clients are lent beyond the pool's size, and to whom. */
export class Overflow<W> {
  /** The extra clients that are in use. */
  lent = 0;
  private allowed = 0;
  /** The lanes that got an extra client in a stall. They get one also between stalls, or each would cost a lease. */
  private readonly lanes = new Set<string>();

  /** @param holders - Oldest first. */
  constructor(
    private readonly waiters: Line<Waiting<W>>,
    private readonly holders: ReadonlySet<Party>,
  ) {}

  get hasRoom(): boolean {
    return this.lent < this.allowed;
  }

  allowOneMore(isBeyondMost = false): void {
    this.allowed = isBeyondMost ? this.lent + 1 : Math.min(this.lent + 1, MOST_EXTRAS);
  }

  allowNoMore(): void {
    this.allowed = 0;
    this.lanes.clear();
  }

  isFavoured(waiter: Party): boolean {
    return this.lanes.size > 0 && this.lanes.has(laneOf(waiter));
  }

  /** The waiters that a holder's task may have submitted, since they came after it began. Oldest first. */
  suspects(): Waiting<W>[] {
    const [oldest] = this.holders;
    const found: Waiting<W>[] = [];
    for (let at = this.waiters.last; at && at.order > (oldest?.order ?? 0); at = at.previous) found.push(at);
    return found.reverse();
  }

  choose(isStalled: boolean): Waiting<W> | undefined {
    const suspects = this.suspects();
    if (!isStalled) return this.follower(suspects.filter((waiter) => this.isFavoured(waiter)));
    // One more of a kind that is stuck would get stuck too.
    const stuck = new Set(Array.from(this.holders, laneOf));
    const differs = (waiter: Party): boolean => !stuck.has(laneOf(waiter));
    const chosen =
      this.follower(suspects.filter(differs)) ??
      this.follower(suspects) ??
      [...this.waiters].find(differs) ??
      this.waiters.first;
    if (chosen) this.lanes.add(laneOf(chosen));
    return chosen;
  }

  /** The first to arrive after the youngest holder that any has arrived after. */
  private follower(candidates: Waiting<W>[]): Waiting<W> | undefined {
    const latest = candidates.at(-1)?.order ?? 0;
    const began = [...this.holders].findLast(({ order }) => order < latest)?.order ?? 0;
    return candidates.find(({ order }) => order > began);
  }
}

function laneOf({ key }: Party): string {
  return String((JSON.parse(key) as unknown[])[1]);
}
