const assert = require("node:assert");
const { once } = require("node:events");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const net = require("node:net");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { simulate } = require("@ec/testkit");
const napiBcrypt = require("@node-rs/bcrypt");
const bcrypt = require("bcrypt");
const sharp = require("sharp");
const { wait } = require("./index.cjs");

const network = true;
const picture = () => sharp({ create: { width: 200, height: 200, channels: 3, background: "red" } }).png();

const CALLS = {
  "bcrypt, by callback": (done) => bcrypt.hash("secret", 6, done),
  "bcrypt, by promise": (done) => bcrypt.hash("secret", 6).then(done),
  "@node-rs/bcrypt": (done) => napiBcrypt.hash("secret", { cost: 6 }).then(done),
  "sharp, by callback": (done) => picture().toBuffer(done),
};

const FOLLOW_UPS = [
  (next) => next(),
  (next) => process.nextTick(() => Promise.resolve().then(next)),
  (next) => queueMicrotask(next),
  (next) => setImmediate(next),
  async (next) => {
    await null;
    await null;
    next();
  },
];

async function warningsOf(work) {
  const [{ warn }, warnings] = [console, []];
  console.warn = (text) => warnings.push(text);
  await work().finally(() => Object.assign(console, { warn }));
  return warnings.join("\n");
}

module.exports = (test) => {
  for (const [name, call] of Object.entries(CALLS)) {
    test(`the clock waits for ${name}, and what follows is still in its host`, async () => {
      for (const followUp of FOLLOW_UPS) {
        let seen;
        const body = async (sim) => {
          const look = () => {
            seen = `${process.env.WHO} at ${sim.elapsed().toMillis()} in ${new Date().getUTCFullYear()}`;
          };
          await sim.host("api", () => void call(() => followUp(look)), { env: { WHO: "api" } });
          await sim.sleep("1s");
        };
        await simulate(body, { network });
        assert.equal(seen, "api at 0 in 2000", String(followUp));
      }
    });

    test(`in a plain body ${name} beats a timeout, and an error after it fails the run`, async () => {
      const race = () => Promise.race([new Promise(call).then(() => "done"), wait(1).then(() => "timed out")]);
      assert.equal(await simulate(race), "done");
      const failing = async (sim) => {
        call(() => assert.fail("after the call"));
        await sim.sleep("1s");
      };
      await assert.rejects(simulate(failing), /after the call/);
      assert.notEqual(new Date().getUTCFullYear(), 2000);
    });
  }

  test("code after a hash that outlasts the body and realPatience reaches no real socket", async () => {
    let connections = 0;
    const real = net.createServer((socket) => socket.destroy(void connections++)).listen(0, "127.0.0.1");
    await once(real, "listening");
    const { port } = real.address();
    let year;
    const tell = () => {
      year = new Date().getUTCFullYear();
      net.connect(port, "127.0.0.1").on("error", () => {});
    };
    const salt = bcrypt.genSaltSync(12);
    await simulate(() => void bcrypt.hash("secret", salt, tell), { network, realPatience: 100 });
    await wait(50);
    real.close();
    assert.deepEqual([year, connections], [2000, 0]);
  });

  test("a thread-safe function is not taken for a call, and a run that hears from one is told so", async () => {
    const db = new (require("libsql/promise"))(":memory:");
    const body = async (sim) => {
      const query = db.exec("select 1");
      await sim.real(() => query);
      await sim.sleep("1h");
    };
    assert.match(await warningsOf(() => simulate(body)), /called back from a thread of its own \("neon/);
    assert.equal(await warningsOf(() => simulate((sim) => sim.real(() => db.exec("select 1")))), "");
    db.close();
  });

  test("two hosts that use one file through libsql are warned of", async () => {
    const folder = mkdtempSync(join(tmpdir(), "ec-libsql-"));
    const main = join(folder, "main.cjs");
    const libsql = JSON.stringify(require.resolve("libsql"));
    writeFileSync(main, `new (require(${libsql}))(process.env.FILE).exec("create table if not exists coupon (used)");`);
    const using = (FILE) => async (sim) => {
      for (const name of ["a", "b"]) await sim.host(name, main, { env: { FILE } });
    };
    const shared = await warningsOf(() => simulate(using(join(folder, "shop.db")), { network }));
    const inMemory = await warningsOf(() => simulate(using(":memory:"), { network }));
    rmSync(folder, { recursive: true });
    assert.match(shared, /Hosts "a" and "b" share a SQLite file/);
    assert.equal(inMemory, "");
  });

  test("a program's own AsyncResource is not taken for a call", async () => {
    const { AsyncResource } = require("node:async_hooks");
    const body = async (sim) => {
      for (const name of ["MyAsyncWorker", "generic"]) new AsyncResource(name).asyncId();
      await sim.sleep("1h");
    };
    assert.equal(await warningsOf(() => simulate(body, { realPatience: 10 })), "");
  });
};
