import { postgresSchema } from "@ec/cluster/postgres";
import { explore, simulate } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import { afterAll, expect, test } from "vitest";

const db = await postgres({
  setup: `${postgresSchema()}; create table account (balance int); insert into account values (0)`,
});
afterAll(() => db.close());

/** Resolves when `a` is in the middle of a deposit, and one on `b` is waiting for the key. */
async function contend(sim) {
  const start = (name) =>
    sim.spawn(name, new URL("./explore/replica.js", import.meta.url), { env: { DATABASE_URL: db.url } });
  const deposit = ({ url }) =>
    fetch(url).then(
      (reply) => reply.text(),
      (error) => error.cause.code,
    );
  const [a, b] = [await start("a"), await start("b")];
  const first = deposit(a);
  await sim.sleep(10);
  const second = deposit(b);
  await sim.sleep(10);
  return { a, balances: Promise.all([first, second]) };
}

test("a process that gets SIGTERM in the middle of a request finishes it, hands the key on and ends", async () => {
  const body = async (sim) => {
    const { a, balances } = await contend(sim);
    a.kill();
    expect([await balances, await a.exited]).toEqual([["1", "2"], { code: 0, signal: null }]);
    expect(sim.elapsed().toMillis()).toBeLessThan(2000);
  };
  expect(await explore(body, { services: [db], runs: 3 })).toMatchObject({ runs: 3, warnings: [] });
});

test("the key of a process that is killed passes on, and its deposit is undone", () =>
  simulate(
    async (sim) => {
      const { a, balances } = await contend(sim);
      a.crash();
      expect(await balances).toEqual(["ECONNRESET", "1"]);
    },
    { services: [db] },
  ));
