import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startPostgres, startProxy, startRedis } from "@ec/test-servers";
import Redis from "ioredis";
import pg from "pg";
import { afterAll, expect, onTestFinished } from "vitest";
import { violationsIn } from "./checker.js";
import { Child } from "./child.js";
import { now, read } from "./history.js";

export { now, sleep };

export const DRIVERS = ["pg", "ioredis", "node-redis"];
/** For faults in which the connection plays no part. */
export const STORES = ["pg", "ioredis"];
/** A lease that no test outlasts, so that whatever waits for it fails. */
export const LONG = "5min";

const BANK = `create table account as select id, 0 balance from generate_series(0, 9) id;
  create table deposit (account int, task text)`;

let shared;
afterAll(async () => (await shared)?.close());

export function closedWithTest(server) {
  onTestFinished(() => server.close());
  return server;
}

/** Gives what `condition` does, once that is truthy. */
export async function until(condition, timeout = 20_000) {
  for (const deadline = now() + timeout; now() < deadline; await sleep(20)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`waited ${timeout} ms in vain for ${condition}`);
}

export async function sql(url, text) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

export function redis(url, ...words) {
  const client = new Redis(url);
  return client.call(...words).finally(() => client.disconnect());
}

/**
 * An empty store, and processes on it with the given options. When the test ends, their history is checked, and none may
 * have crashed or printed a warning.
 */
export async function stageOn(driver, options = {}, ownServer = undefined) {
  if (driver === "pg" && !ownServer) shared ??= startPostgres();
  const server = ownServer ?? (driver === "pg" ? await shared : closedWithTest(await startRedis()));
  const url = driver === "pg" ? await server.createDatabase() : server.url;
  if (driver === "pg") await sql(url, BANK);
  const folder = mkdtempSync(join(tmpdir(), "ec-faults-"));
  const file = join(folder, "history");
  writeFileSync(file, "");
  const children = [];

  onTestFinished(async () => {
    await Promise.all(children.map((child) => child.kill()));
    const history = read(file);
    rmSync(folder, { recursive: true });
    expect(children.map(({ stderr }) => stderr).join("")).toBe("");
    expect(violationsIn(history)).toEqual([]);
  });

  const stage = {
    server,
    url,
    proxy: async () => closedWithTest(await startProxy(url)),

    /** A process that has not connected yet. */
    async spawn(settings = {}) {
      const child = new Child({ file, driver, url, ...settings, options: { ...options, ...settings.options } });
      children.push(child);
      await child.ready;
      return child;
    },
    async join(settings) {
      const child = await stage.spawn(settings);
      await child.call("connect");
      return child;
    },
    joinAll: (count, settings) => Promise.all(Array.from({ length: count }, () => stage.join(settings))),

    events(type, fields = {}) {
      const wanted = Object.entries({ type, ...fields });
      return read(file).filter((event) => wanted.every(([name, value]) => event[name] === value));
    },
    event: (type, fields) =>
      until(() => stage.events(type, fields)[0]).catch(() => {
        throw new Error(`no ${type} of ${JSON.stringify(fields)} after ${JSON.stringify(read(file).slice(-6))}`);
      }),

    /** Has `child` start a task that lasts until its `release`. */
    async hold(child, spec) {
      const task = await child.call("submit", spec);
      await stage.event("gate", { task });
      return task;
    },
    /** Has `child` submit a short task, and waits until the store has it in the queue. */
    async queue(child, spec) {
      const task = await child.call("submit", { millis: 1, ...spec });
      const isQueued = ({ waiting }) => waiting.some((name) => name.endsWith(`:${child.pid}`));
      await until(async () => (await child.call("inspect")).some(isQueued));
      return task;
    },
    /** Gives the outcome of a short task. */
    run: async (child, spec) => stage.event("outcome", { task: await child.call("submit", { millis: 1, ...spec }) }),

    /** Waits until each of `members` has ended `count` more tasks well. */
    async progress(members, count = 10) {
      const since = now();
      await until(() => {
        const done = stage.events("outcome", { ok: true }).filter(({ at }) => at > since);
        return members.every((child) => done.filter(({ pid }) => pid === child.pid).length >= count);
      });
    },

    /** No update is lost, a confirmed deposit is there once, and a refused one is not. */
    async checkDeposits() {
      const tasks = (await sql(url, "select task from deposit")).map(({ task }) => task);
      const made = new Set(tasks);
      const outcomes = stage.events("outcome", { method: "transaction" });
      expect(outcomes.some(({ ok }) => ok)).toBe(true);
      expect(
        outcomes.filter(({ task, ok, error }) => error !== "OutcomeUnknownError" && made.has(task) !== ok),
      ).toEqual([]);
      expect(made.size).toBe(tasks.length);
      expect(await sql(url, "select sum(balance)::int from account")).toEqual([{ sum: tasks.length }]);
    },

    /** What the store has of members, tickets and rates. */
    async leftovers() {
      if (driver !== "pg") {
        return (await redis(url, "keys", "*")).filter((key) => !["ec:meta", "ec:schedules"].includes(key));
      }
      const tables = ["member", "ticket", "start", "price", "charge", "window", "key"].map(
        (name) => `select '${name}' kind from ec.cluster_${name}`,
      );
      return (await sql(url, tables.join(" union all "))).map(({ kind }) => kind);
    },
  };
  return stage;
}

export function tellAll(children, command, argument) {
  return Promise.all(children.map((child) => child.call(command, argument)));
}

/** Callers for `load`, which contend for a few keys in each kind of lane. */
export function mixedLoad(driver) {
  const specs = [{ keys: 3 }, { lane: "fifo", laneOptions: { order: "fifo" } }, { lane: "two", places: 2 }];
  if (driver === "pg") specs.push({ lane: "account", keys: 2, method: "transaction" });
  return [...specs, ...specs];
}

/** For the proxy's `hold`: whether a request is this call of the protocol. */
export function isCall(name) {
  const pattern = new RegExp(
    `cluster_(${name === "step" ? "step|pass" : name})\\(|\r\n${name.replace("_", "")}\r\n`,
    "i",
  );
  return (bytes) => pattern.test(bytes.toString());
}
