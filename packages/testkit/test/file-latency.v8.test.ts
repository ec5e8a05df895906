import fs from "node:fs";
import { failureOf } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const LOOKS = { promise: () => fs.promises.stat("."), callback: () => new Promise((done) => fs.stat(".", done)) };

/** A poll with no guard against overlap. On a slow disk two looks are under way, and both report. */
const polling = (look) => async (sim) => {
  let reports = 0;
  const poll = setInterval(async () => {
    await look();
    clearInterval(poll);
    reports++;
  }, 10);
  await sim.sleep(100);
  if (reports > 1) throw new Error("reported twice");
};

test.each(Object.entries(LOOKS))(
  "a call by %s can lose to a timer, and the token keeps the latency",
  async (_, look) => {
    const { cause, replay } = await failureOf(explore(polling(look), { files: { latency: 15 }, seed: 1 }));
    expect(cause.message).toBe("reported twice");
    expect((await failureOf(simulate(polling(look), { replay }))).message).toMatch(/^reported twice/);
  },
);

test("a call takes each time up to its latency, and no more", async () => {
  const times = new Set();
  const body = (sim) => LOOKS.promise().then(() => times.add(sim.elapsed().toMillis()));
  const result = await explore(body, { files: { latency: 3 }, strategy: "exhaustive" });
  expect([result.exhausted, [...times].sort()]).toEqual([true, [0, 1, 2, 3]]);
});

test("with late timers and no latency, a search warns only if a timer was near a call", async () => {
  const search = (millis) => {
    const body = (sim) => Promise.race([LOOKS.promise(), sim.sleep(millis)]);
    return explore(body, { files: true, timerLateness: 5, strategy: "exhaustive" });
  };
  expect(await search(5)).toMatchObject({
    exhausted: false,
    warnings: expect.arrayContaining([expect.stringMatching(/files: \{ latency/)]),
  });
  expect((await search(6)).exhausted).toBe(true);
});

test.each([
  [null, /^files must be a boolean or \{ latency \}/],
  [{ latency: Infinity }, /^files.latency must be finite/],
])("files: %o is refused", async (files, message) => {
  expect((await failureOf(simulate(() => {}, { files }))).message).toMatch(message);
});
