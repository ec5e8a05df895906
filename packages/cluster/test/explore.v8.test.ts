import assert from "node:assert/strict";
import { OutcomeUnknownError } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { explore, simulate } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { FAULTS, fleet, JUST_PAST_THE_LEASE, RUNS } from "./explore/fleet.js";

const setup = `${postgresSchema()}; create table account (history text[]); insert into account values ('{}')`;
const NO_FENCE = `create or replace function ec.cluster_fence(k text, token bigint) returns void
  language plpgsql as 'begin end'`;
const [db, unfenced] = await Promise.all([postgres({ setup }), postgres({ setup: `${setup}; ${NO_FENCE}` })]);
afterAll(() => Promise.all([db.close(), unfenced.close()]));

async function select(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

const deposits = (service, options) => async (sim) => {
  const tasks = await fleet(sim, service, {
    ...options,
    store: () => postgresStore(service.url),
    submit: (lane, name, watch) =>
      lane.transaction(7, (client, hold) =>
        watch(hold, async (pause) => {
          const { rows } = await client.query("select history from account");
          await pause();
          await client.query("update account set history = $1", [[...rows[0].history, name]]);
        }),
      ),
  });
  const [{ history, ...left }] = await select(
    service.url,
    `select history, (select count(*)::int from ec.cluster_ticket) tickets,
      (select count(*)::int from ec.cluster_member) members from account`,
  );
  for (const { name, outcome } of tasks) {
    const isOpen = outcome === undefined || outcome instanceof OutcomeUnknownError;
    const allowed = isOpen ? [0, 1] : [outcome === "confirmed" ? 1 : 0];
    const times = history.filter((each) => each === name).length;
    assert(allowed.includes(times), `${name} is there ${times} times, and was ${outcome?.name ?? outcome}`);
  }
  const tokens = history.map((name) => tasks.find((task) => task.name === name).token);
  assert(
    tokens.every((token, at) => at === 0 || tokens[at - 1] <= token),
    `commits had the tokens ${tokens}`,
  );
  assert.deepEqual(left, { tickets: 0, members: 0 });
  return tasks;
};

test.each(Object.keys(FAULTS))("no guarantee breaks under %s", { timeout: RUNS * 10_000 }, async (name) => {
  const { faults } = FAULTS[name];
  const result = await explore(deposits(db, FAULTS[name]), { services: [db], faults, runs: RUNS });
  expect(result).toMatchObject({ runs: RUNS, warnings: [] });
  if (process.env.EC_RUNS) console.log(name, result);
});

const lateCommit = { chooseCut: () => ({ at: 0, isEarly: false, millis: JUST_PAST_THE_LEASE }) };

test("the fence refuses a commit that a partition has held back until a successor has the key", async () => {
  const tasks = await simulate(deposits(db, lateCommit), { services: [db] });
  const failed = tasks.filter(({ outcome }) => outcome !== "confirmed");
  expect(failed.map(({ outcome }) => [outcome.name, outcome.cause.code])).toEqual([["HoldLostError", "EC001"]]);
});

test("without the fence it loses an update, in a run that replays and reads well", { timeout: 120_000 }, async () => {
  const [body, services] = [deposits(unfenced, lateCommit), [unfenced]];
  const found = await explore(body, { services, runs: 20 }).catch((error) => error);
  expect(found.cause.message).toMatch(/is there 0 times, and was confirmed/);
  await expect(simulate(body, { services, replay: found.replay })).rejects.toThrow(found.cause.message);

  const siteOf = (text) => found.trace.find(({ label }) => label.includes(text)).site;
  for (const text of ["begin with token", "update account", "commit behind the fence"]) {
    expect(siteOf(text)).toMatch(/explore\.v8\.test\.ts:\d+$/);
  }
  expect(siteOf('ask for ["account","7"]')).toMatch(/fleet\.ts:\d+$/);
  expect(found.toHTML()).not.toMatch(/cluster_(beat|step|pass|join)|ec_[\da-f]{24}|timer\((100|300)ms/);
});
