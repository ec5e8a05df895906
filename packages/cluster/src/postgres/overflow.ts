// A transaction that awaits another keeps its client meanwhile, so enough of them leave none for those that they await.
// We cannot see what a task awaits. So when the pool stands still, an extra client goes to the likeliest waiter.
import type { Line } from "@ec/core/internal";

/** A transaction that has a client, or waits for one. */
export interface Party {
  /** Transactions of one kind are likely to await the same things. */
  readonly kind: () => string;
  /** Rises with time: when it got its client, or began to wait. */
  readonly order: number;
}

interface Holder extends Party {
  readonly isExtra: boolean;
}

type Waiting<W> = W & Party & { next: Waiting<W> | undefined; previous: Waiting<W> | undefined };

const MOST_EXTRAS = 10;
/** Small, so that deeper levels of nesting find room. */
const SHARE = 3;

/** The lane and the task's source. It is worked out only in a stall. */
export function kindOf(key: string, task: unknown): () => string {
  let kind: string | undefined;
  return () => {
    kind ??= `${(JSON.parse(key) as unknown[])[1]} ${task}`;
    return kind;
  };
}

/** Decides how many clients are lent beyond the pool's size, and to whom. */
export class Overflow<W> {
  /** How many may be in use for a guess to get one more. */
  private allowed = 0;
  /** A kind that got an extra client in a stall may have so many afterwards too, or each would cost a lease. */
  private readonly quotas = new Map<string, number>();

  /** @param holders - Oldest first. */
  constructor(
    private readonly waiters: Line<Waiting<W>>,
    private readonly holders: ReadonlySet<Holder>,
  ) {}

  allowOneMore(isBeyondMost: boolean): void {
    this.allowed = Math.min(this.extras().length + 1, isBeyondMost ? Infinity : MOST_EXTRAS);
  }

  allowNoMore(): void {
    this.allowed = 0;
    this.quotas.clear();
  }

  isWithinQuota({ kind }: Party): boolean {
    const quota = this.quotas.size > 0 ? this.quotas.get(kind()) : undefined;
    return quota !== undefined && this.extras(kind()).length < quota && this.extras().length < MOST_EXTRAS;
  }

  /** The waiters that a holder's task may have submitted, since they came after it began. Oldest first. */
  suspects(): Waiting<W>[] {
    const [oldest] = this.holders;
    const found: Waiting<W>[] = [];
    for (let at = this.waiters.last; at && at.order > (oldest?.order ?? 0); at = at.previous) found.push(at);
    return found.reverse();
  }

  /** The waiter that is to get an extra client now, if any. */
  choose(isStalled: boolean): Waiting<W> | undefined {
    const suspects = this.suspects();
    const known = this.follower(suspects.filter((waiter) => this.isWithinQuota(waiter)));
    return known ?? (isStalled && this.extras().length < this.allowed ? this.guess(suspects) : undefined);
  }

  private guess(suspects: Waiting<W>[]): Waiting<W> | undefined {
    // One more of a kind that is stuck would get stuck too.
    const stuck = new Set(Array.from(this.holders, ({ kind }) => kind()));
    const differs = ({ kind }: Party): boolean => !stuck.has(kind());
    const chosen =
      this.follower(suspects.filter(differs)) ??
      this.follower(suspects) ??
      [...this.waiters].find(differs) ??
      this.waiters.first;
    if (chosen) this.quotas.set(chosen.kind(), differs(chosen) ? SHARE : this.extras(chosen.kind()).length + 1);
    return chosen;
  }

  /** The first to arrive after the youngest holder that any has arrived after. */
  private follower(candidates: Waiting<W>[]): Waiting<W> | undefined {
    const latest = candidates.at(-1)?.order ?? 0;
    const began = [...this.holders].findLast(({ order }) => order < latest)?.order ?? 0;
    return candidates.find(({ order }) => order > began);
  }

  private extras(kind?: string): Holder[] {
    return [...this.holders].filter((holder) => holder.isExtra && (kind === undefined || holder.kind() === kind));
  }
}
