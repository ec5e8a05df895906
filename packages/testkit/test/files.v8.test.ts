import { execFileSync } from "node:child_process";
import fs, { readFile as importedReadFile } from "node:fs";
import fsp from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { failureOf, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { ExploreError, explore, simulate } from "@ec/testkit";
import { afterAll, describe, expect, test } from "vitest";
import { fixed, racy, uploadTwice } from "./programs/files/folders.js";

const root = fs.mkdtempSync(join(tmpdir(), "ec-files-"));
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

const files = true;
const saved = { ...fs, promises: { ...fsp } };
const newFolder = () => fs.mkdtempSync(join(root, "run-"));

function newFile(content) {
  const path = join(newFolder(), "state.json");
  fs.writeFileSync(path, content);
  return path;
}

/** All that `body` can return. */
async function outcomes(body) {
  const seen = new Set();
  const result = await explore(async (sim) => void seen.add(await body(sim)), { files, strategy: "exhaustive" });
  expect(result).toMatchObject({ exhausted: true, warnings: [] });
  return [...seen].sort();
}

describe("mkdirp", () => {
  test("0.0.3 fails with EEXIST under each of ten seeds", async () => {
    for (const seed of range(10)) {
      const error = await failureOf(explore(() => uploadTwice(racy), { files, seed, runs: 1000 }));
      expect([error instanceof ExploreError, error.cause.code]).toEqual([true, "EEXIST"]);
    }
  });

  test("the token repeats it in a new process, with no deprecation warning", async () => {
    const { replay } = await failureOf(explore(() => uploadTwice(racy), { files }));
    const source = `
      import { explore } from "@ec/testkit";
      import { racy, uploadTwice } from "./test/programs/files/folders.js";
      await explore(() => uploadTwice(racy), { replay: "${replay}" }).catch((e) => console.log(e.cause.code, e.replay));`;
    const { stdout, stderr } = await runScript(source, ["--pending-deprecation"]);
    expect(stdout).toBe(`EEXIST ${replay}`);
    expect(stderr).not.toContain("process.binding");
  });

  test("0.5.6 holds under every schedule", async () => {
    expect(await outcomes(() => uploadTwice(fixed))).toEqual([undefined]);
  });
});

describe("a file that is being replaced", () => {
  const writers = {
    promises: (path) => fsp.writeFile(path, "new"),
    callbacks: (path) => promisify(fs.writeFile)(path, "new"),
    "a saved promise function": (path) => saved.promises.writeFile(path, "new"),
    "a stream": (path) => pipeline(["new"], fs.createWriteStream(path)),
    async "a FileHandle"(path) {
      const file = await fsp.open(path, "w");
      await file.write("new");
      await file.close();
    },
  };
  const readers = {
    promises: (path) => fsp.readFile(path, "utf8"),
    "a named import": (path) => promisify(importedReadFile)(path, "utf8"),
    "a saved function": (path) => promisify(saved.readFile)(path, "utf8"),
    "a stream": (path) => text(fs.createReadStream(path)),
  };
  const race = (write, read) => async () => {
    const path = newFile("old");
    return (await Promise.all([write(path), read(path)]))[1];
  };

  test.each(Object.entries(writers))("is seen empty when written through %s", async (_, write) => {
    expect(await outcomes(race(write, readers.promises))).toEqual(["", "new", "old"]);
  });

  test.each(Object.entries(readers))("is seen empty when read through %s", async (_, read) => {
    expect(await outcomes(race(writers.promises, read))).toEqual(["", "new", "old"]);
  });

  test("is always whole if a rename replaces it", async () => {
    const write = (path) => fsp.writeFile(`${path}.tmp`, "new").then(() => fsp.rename(`${path}.tmp`, path));
    expect(await outcomes(race(write, readers.promises))).toEqual(["new", "old"]);
  });

  test("has its name and the line of each call in the timeline", async () => {
    const body = async () => expect(await race(writers.promises, readers.promises)()).not.toBe("");
    const { trace } = await failureOf(explore(body, { files }));
    expect(trace.find(({ label }) => label === "fs.open state.json").site).toContain("files.v8.test.ts");
  });
});

describe("a Dir", () => {
  const list = (opendir) => async () => {
    const folder = newFolder();
    const names = async () => {
      const found = [];
      for await (const { name } of await opendir(folder)) found.push(name);
      return found.join();
    };
    return (await Promise.all([names(), fsp.mkdir(join(folder, "late"))]))[0];
  };

  test.each([
    ["promises", (path) => fsp.opendir(path)],
    ["callbacks", (path) => promisify(fs.opendir)(path)],
    ["a saved function", saved.promises.opendir],
  ])("opened through %s may miss a new entry", async (_, opendir) => {
    expect(await outcomes(list(opendir))).toEqual(["", "late"]);
  });

  test("may be gone before it is opened", async () => {
    const body = async () => {
      const folder = newFolder();
      const opened = fsp.opendir(folder).then((dir) => dir.close().then(() => "opened"));
      return (await Promise.all([opened.catch(({ code }) => code), fsp.rmdir(folder)]))[0];
    };
    expect(await outcomes(body)).toEqual(["ENOENT", "opened"]);
  });
});

test("calls give their own results and errors", async () => {
  const body = async () => {
    const [small, large] = [newFile("1"), newFile("x".repeat(1_200_000))];
    const copy = join(newFolder(), "copy");
    const results = await Promise.all([
      promisify(fs.stat)(small).then(({ size }) => size),
      promisify(fs.stat)(large, { bigint: true }).then(({ size }) => size),
      promisify(fs.readFile)(large).then(({ length }) => length),
      fsp.readFile(large).then(({ length }) => length),
      fsp.readFile(`${small}.missing`).catch(({ code }) => code),
      promisify(fs.readFile)(root).catch(({ code }) => code),
      fsp.cp(join(small, ".."), copy, { recursive: true }).then(() => fsp.readdir(copy, { recursive: true })),
    ]);
    expect(results).toEqual([1, 1_200_000n, 1_200_000, 1_200_000, "ENOENT", "EISDIR", ["state.json"]]);
    await fsp.rm(copy, { recursive: true });
    expect(() => fs.stat(null, () => {})).toThrow(/path/);
  };
  expect(await explore(body, { files, runs: 20 })).toMatchObject({ distinctSchedules: 20, warnings: [] });
});

test("the same seed gives the same run, 100 times", async () => {
  const body = async () => {
    const path = newFile("");
    await Promise.all(range(6).map((n) => (n % 2 ? fsp.appendFile : promisify(fs.appendFile))(path, `${n}`)));
    return promisify(fs.readFile)(path, "utf8");
  };
  const [same, varied] = [new Set(), new Set()];
  for (const seed of range(100)) {
    same.add(await simulate(body, { files, seed: "one" }));
    if (seed < 10) varied.add(await simulate(body, { files, seed }));
  }
  expect(same.size).toBe(1);
  expect(varied.size).toBeGreaterThan(5);
});

test("loading a module asks no choices", async () => {
  const folder = newFolder();
  fs.writeFileSync(join(folder, "a.mjs"), 'import "./b.mjs"; import "./c.mjs";');
  for (const name of ["b", "c"]) fs.writeFileSync(join(folder, `${name}.mjs`), `// ${"x".repeat(600_000)}`);
  const { stdout } = await runScript(`
    import { explore } from "@ec/testkit";
    const body = () => import(${JSON.stringify(join(folder, "a.mjs"))}).then(() => Promise.reject(new Error("loaded")));
    await explore(body, { files: true }).catch(({ cause, trace }) => console.log(cause.message, JSON.stringify(trace)));`);
  expect(stdout).toMatch(/^loaded/);
  expect(stdout).not.toContain("fs.");
});

test("a host reads files at its top level, and a crash can leave one half written", async () => {
  const main = join(newFolder(), "main.mjs");
  fs.writeFileSync(
    main,
    `import { readFile, writeFile } from "node:fs/promises";
     const old = await readFile(process.env.FILE, "utf8");
     setTimeout(() => writeFile(process.env.FILE, old + "er"), 10);`,
  );
  const { stdout, stderr } = await runScript(`
    import fs from "node:fs";
    import { explore } from "@ec/testkit";
    const [FILE, seen] = [${JSON.stringify(newFile(""))}, new Set()];
    await explore(async (sim) => {
      fs.writeFileSync(FILE, "old");
      const host = await sim.host("writer", ${JSON.stringify(main)}, { env: { FILE } });
      await new Promise((wake) => setTimeout(wake, 10));
      await sim.io("power cut");
      host.crash();
      seen.add(await fs.promises.readFile(FILE, "utf8"));
    }, { files: true, network: true, runs: 60, seed: 1 });
    console.log(JSON.stringify([...seen].sort()));`);
  expect({ stdout, stderr }).toEqual({ stdout: '["","old","older"]', stderr: "" });
});

test("what two hosts do with files as they start is searched", async () => {
  const main = join(newFolder(), "main.mjs");
  fs.writeFileSync(
    main,
    `import { appendFile } from "node:fs/promises";
     await appendFile(process.env.FILE, process.env.NAME);`,
  );
  const { stdout, stderr } = await runScript(`
    import fs from "node:fs";
    import { explore } from "@ec/testkit";
    const [FILE, seen] = [${JSON.stringify(newFile(""))}, new Set()];
    await explore(async (sim) => {
      fs.writeFileSync(FILE, "");
      await Promise.all(["a", "b"].map((NAME) => sim.host(NAME, ${JSON.stringify(main)}, { env: { FILE, NAME } })));
      seen.add(fs.readFileSync(FILE, "utf8"));
    }, { files: true, network: true, runs: 30, seed: 1 });
    console.log([...seen].sort().join());`);
  expect({ stdout, stderr }).toEqual({ stdout: "ab,ba", stderr: "" });
});

describe.runIf(process.platform === "linux")("at the end of a run", () => {
  const openUnder = (folder) =>
    fs.readdirSync("/proc/self/fd").filter((fd) => {
      try {
        return fs.readlinkSync(`/proc/self/fd/${fd}`).startsWith(folder);
      } catch {
        return false;
      }
    });

  test("abandoned descriptors are closed, and others are not", async () => {
    const path = newFile("content");
    const folder = join(path, "..");
    const mine = fs.openSync(path);
    const kept = [];
    await simulate(
      async () => {
        kept.push(await fsp.open(path), await promisify(fs.open)(path), fs.openSync(path), await fsp.opendir(folder));
        const stream = fs.createWriteStream(path, { flags: "a" });
        await new Promise((resolve) => stream.on("open", resolve));
        expect(openUnder(folder)).toHaveLength(6);
      },
      { files },
    );
    expect(openUnder(folder)).toEqual([String(mine)]);
    fs.closeSync(mine);
  });

  test.each(["passes", "fails"])("endless file work ends with a run that %s", async (verdict) => {
    const path = newFile("content");
    let reads = 0;
    const body = async () => {
      const again = () => ++reads && fs.readFile(path, again);
      again();
      void (async () => {
        for (;;) await fsp.readFile(path);
      })().catch(() => {});
      for (const _ of range(3)) await fsp.stat(path);
      if (verdict === "fails") throw new Error(verdict);
      return verdict;
    };
    expect(await simulate(body, { files }).catch(({ message }) => message)).toBe(verdict);
    const readsAtEnd = reads;
    for (const _ of range(20)) await fsp.readFile(path);
    expect([reads, openUnder(path)]).toEqual([readsAtEnd, []]);
  });

  test("a call that waits for another is named", async () => {
    const pipe = join(newFolder(), "pipe");
    execFileSync("mkfifo", [pipe]);
    const error = await failureOf(simulate(() => promisify(fs.open)(pipe, "r"), { files, realPatience: "100ms" }));
    fs.closeSync(fs.openSync(pipe, "w"));
    expect(error.message).toMatch(/^fs\.open has not returned after 1s.*named pipe/);
  });
});

test("a run without the option, and plain code, are left alone meanwhile", async () => {
  const path = newFile("content");
  const read = () => promisify(fs.readFile)(path, "utf8");
  const body = async (sim) => [await sim.real(read), await read()];
  const results = await Promise.all([simulate(body, { files }), simulate(read), read()]);
  expect(results.flat()).toEqual(Array(4).fill("content"));
});
