const { join } = require("node:path");
const postToReplicas = require("../replicas.cjs");

const race = "signed up twice";
const setup = "create table users (name text primary key, hash text not null)";

const body = (db, form) => (sim) =>
  postToReplicas(sim, {
    entry: join(__dirname, "server.js"),
    options: { env: { DATABASE_URL: db.url, FORM: form } },
    path: "/users/ada",
    race,
  });

module.exports = { setup, body, race, source: /users\.js:\d+/ };
