import { lines, millis, perSecond, ratioCells, round, verdict } from "../report.js";
import { inTurns, medianFields, runJob } from "../turns.js";
import { busyServer } from "./busy-server.js";
import { guardedServer } from "./guarded-server.js";

export const guardedServerRow = {
  names: ["guardedServer"],
  async measure({ rounds, lengths }) {
    const sample = (contestant) => runJob({ name: "guardedServer", contestant, lengths: lengths.spread });
    const { "@ec": ours, ...others } = await inTurns(guardedServer.contestants, rounds, sample, medianFields);
    const peers = Object.entries(others);
    const rates = peers.map(([peer, { rate }]) => [peer, perSecond(rate), ...ratioCells(ours.rate / rate)]);
    const latencies = peers.map(([peer, { p99 }]) => [peer, millis(p99), ...ratioCells(p99 / ours.p99)]);
    return [
      ...lines(guardedServer.title, perSecond(ours.rate), rates),
      ...lines("The 99th percentile of their latency", millis(ours.p99), latencies),
    ];
  },
};

export const busyServerRow = {
  names: ["busyServer"],
  isSlow: true,
  measure({ rounds }) {
    const { title, ceiling } = busyServer;
    const turns = Array.from({ length: rounds }, () => runJob({ name: "busyServer" }));
    const listed = ({ median, p99, worst }) => `${[median, p99, worst].map(round).join(", ")} ms`;
    return Object.keys(turns[0]).map((kind, index) => {
      const [ours, theirs] = ["@ec", "setTimeout"].map((who) => medianFields(turns.map((turn) => turn[kind][who])));
      const keys = Object.keys(ours);
      const holds = keys.every((key) => ours[key] / theirs[key] <= ceiling);
      const ratios = keys.map((key) => `${round(theirs[key] / ours[key])}×`).join(", ") + verdict(holds);
      const work = `${index === 0 ? `${title} (median, 99th percentile, worst)` : "The same"}: \`${kind}\``;
      return [work, listed(ours), "setTimeout", listed(theirs), ratios, `${round(1 / ceiling)}×`];
    });
  },
};
