import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore } from "@ec/testkit";
import { afterAll, describe, expect, test } from "vitest";

const sqlite = process.getBuiltinModule("node:sqlite");
const root = mkdtempSync(join(tmpdir(), "ec-sqlite-"));
afterAll(() => rmSync(root, { recursive: true }));

function use(name) {
  const db = new sqlite.DatabaseSync(name === ":memory:" ? name : `${root}/${name}`);
  db.exec("create table if not exists coupon (used)");
  db.close();
}

function search(first, second) {
  const body = async (sim) => {
    use(first);
    await (await sim.host("a", () => use(first))).restart();
    await sim.host("b", () => use(second));
  };
  return explore(body, { network: true, strategy: "exhaustive" });
}

describe.runIf(sqlite)("node:sqlite", () => {
  test("a file that two hosts share withholds exhausted, however they spell its path", async () => {
    const { exhausted, warnings } = await search("shop.db", "./shop.db");
    expect([exhausted, warnings[0]]).toEqual([
      false,
      expect.stringMatching(/"a" and "b" share a SQLite file \(shop.db/),
    ]);
  });

  test.each([
    ["a.db", "b.db"],
    [":memory:", ":memory:"],
  ])("%s and %s are not shared, though the body and a restart use one too", async (first, second) => {
    expect((await search(first, second)).exhausted).toBe(true);
  });
});
