// Postgres and Redis answer in plain text, which no driver setting can change.
import { IllegalStateError } from "@ec/core";
import {
  type BeatReply,
  type Charge,
  FORMAT,
  type Grant,
  MOST_PLACES,
  POLL_MILLIS,
  type ScheduleState,
  STARTS,
} from "./contracts.js";

export function wordsOf(text: string | undefined): string[] {
  return text ? text.trim().split(" ") : [];
}

/** From words that are `id:wait` for a grant, and `id~wait` or `id~` for a delay. */
export function readGrants(text: string | undefined): Grant[] {
  return wordsOf(text).map((word) => {
    const colon = word.indexOf(":");
    if (colon !== -1) return { id: word.slice(0, colon), isDelayed: false, waitMillis: Number(word.slice(colon + 1)) };
    const [id = "", wait] = word.split("~");
    return { id, isDelayed: true, waitMillis: wait ? Number(wait) : Infinity };
  });
}

/** From `grants|more|dead`, where `more` is empty unless the sweep has work left. */
export function readBeat(text: string): BeatReply {
  const [grants, more, dead = ""] = text.split("|");
  return { grants: readGrants(grants), pollInMillis: more ? 0 : POLL_MILLIS, dead };
}

/** As both stores take them. */
export function rowsOf(charges: readonly Charge[]): [window: string, limit: number, per: number, amount: number][] {
  return charges.map(({ window, limit, perMillis, amount }) => [window, limit, perMillis, amount]);
}

/** The rate as the first release stores it. */
export function plainRateOf(charges: readonly Charge[]): Pick<Charge, "limit" | "perMillis"> | undefined {
  const charge = charges.find(({ window }) => window === STARTS);
  return charge && { limit: Math.min(charge.limit, MOST_PLACES), perMillis: charge.perMillis };
}

/** From `now due`, or `now due token` while a tracked run is unfinished. */
export function readScheduleState(text: string): ScheduleState {
  const [now, due, token] = wordsOf(text);
  return { now: Number(now), due: Number(due), isUnfinished: token !== undefined };
}

export function checkFormat(place: string, found: string): void {
  if (found === String(FORMAT)) return;
  throw new IllegalStateError(
    `${place} has format ${found || "(none)"}, and this release of @ec/cluster knows format ${FORMAT}. Upgrade it.`,
  );
}
