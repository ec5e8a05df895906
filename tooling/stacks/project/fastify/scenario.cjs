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

// A hash always ends before the other request's next step, and the search says that it cannot vary this.
const warning = /^Real work decided an order that the search cannot vary: an addon's call\./;

module.exports = { setup, body, race, source: /users\.js:\d+/, warning };
