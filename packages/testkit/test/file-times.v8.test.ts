import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explore } from "@ec/testkit";
import { expect, onTestFinished, test } from "vitest";

/** Whether a run that writes a file, and then calls `look` with its path, warns of the file's time. */
async function warns(look) {
  const folder = fs.mkdtempSync(join(tmpdir(), "ec-times-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const path = join(folder, "lock");
  const body = () => fs.promises.writeFile(path, "held").then(() => look(path));
  const { warnings } = await explore(body, { files: true, runs: 1 });
  return warnings.some((text) => text.includes("time of a file"));
}

test.each([
  ["a promise", async (path) => (await fs.promises.stat(path)).mtimeMs],
  ["a callback", (path) => new Promise((done) => fs.lstat(path, (_, stats) => done(stats.mtime)))],
  ["nanoseconds", (path) => fs.statSync(path, { bigint: true }).ctimeNs],
])("to read a real stamp is warned of, through %s", async (_, look) => {
  expect(await warns(look)).toBe(true);
});

test("a size, an old file's time and a time that the program has set are not", async () => {
  const look = async (path) => {
    expect([fs.statSync(path).size, fs.statSync(path, { bigint: true }).size]).toEqual([4, 4n]);
    expect(fs.statSync(process.execPath).mtime).toBeInstanceOf(Date);
    await fs.promises.readFile(path);
    await fs.promises.utimes(path, new Date(), new Date());
    expect((await fs.promises.stat(path)).mtime.getTime()).toBe(Date.now());
  };
  expect(await warns(look)).toBe(false);
});

test("the stats keep their keys and values", async () => {
  let copy;
  await warns((path) => {
    copy = [path, { ...fs.statSync(path) }];
  });
  expect(copy[1]).toEqual({ ...fs.statSync(copy[0]) });
});
