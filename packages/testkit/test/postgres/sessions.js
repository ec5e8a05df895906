// What the tests of Postgres share: connections, and plain databases to compare a run with.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { explore } from "@ec/testkit";
import pg from "pg";
import { vi } from "vitest";

export const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
export const fixture = (name) => readFileSync(new URL(`../fixtures/postgres/${name}.sql`, import.meta.url), "utf8");

export async function connect(connectionString, options = {}) {
  const client = new pg.Client({ connectionString, ...options }).on("error", () => {});
  await client.connect();
  return client;
}

/** All that a client can tell of an answer, but for oids and process ids. */
export function outcomeOf(query) {
  return query.then(
    (results) =>
      [results].flat().map(({ command, rowCount, rows, fields }) => ({
        command,
        rowCount,
        rows,
        types: fields.map(({ dataTypeID }) => (dataTypeID < 16384 ? dataTypeID : "own")),
      })),
    ({ code, message, position, hint, routine, constraint, where }) => {
      return { code, message, position, hint, routine, constraint, where };
    },
  );
}

/** Runs `statements` in turn on one connection. Each gives the values of its last result, or its error's code. */
export async function values(url, ...statements) {
  const client = await connect(url);
  const results = [];
  for (const statement of statements) {
    const outcome = await outcomeOf(client.query(statement));
    results.push(outcome.code ?? outcome.at(-1).rows.flatMap(Object.values));
  }
  await client.end();
  return results;
}

/** A database on the server at `url` that the testkit has never touched. */
export async function plainDatabase(url, setup) {
  const name = `ec_plain_${randomBytes(6).toString("hex")}`;
  await values(url, `create database ${name} template template0`);
  const own = Object.assign(new URL(url), { pathname: name }).href;
  const client = await connect(own);
  await client.query(setup).finally(() => client.end());
  return { url: own, close: () => values(url, `drop database ${name} with (force)`) };
}

/** The result of one run of `body`, and its warnings about Postgres. */
export async function inRun(db, body, options = {}) {
  const silence = vi.spyOn(console, "warn").mockImplementation(() => {});
  let result;
  const run = async (sim) => {
    result = await body(sim);
  };
  const { warnings } = await explore(run, { services: [db], runs: 1, ...options }).finally(() => silence.mockRestore());
  return { result, warnings: warnings.filter((text) => text.includes("Postgres")) };
}
