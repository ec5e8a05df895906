// Plays a sequence, and says how the records of two plays differ.
import { isDeepStrictEqual } from "node:util";
import { KEYS } from "./sequences.js";
import { open } from "./wire.js";

const sleep = (millis) => new Promise((wake) => setTimeout(wake, millis));

/** For each step: its replies, what the client that tracks keys was told, and the keyspace notifications. */
export async function play(url, resp, steps) {
  const all = await Promise.all([0, 1, 2, 3].map(() => open(url, resp)));
  const [tracker, , listener, other] = all;
  for (const text of ["FLUSHALL", "SCRIPT FLUSH", "CONFIG SET notify-keyspace-events KEA"]) await other.send(text);
  await listener.send("PSUBSCRIBE __key*");
  if (resp === 3) await tracker.send("CLIENT TRACKING ON");
  const record = [];
  for (const { by, commands } of steps) {
    for (const { heard } of all) heard.length = 0;
    const replies = [];
    for (const command of commands) {
      if (Array.isArray(command)) replies.push(await all[by].send(command));
      else await sleep(command === "pause" ? 1 : 30);
    }
    // The real server would notice an expiry only some time later.
    const alive = await other.send(["EXISTS", ...KEYS]);
    await Promise.all([listener.send("PING"), resp === 3 && tracker.send("PING")]);
    const told = tracker.heard.flatMap((value, index) => (value[0] === ">" ? [[index, value]] : []));
    record.push({ replies, alive, told, notifications: listener.heard.slice(0, -1) });
  }
  await Promise.all(all.map(({ close }) => close()));
  return record;
}

const has = (command, pattern) => command.some((word) => pattern.test(word));

/** Leaves out what two plays on the real server would not agree on either. */
function blur(value, command, start) {
  if (!Array.isArray(value)) {
    const [, millis] = /^\$ (\d+)-\d+$/.exec(value) ?? [];
    return Math.abs(millis - start) < 1e7 ? "an id from the clock" : value;
  }
  const [type, ...items] = value.map((item) => blur(item, command, start));
  if (has(command, /^time$/i) && items.length === 2) return [type, `:${items[0].slice(2)}`, items[1][0]];
  const isUnordered = has(command, /^(keys|scan|sinter|sunion|sdiff|names|wide)$/i) || has(command, /setresp/);
  return [type, ...(isUnordered ? items.sort() : items)];
}

function isClose(real, run, slack) {
  if (Array.isArray(real) && Array.isArray(run)) {
    return real.length === run.length && real.every((item, index) => isClose(item, run[index], slack));
  }
  const areTimes = [real, run].every((value) => /^:\d{4,}$/.test(value));
  return real === run || (areTimes && Math.abs(real.slice(1) - run.slice(1)) <= slack);
}

/** The first step at which they differ. `elapsed` is how long the real play took. */
export function firstDifference(steps, real, run, { start, elapsed }) {
  const agree = (command, ...replies) => {
    const [a, b] = replies.map((reply) => blur(reply, command, start));
    const slack = has(command, /^p(ttl|expiretime)$/i) ? elapsed + 4096 : elapsed / 1000 + 4;
    return has(command, /^(p?ttl|p?expiretime|time)$/i) ? isClose(a, b, slack) : isDeepStrictEqual(a, b);
  };
  const index = steps.findIndex((step, index) => {
    const commands = step.commands.filter(Array.isArray);
    const [{ replies: wanted, ...events }, { replies: got, ...eventsInRun }] = [real[index], run[index]];
    const queued = commands.filter((_, at) => wanted[at] === "+QUEUED");
    const agreesAt = (command, at) =>
      command[0] === "EXEC" && Array.isArray(wanted[at]) && wanted[at].length === got[at].length
        ? queued.every((each, place) => agree(each, wanted[at][place + 1], got[at][place + 1]))
        : agree(command, wanted[at], got[at]);
    return !commands.every(agreesAt) || !isDeepStrictEqual(events, eventsInRun);
  });
  return index === -1 ? undefined : { index, ...steps[index], real: real[index], run: run[index] };
}
