// Postgres and Redis answer in plain text, which no driver setting can change.
import { IllegalStateError } from "@ec/core";
import { type BeatReply, FORMAT, type Grant, POLL_MILLIS, type ScheduleState } from "./contracts.js";

export function wordsOf(text: string | undefined): string[] {
  return text ? text.trim().split(" ") : [];
}

/** From `id:wait id:wait`. */
export function readGrants(text: string | undefined): Grant[] {
  return wordsOf(text).map((word) => {
    const colon = word.indexOf(":");
    return { id: word.slice(0, colon), waitMillis: Number(word.slice(colon + 1)) };
  });
}

/** From `grants`, or `grants|more` if dead members are left to clear. */
export function readBeat(text: string): BeatReply {
  const [grants, more] = text.split("|");
  return { grants: readGrants(grants), pollInMillis: more ? 0 : POLL_MILLIS };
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
