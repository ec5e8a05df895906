// A check-then-insert race in a fastify handler. The types shift the compiled lines away from these.
import assert from "node:assert";
import { type ExploreError, explore, type Simulation } from "@ec/testkit";
import Fastify from "fastify";

interface Database {
  query(sql: string, values: string[]): Promise<{ rows: string[] }>;
}

export const CHECK =
  'select "id", "email", "created_at" from "accounts" where lower("email") = lower($1) and "deleted_at" is null limit 1';
export const INSERT = 'insert into "accounts" ("email", "created_at") values ($1, now()) returning "id"';

function createApp(db: Database) {
  return Fastify().post<{ Body: { email: string } }>("/signup", async (request, reply) => {
    const { rows } = await db.query(CHECK, [request.body.email]); // the check
    if (rows.length > 0) return reply.code(409).send();
    await db.query(INSERT, [request.body.email]); // the insert
    return reply.code(201).send();
  });
}

/** Two requests sign one address up, through `inject` or over real sockets. */
export function findRace(way: "inject" | "fetch"): Promise<ExploreError> {
  const body = async (sim: Simulation): Promise<void> => {
    const emails: string[] = [];
    const query = (sql: string, [email = ""]: string[]) => {
      if (sql === INSERT) emails.push(email);
      return { rows: sql === CHECK ? emails.filter((each) => each === email) : [] };
    };
    const app = createApp(sim.wrap({ query }, { name: "db" }));
    const payload = { email: "ada@example.com" };
    const url = way === "fetch" ? await app.listen({ host: "127.0.0.1", port: 0 }) : "";
    const init = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(payload) };
    const signUp = () => (url ? fetch(`${url}/signup`, init) : app.inject({ method: "POST", url: "/signup", payload }));
    await Promise.all([signUp(), signUp()]);
    assert(emails.length === 1, `there are ${emails.length} accounts`);
  };
  return explore(body, { seed: "docs", runs: 50 }).then(
    () => assert.fail("no race was found"),
    (error) => error,
  );
}
