import { currentHost, type Timers } from "@ec/core/internal";
import type { Grant, Member, Session, SessionEvents, Step, StepReply, Store, TicketRef } from "../store/contracts.js";
import { type Entry, Queues, type Resident } from "./queues.js";

/**
 * A store in this process, for development and for tests under `simulate`. Every cluster that is given it shares it.
 *
 * @example
 * ```ts
 * import { Cluster, memoryStore } from "@ec/cluster";
 *
 * const store = memoryStore();
 * const [one, two] = [await Cluster.connect(store), await Cluster.connect(store)];
 * await one.sequential("import").run(() => two.sequential("import").tryRun(() => 1)); // => { ran: false }
 * ```
 */
export function memoryStore(): Store {
  // Each simulation has a clock of its own, and must not meet the members of the one before.
  const worlds = new WeakMap<object, World>();
  const store: Store = {
    kind: "memory",
    open(member) {
      const timers = currentHost().timers();
      const owner = timers.isVirtual ? timers : store;
      const world = worlds.get(owner) ?? new World(timers);
      worlds.set(owner, world);
      return { join: async (events, signal) => world.join(member, events, signal) };
    },
  };
  return store;
}

class World {
  private readonly queues = new Queues();
  private readonly residents = new Set<Resident>();
  private readonly schedules = new Map<string, { due: number; unfinished?: string | undefined }>();

  constructor(private readonly timers: Timers) {}

  join(member: Member, { onGrant }: SessionEvents, signal: AbortSignal): Session {
    signal.throwIfAborted();
    const me: Resident = { ...member, tickets: new Map(), expiresAt: 0, freesAt: undefined, onGrant };
    const { queues, schedules } = this;
    this.residents.add(me);
    signal.addEventListener("abort", () => {
      me.freesAt ??= Math.min(me.expiresAt, this.now()) + me.graceMillis;
      if (me.tickets.size === 0) this.residents.delete(me);
    });
    return {
      opensInMillis: 0,
      canRest: true,
      step: async (step) => this.step(me, step),
      pause: async (key, millis) => {
        queues.pause(key, this.now() + millis);
        for (const grant of this.grant(me, new Set([key]))) onGrant(grant);
      },
      beat: async () => {
        const grants = this.grant(me, this.renewAndSweep(me));
        return { grants, pollInMillis: this.untilNextDeath(me), dead: "" };
      },
      list: async (prefix) =>
        [...queues]
          .filter(
            ({ ask, resident, isHeld }) => ask.key.startsWith(prefix) && (isHeld || resident.freesAt === undefined),
          )
          .map(({ ask, resident, isHeld }) => ({ key: ask.key, member: resident.name, isHeld })),
      readSchedule: async (key) => {
        const now = Math.floor(this.timers.wallClock());
        const record = schedules.get(key) ?? { due: now };
        schedules.set(key, record);
        return { now, due: record.due, isUnfinished: record.unfinished !== undefined };
      },
      claimTick: async ({ key, id }, due, isTracked) => {
        if (!me.tickets.get(id)?.isHeld) throw new Error("the schedule's key has passed on");
        schedules.set(key, { due, unfinished: isTracked ? id : undefined });
      },
      finishTick: async ({ key, id }) => {
        const record = schedules.get(key);
        if (record?.unfinished === id) record.unfinished = undefined;
      },
      leave: async () => void this.residents.delete(me),
    };
  }

  private now(): number {
    return Number(this.timers.now()) / 1e6;
  }

  private step(me: Resident, { starts, releases, changes, looks, asks }: Step): StepReply {
    const { queues } = this;
    const keys = this.renewAndSweep(me);
    const entryOf = ({ id }: TicketRef): Entry => me.tickets.get(id) as Entry;
    for (const { key } of [...starts, ...releases, ...changes, ...asks]) keys.add(key);
    for (const key of looks) keys.add(key);
    for (const start of starts) queues.begin(entryOf(start), start.charges, this.now() - start.agoMillis);
    for (const entry of releases.map(entryOf)) if (entry) queues.remove(entry);
    const skipped = changes.filter((change) => entryOf(change).isHeld).map(({ id }) => id);
    for (const change of changes) if (!entryOf(change).isHeld) entryOf(change).charges = change.charges;
    const entries = asks.map((ask) => queues.add(me, ask));
    const delayed = new Set<string>();
    const grants = this.grant(me, keys, delayed);
    for (const entry of entries) {
      if (entry.isHeld) continue;
      if (entry.ask.isTry) queues.remove(entry);
      else if (delayed.has(entry.ask.key)) grants.push({ id: entry.id, isDelayed: true, waitMillis: Infinity });
    }
    return { ids: entries.map(({ id }) => id), grants, skipped };
  }

  /** Returns the keys that it may have freed. */
  private renewAndSweep(me: Resident): Set<string> {
    if (me.freesAt !== undefined) throw new Error("the store has taken this process for dead");
    const now = this.now();
    const freed = new Set<string>();
    me.expiresAt = now + me.leaseMillis;
    for (const resident of this.residents) {
      if (resident.tickets.size > 0 && resident.expiresAt <= now) {
        resident.freesAt ??= resident.expiresAt + resident.graceMillis;
      }
      if (resident.freesAt === undefined || resident.freesAt > now) continue;
      this.residents.delete(resident);
      for (const entry of resident.tickets.values()) {
        freed.add(entry.ask.key);
        // Nobody knows whether its task began.
        if (entry.isHeld) this.queues.begin(entry, entry.charges, resident.freesAt);
        this.queues.remove(entry);
      }
    }
    for (const key of this.queues.dueKeys(now)) freed.add(key);
    return freed;
  }

  /** Gives the news for `me`, and adds the keys that a rate or a pause delays to `delayed`. */
  private grant(me: Resident, keys: Set<string>, delayed?: Set<string>): Grant[] {
    const mine: Grant[] = [];
    const theirs: (() => void)[] = [];
    const now = this.now();
    const note = (to: Resident, grant: Grant): unknown =>
      to === me ? mine.push(grant) : theirs.push(() => to.onGrant(grant));
    for (const key of keys) if (this.queues.grant(key, now, note)) delayed?.add(key);
    // Afterwards, since a member may find that its lease has lapsed, and leave.
    for (const tell of theirs) tell();
    return mine;
  }

  /** No member here dies before its lease ends, so a long wait in virtual time needs few steps. */
  private untilNextDeath(me: Resident): number {
    const now = this.now();
    const others = [...this.residents].filter((resident) => resident !== me && resident.tickets.size > 0);
    const deaths = others.map(({ freesAt, expiresAt, graceMillis }) => freesAt ?? expiresAt + graceMillis);
    return Math.max(1, Math.min(me.leaseMillis / 3, ...deaths.map((time) => time - now)));
  }
}
