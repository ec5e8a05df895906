// A rate that is offered five times its limit, by callers that give up.
import { lines, round, verdict } from "../report.js";
import { inTurns, median } from "../turns.js";
import { withFleet } from "./fleet.js";
import { now } from "./history.js";
import { limiters, PER } from "./limiters.js";
import { freshUrl } from "./servers.js";

const LIMITS = [10, 200];
const SPANS = 12;
const OVERLOAD = 5;
/** Of the demand. Even the smallest part is twice an even share of the limit. */
const FLEET = [0.7, 0.1, 0.1, 0.1];

function mostInOneSpan(starts) {
  let [first, most] = [0, 0];
  for (const [last, time] of starts.entries()) {
    while (starts[first] <= time - PER) first++;
    most = Math.max(most, last - first + 1);
  }
  return most;
}

/** All figures are parts of the limit, or of an even share of what started. */
async function sample(store, contestant, limit) {
  const demands = store === "local" ? [1] : FLEET;
  const url = store === "local" ? undefined : await freshUrl(store);
  return withFleet(
    demands.length,
    { program: "overloaded-member.js", store, contestant, url, limit },
    async (members) => {
      // The first span, in which the whole limit is free at once, counts only towards the peak.
      const from = now() + PER;
      const until = from + SPANS * PER;
      const offer = (member, index) => member.ask("offer", { perSecond: OVERLOAD * limit * demands[index], until });
      const starts = await Promise.all(members.map(offer));
      const counts = starts.map((times) => times.filter((time) => time >= from && time < until).length);
      const total = counts.reduce((sum, count) => sum + count);
      return {
        used: total / (SPANS * limit),
        peak: mostInOneSpan(starts.flat().sort((a, b) => a - b)) / limit,
        share: (Math.min(...counts) * demands.length) / total,
      };
    },
  );
}

/** The limit is a promise, so the worst round counts. */
const summarize = (samples) => ({
  used: median(samples.map(({ used }) => used)),
  peak: Math.max(...samples.map(({ peak }) => peak)),
  share: median(samples.map(({ share }) => share)),
});

const percent = (part) => `${round(100 * part)}%`;

export async function overload(store, { rounds }) {
  const all = [];
  for (const limit of LIMITS) {
    const turn = (contestant) => sample(store, contestant, limit);
    const { "@ec": ours, ...peers } = await inTurns(Object.keys(limiters[store]), rounds, turn, summarize);
    const add = (title, field, holds, target) => {
      const cells = Object.entries(peers).map(([peer, theirs], index) => [
        peer,
        percent(theirs[field]),
        "",
        index === 0 ? target : "",
      ]);
      all.push(...lines(title, percent(ours[field]) + verdict(holds), cells));
    };
    const offered = `offered five times a rate of ${limit} a second: starts`;
    add(
      store === "local" ? `O${offered.slice(1)}` : `4 processes, ${offered}`,
      "used",
      ours.used >= 0.9,
      "At least 90%",
    );
    add("The most in any second", "peak", ours.peak <= 1, "At most 100%");
    if (store !== "local") add("The smallest share, of an even one", "share", ours.share >= 0.5, "At least 50%");
  }
  return all;
}

export const localOverloadRow = { names: ["overload"], isSlow: true, measure: (options) => overload("local", options) };
