const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const postToReplicas = require("../replicas.cjs");

const race = "paid twice";

const folder = join(__dirname, "migrations");
const migrations = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith("migration.sql"))
  .sort()
  .map((file) => readFileSync(join(folder, file), "utf8"));
const setup = [...migrations, `insert into "Account" values (1, 100)`].join(";\n");

const body = (db, form) => (sim) =>
  postToReplicas(sim, {
    entry: "src/server.ts",
    options: { cwd: __dirname, env: { DATABASE_URL: db.url, FORM: form }, execArgv: ["--import", "tsx"] },
    path: "/payouts",
    race,
  });

module.exports = { setup, body, race, source: /payouts\.ts:\d+/ };
