import bcrypt from "bcrypt";
import { pool } from "../pool.js";

const { COLLECTOR_PORT, FORM } = process.env;

const exists = async (name) => (await pool.query("select from users where name = $1", [name])).rowCount > 0;

async function signUpRacily(name, password) {
  if (await exists(name)) return false;
  const hash = await hashOf(password);
  await pool.query("insert into users values ($1, $2) on conflict (name) do update set hash = $2", [name, hash]);
  return true;
}

async function signUp(name, password) {
  if (await exists(name)) return false;
  const hash = await hashOf(password);
  const { rowCount } = await pool.query("insert into users values ($1, $2) on conflict do nothing", [name, hash]);
  return rowCount > 0;
}

// The addon calls back with no async context, and the request that follows must still be the run's.
function hashOf(password) {
  return new Promise((resolve, reject) => {
    bcrypt.hash(password, 8, (error, hash) => (error ? reject(error) : resolve(audit().then(() => hash))));
  });
}

async function audit() {
  if (!COLLECTOR_PORT) return;
  await fetch(`http://127.0.0.1:${COLLECTOR_PORT}/audit`).catch((error) => console.log(`audit: ${error.cause?.code}`));
}

export default async function users(app) {
  app.post("/users/:name", async ({ params }, reply) => {
    const isNew = await (FORM === "racy" ? signUpRacily : signUp)(params.name, "a long password");
    return reply.code(isNew ? 201 : 409).send();
  });
}
