import type { Place } from "../policy.js";
import type { Value, Word } from "../resp.js";
import type { Scripts } from "../scripts/cache.js";

/** What the server is sent for one command of a client, and what becomes of its reply. */
export interface Plan {
  readonly words: Word[];
  /** A question to ask just before. Only `finish` sees its answer. */
  readonly probe?: Word[];
  /** Turns the server's reply into the client's. It throws if the reply tells of something refused. */
  finish?(reply: Value, probed: Value | undefined): Value;
  /** What the command does to the script cache. */
  remember?(scripts: Scripts): void;
  /** For a command that may block: its timeout in milliseconds, which the server is not told. NaN if unreadable. */
  readonly timeoutMillis?: number;
  /** Whether it has a reply for each channel. */
  readonly subscribes?: boolean;
  /** The keys that it may leave expired, which the server would delete at a moment of its own. */
  readonly expiredKeys?: Buffer[];
}

export interface Circumstances extends Place {
  /** Virtual milliseconds since 1970. */
  readonly now: number;
  readonly scripts: Scripts;
  readonly isInMulti: boolean;
  readonly isTracking: boolean;
  /** Asks the server on the proxy's own connection. */
  ask(...words: Word[]): Promise<Value>;
  warn(text: string): void;
}

/** A command as it came, and the start of each word in upper case. */
export interface Command {
  readonly name: string;
  readonly words: Buffer[];
  readonly keywords: string[];
}

/** `undefined` leaves the command as it is. So is every invalid one left, for the server to complain of. */
export type Planner = (command: Command, circumstances: Circumstances) => Plan | undefined | Promise<Plan | undefined>;

export function replaced(words: readonly Word[], at: number, word: Word): Word[] {
  return words.map((old, index) => (index === at ? word : old));
}
