// All that the client knows of a store. For each key the store keeps a queue of tickets, and the first ones hold it.
// docs/cluster-internals.md has the protocol. Times are milliseconds, on the store's clock.

/** Where the processes of a cluster meet: `memoryStore()`, `postgresStore(…)` or `redisStore(…)`. */
export interface Store {
  /** Which of the three it is. */
  readonly kind: "memory" | "postgres" | "redis";
  /** @internal */
  open(member: Member): Connector;
}

/** A store on which lanes have `transaction`. */
export interface TransactionalStore<Client> extends Store {
  /** Only Postgres is one. */
  readonly kind: "postgres";
  /** Never set. It carries the type of what `transaction` gives its task. */
  readonly client?: Client | undefined;
}

/** Raised by any change to tables or keys that an earlier release could not work beside. */
export const FORMAT = 1;

/** How often a process that waits looks for dead holders. */
export const POLL_MILLIS = 100;

export interface Member {
  readonly name: string;
  readonly leaseMillis: number;
  readonly graceMillis: number;
}

/** One cluster's way to its store. */
export interface Connector {
  /** How many keys a step may have. Default: any number. */
  readonly mostKeys?: number;
  /** Becomes a new member. `signal` closes its connections, at any stage. It refuses with `IllegalStateError`. */
  join(events: SessionEvents, signal: AbortSignal): Promise<Session>;
  /**
   * Runs `body` in a transaction that commits only while the ticket stands. `signal` ends the wait for a client.
   * `task` is the user's function, which tells transactions of one kind from those of another.
   */
  transact?<T>(
    fence: Fence,
    body: (client: never) => T | PromiseLike<T>,
    signal?: AbortSignal,
    task?: unknown,
  ): Promise<T>;
  close?(): Promise<void>;
}

export interface SessionEvents {
  /** Another member's call has news for a ticket. It may come before the reply that names the ticket. */
  onGrant(grant: Grant): void;
  onLost(cause: unknown): void;
}

/** One membership. It takes one call at a time, and is over once any has failed. It keeps no process alive. */
export interface Session {
  /** Nothing may start for this long, because the store has forgotten holders that may still be at work. */
  readonly opensInMillis: number;
  /** Whether its lease runs only while it has tickets. */
  readonly canRest: boolean;
  /** Set if the store has only the first release's protocol: one rate, which books start times, and no pauses. */
  readonly isLegacy?: boolean;
  /** Does all of it at once, in the order of its fields. */
  step(step: Step): Promise<StepReply>;
  /** No ticket of `key` is granted for `millis`, or until an earlier pause ends if that is later. */
  pause(key: string, millis: number): Promise<void>;
  /** Renews the lease, and clears away dead members. */
  beat(): Promise<BeatReply>;
  /** The tickets whose keys start with `prefix`, those of each key in order. */
  list(prefix: string): Promise<Listed[]>;
  /** A schedule that is new counts its ticks from now. */
  readSchedule(key: string): Promise<ScheduleState>;
  /** Records `due`, durably. It fails unless `ticket` holds the schedule's key. */
  claimTick(ticket: TicketRef, due: number, isTracked: boolean): Promise<void>;
  /** Records that the tracked run which `ticket` claimed has ended. */
  finishTick(ticket: TicketRef): Promise<void>;
  /** For a member with no tickets. */
  leave(): Promise<void>;
}

export interface TicketRef {
  readonly key: string;
  /** A whole number. Those of one key rise. */
  readonly id: string;
}

/** What one task costs against one rate. It counts from its ticket's grant until `perMillis` after the task began. */
export interface Charge {
  /** The rates of a key that have the same window count each other's charges. It is a word of letters and digits. */
  readonly window: string;
  readonly limit: number;
  readonly perMillis: number;
  readonly amount: number;
}

/** The window of a lane's first rate without a unit. The first release counts these starts too. */
export const STARTS = "0";

export interface Ask {
  readonly key: string;
  /** It is granted only while the key has fewer holders than this, and than each holder's own number. */
  readonly places: number;
  /** It is granted only when all of them fit, and until then those behind it wait too. */
  readonly charges: readonly Charge[];
  /** If it cannot start at once, it leaves no ticket. */
  readonly isTry: boolean;
}

/** What a store takes for `places` of `Infinity`. */
export const MOST_PLACES = 2 ** 31 - 1;

export interface Priced extends TicketRef {
  readonly charges: readonly Charge[];
}

export interface Start extends Priced {
  /** How long ago the task began. */
  readonly agoMillis: number;
}

export interface Release extends TicketRef {
  /** Whether it has charges that no task has used. They are returned. */
  readonly isUnused: boolean;
  /** Whether a commit behind its fence may still be under way. The ticket stays for as long as that is so. */
  readonly isInDoubt: boolean;
}

export interface Step {
  /** Tasks that have begun. These charges take the place of those that were granted, and are no higher. */
  readonly starts: Start[];
  readonly releases: Release[];
  /** Other charges for tickets that wait. One that has been granted is left as it is. */
  readonly changes: Priced[];
  /** Keys whose delay has passed. */
  readonly looks: string[];
  /** Keys to clear of dead members' tickets, ahead of the sweep. */
  readonly rescues: string[];
  /** Tickets that the first release has booked far ahead. If none of its members holds the key, the bookings are deleted. */
  readonly reviews: Priced[];
  readonly asks: Ask[];
}

/** News for a ticket: that it holds its key, or that a rate or a pause keeps it waiting. */
export interface Grant {
  readonly id: string;
  readonly isDelayed: boolean;
  /**
   * If it is delayed: when to look again, or `Infinity` for a ticket that is not next. If not: zero, unless the first
   * release's protocol has booked it a later start.
   */
  readonly waitMillis: number;
}

export interface StepReply {
  /** One for each ask. */
  readonly ids: readonly string[];
  /** Those of the caller. */
  readonly grants: readonly Grant[];
  /** The releases and changes that did not take effect, and the reviewed tickets whose bookings are gone. */
  readonly skipped: readonly string[];
}

export interface BeatReply {
  readonly grants: readonly Grant[];
  /** How soon another beat could free something. */
  readonly pollInMillis: number;
  /** Names the dead members whose tickets are not all cleared away yet. Empty if there are none. */
  readonly dead: string;
}

/** A charge that no task has used yet is looked at this often, in case its member has died. */
export const RECHECK_MILLIS = 1000;

/** The sweep grants a delayed ticket this late, in case its member is paused and does not look. */
export const SLACK_MILLIS = 50;

/** From this many holders on, a store remembers what it has learned by reading them all. */
export const MANY_HOLDERS = 32;

/** A sum of fractions may be a little off. */
export const ROUNDING = 1 + 1e-12;

export interface Listed {
  readonly key: string;
  readonly member: string;
  readonly isHeld: boolean;
}

export interface ScheduleState {
  readonly now: number;
  /** The last tick that was claimed. */
  readonly due: number;
  /** Whether its run is tracked and has not been finished. */
  readonly isUnfinished: boolean;
}

export interface Fence extends TicketRef {
  /** Aborts when the hold is lost. Reading it looks at the lease. */
  readonly signal: AbortSignal;
  /** For messages. */
  readonly title: string;
}

/** How long to wait for a new connection, which may need seconds however short the lease. */
export function connectMillisOf(member: Member): number {
  return Math.max(member.leaseMillis, 5000);
}
