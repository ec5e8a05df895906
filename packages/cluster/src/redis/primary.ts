// An old primary takes writes for seconds after a failover, and for as long as a partition lasts. So a member renews its
// lease only while a Sentinel confirms its server, and every lease from before a failover ends within a lease of it.
import { onAbort } from "@ec/core/internal";
import type { Clock } from "../client/clock.js";
import { type Address, type Sentinels, textOf } from "./connection.js";
import { noPrimary } from "./refusals.js";
import { Sentinel, type View } from "./sentinel.js";

/** How long a confirmation serves, since a process that waits renews ten times a second. */
const CONFIRMED_MILLIS = 500;
/** How long after a failover a lease may still be renewed: the above, and time for the Sentinels to tell each other. */
export const LATE_RENEWAL_MILLIS = 2 * CONFIRMED_MILLIS;
/** How long the other Sentinels have to name a newer primary than the first. */
const OTHERS_MILLIS = 100;
const RETRY_MILLIS = 250;

/** Finds the primary for one membership, and ends the membership when the Sentinels name another. */
export class PrimaryWatch {
  private readonly members = new Map<string, Sentinel>();
  /** What each has called our primary. They need not all use one name for it. */
  private readonly names = new WeakMap<Sentinel, string>();
  private primary: View | undefined = undefined;
  private confirmedAt = -Infinity;
  private onConfirmed = (): void => {};

  /** @param discovered - The Sentinels that earlier memberships have learnt of. It keeps them up to date. */
  constructor(
    private readonly sentinels: Sentinels,
    private readonly discovered: Map<string, Address>,
    private readonly clock: Clock,
    private readonly signal: AbortSignal,
    private readonly onLost: (cause: unknown) => void,
  ) {
    onAbort(signal, () => {
      for (const sentinel of this.members.values()) sentinel.close();
    });
  }

  async find(): Promise<View> {
    await this.sentinels.prepare?.(this.signal);
    this.signal.throwIfAborted();
    const views: View[] = [];
    const answers = this.askAll().map(async (answer) => {
      const view = await answer;
      views.push(view);
      if (view.isCutOff) throw new Error("a Sentinel reaches neither most of the others nor all replicas");
    });
    await Promise.any(answers).catch(({ errors }) => Promise.reject(noPrimary(this.sentinels.name, errors)));
    await new Promise<unknown>((resolve) => {
      const timer = this.clock.after(OTHERS_MILLIS, () => resolve(undefined));
      void Promise.allSettled(answers)
        .then(resolve)
        .then(() => timer.cancel());
    });
    this.primary = views.sort((a, b) => b.epoch - a.epoch || a.ageMillis - b.ageMillis)[0] as View;
    // For news that has come in the meantime.
    this.askAll();
    return this.primary;
  }

  /** Ends when a Sentinel has confirmed the primary. If none does, the lease runs out. */
  async confirm(): Promise<void> {
    const since = this.clock.now() - CONFIRMED_MILLIS;
    while (this.confirmedAt < since) {
      this.signal.throwIfAborted();
      await new Promise<void>((resolve) => {
        const timer = this.clock.after(RETRY_MILLIS, resolve);
        this.onConfirmed = () => {
          timer.cancel();
          resolve();
        };
        this.askAll();
      });
    }
  }

  private askAll(): Promise<View>[] {
    if (this.signal.aborted) return [];
    const askedAt = this.clock.now();
    for (const address of [...this.sentinels.seeds, ...this.discovered.values()]) {
      if (this.members.has(textOf(address))) continue;
      this.members.set(textOf(address), new Sentinel(this.sentinels, address, this.clock, () => this.hearNews()));
    }
    return [...this.members.values()].map((sentinel) => {
      const answer = sentinel.ask();
      answer.then(
        (view) => this.hear(sentinel, view, askedAt),
        () => {},
      );
      return answer;
    });
  }

  private hearNews(): void {
    if (this.primary !== undefined) this.askAll();
  }

  private hear(sentinel: Sentinel, view: View, askedAt: number): void {
    if (this.sentinels.discovers && !view.isCutOff) this.discover(view.peers);
    // One that lags behind is ignored.
    if (this.primary === undefined || view.epoch < this.primary.epoch) return;
    const name = textOf(view.address);
    if (view.epoch > this.primary.epoch || name !== (this.names.get(sentinel) ?? name)) {
      this.onLost(new Error(`the Sentinels have made ${name} the primary "${this.sentinels.name}"`));
    } else if (!view.isCutOff) {
      this.names.set(sentinel, name);
      this.confirmedAt = Math.max(this.confirmedAt, askedAt);
      this.onConfirmed();
    }
  }

  private discover(peers: readonly Address[]): void {
    const reached = new Map(peers.map((peer) => [textOf(peer), peer]));
    for (const name of this.discovered.keys()) {
      if (reached.has(name) || !this.members.get(name)?.hasFailed) continue;
      this.members.get(name)?.close();
      this.members.delete(name);
      this.discovered.delete(name);
    }
    for (const [name, peer] of reached) this.discovered.set(name, peer);
  }
}
