import { bindContext } from "@ec/core/internal";
import { serialize } from "pg-protocol";
import type { Client } from "../../../contracts/service.js";
import type { Code } from "../sql/reach.js";
import { type Frame, typeOf } from "../wire/frames.js";
import type { ServerConnection } from "../wire/server-connection.js";
import { type Batch, Batches, endOf } from "./batches.js";
import type { Rewrite } from "./rewrite.js";

/** In milliseconds. No limit is `Infinity`. */
export interface Limits {
  readonly lock: number;
  readonly statement: number;
  /** Whether a timer of the server's runs with the user's value, so that the statement cannot be left waiting there. */
  readonly isReal: boolean;
}

export const NO_LIMITS: Limits = { lock: Infinity, statement: Infinity, isReal: false };

/** A batch that has begun and is not yet answered. */
export interface Job {
  readonly batch: Batch;
  /** The batch's own SQL, and all that it may run in the server. */
  readonly code: readonly Code[];
  readonly rewrite: Rewrite;
  readonly limits: Limits;
  /** Settles when the server has answered. It is missing while the job is parked: see `Locks`. */
  answer: Promise<Frame[]> | undefined;
  /** Those whose locks it was last seen to wait for. */
  blockers: ClientConnection[];
  /** Whether one of them may have let go since. */
  isWorthRetrying: boolean;
  hasWaited: boolean;
  /** Whether its present try can be taken back. */
  canPark: boolean;
  hasSavepoint: boolean;
  /** The pids of `blockers` when the server was last quiet. */
  waitedFor?: string;
  /** Whether its timeout comes before a deadlock would be noticed. */
  endsByItself?: boolean;
  /** Whether it was canceled because it worked, without waiting, for longer than its statement_timeout. */
  hasOverrun?: boolean;
}

const OWN = "ec_gate";

/** One connection of a run, and the server process that stands behind it. */
export class ClientConnection {
  /** There from the client's startup message on. */
  backend!: ServerConnection;
  readonly batches = new Batches();
  job: Job | undefined;
  /** What the client is yet to be sent. */
  readonly outbox: Frame[] = [];
  isOpen = false;
  isEnded = false;
  isListening = false;
  mayHaveTimeouts = false;
  /** Those of its last batch, for one that comes when the server cannot be asked. */
  limits: Limits = NO_LIMITS;
  /** When its transaction began, on SQL's clock. It is missing until its first statement. */
  startedAt: number | undefined;
  /** Whether the server has forgotten `startedAt`, or has an older one. */
  needsStart = false;
  /** Whether it has been told that there is no SSL, and has not gone on without. */
  wantsSsl = false;
  private hasIdleSetting = false;
  isReusable = true;
  isScheduled = false;
  /** Calls an action inside the run, as part of the client's last request. */
  inRun!: <T>(action: () => T) => T;

  /** @param pid - Stands in for the real one, which differs from run to run. */
  constructor(
    readonly client: Client,
    readonly pid: number,
  ) {
    this.follow();
  }

  get mayIdleOut(): boolean {
    return this.isOpen && this.hasIdleSetting;
  }

  /** For a connection that has, or is about to set, a limit on idling in a transaction. */
  watchIdling(): void {
    this.hasIdleSetting = this.backend.staysAwake = true;
  }

  follow(): void {
    this.inRun = bindContext((action: () => unknown) => action()) as ClientConnection["inRun"];
  }

  send(job: Job): void {
    job.answer = this.backend.exchange(job.rewrite.frames, endOf(job.batch));
  }

  /** Runs statements that the client never sees. They have a name, since a Query would drop its unnamed statement. */
  aside(...statements: string[]): Promise<Frame[]> {
    const frames = statements.flatMap((text) => [
      serialize.close({ type: "S", name: OWN }),
      serialize.parse({ name: OWN, text }),
      serialize.bind({ statement: OWN, portal: OWN }),
      serialize.execute({ portal: OWN }),
      serialize.close({ type: "P", name: OWN }),
    ]);
    // Left open, it would show in pg_prepared_statements.
    return this.backend.exchange([...frames, serialize.close({ type: "S", name: OWN }), serialize.sync()]);
  }

  /** Ends the skipping that follows an error, if `replies` have not. */
  async sync(replies: Frame[]): Promise<void> {
    if (!replies.some((reply) => typeOf(reply) === "Z")) await this.aside();
  }
}
