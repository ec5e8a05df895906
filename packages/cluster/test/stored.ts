// Tests of what the release stored, for any store. fixtures/README.md describes it.
import { readFileSync } from "node:fs";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";
import { programs } from "./fixtures/programs.js";
import { fleetOn, until } from "./laws/fleet.js";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export const linesOf = (name) =>
  fixture(name)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export function testTokens(kind, store, options = {}) {
  const records = linesOf("tokens.jsonl").filter((record) => record.store === kind);
  test.each(records)(`the release's token of $program on ${kind} repeats its run`, async ({ program, token, log }) => {
    expect(await simulate(programs[program](store), { ...options, replay: token }).catch((lines) => lines)).toEqual(
      log,
    );
  });
}

/** `token` is that of the dead holder, and `tick` the time that both schedules claimed. */
export async function expectReleasedState(store, { token, tick }) {
  const cluster = await fleetOn(store).join({ namespace: "shop" });
  expect(await cluster.keyed("account").run("é 7", (hold) => hold.token)).toBeGreaterThan(token);

  const api = cluster.bounded("api", 5, { rate: { limit: 3, per: "40000d" } });
  expect([await api.tryRun(() => 1), await api.tryRun(() => 2)]).toEqual([{ ran: true, value: 1 }, { ran: false }]);

  const runs = [];
  const calendar = { nextRun: (after) => (after < tick ? new Date(tick) : null) };
  for (const name of ["finished", "unfinished"]) {
    cluster.scheduleOn(name, calendar, (due) => runs.push([name, due.getTime()]), { onCrash: "rerun" });
  }
  await until(async () => runs.length > 0 && (await cluster.inspect()).length === 0);
  expect(runs).toEqual([["unfinished", tick]]);
}
