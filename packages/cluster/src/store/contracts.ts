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
  /** Runs `body` in a transaction that commits only while the ticket stands. `signal` ends the wait for a client. */
  transact?<T>(fence: Fence, body: (client: never) => T | PromiseLike<T>, signal?: AbortSignal): Promise<T>;
  close?(): Promise<void>;
}

export interface SessionEvents {
  /** Another member has handed a key over. It may come before the reply that names the ticket. */
  onGrant(grant: Grant): void;
  onLost(cause: unknown): void;
}

/** One membership. It takes one call at a time, and is over once any has failed. It keeps no process alive. */
export interface Session {
  /** Nothing may start for this long, because the store has forgotten holders that may still be at work. */
  readonly opensInMillis: number;
  /** Whether its lease runs only while it has tickets. */
  readonly canRest: boolean;
  /** Releases, then asks, all at once. */
  step(releases: readonly TicketRef[], asks: readonly Ask[]): Promise<StepReply>;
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

export interface Ask {
  readonly key: string;
  /** It is granted only while the key has fewer holders than this, and than each holder's own number. */
  readonly places: number;
  readonly rate: { readonly limit: number; readonly perMillis: number } | undefined;
  /** If it cannot start at once, it leaves no ticket. */
  readonly isTry: boolean;
}

/** What a store takes for `places` of `Infinity`. */
export const MOST_PLACES = 2 ** 31 - 1;

export interface Grant {
  readonly id: string;
  /** Until the start time that the rate has given it. */
  readonly waitMillis: number;
}

export interface StepReply {
  /** One for each ask. */
  readonly ids: readonly string[];
  /** Those of the caller. */
  readonly grants: readonly Grant[];
}

export interface BeatReply {
  readonly grants: readonly Grant[];
  /** How soon another beat could free something. */
  readonly pollInMillis: number;
}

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
