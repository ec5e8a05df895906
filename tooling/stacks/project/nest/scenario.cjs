const { join } = require("node:path");
const { DataSource } = require("typeorm");
const postToReplicas = require("../replicas.cjs");
const { Seat } = require("./dist/seat.entity.js");

const race = "booked twice";

async function setup(url) {
  const source = await new DataSource({ type: "postgres", url, entities: [Seat], synchronize: true }).initialize();
  await source.manager.insert(Seat, { id: "7A" });
  await source.destroy();
}

const body = (db, form) => (sim) =>
  postToReplicas(sim, {
    entry: join(__dirname, "dist/main.js"),
    options: { env: { DATABASE_URL: db.url, FORM: form }, execArgv: ["--enable-source-maps"] },
    path: "/seats/7A",
    race,
  });

module.exports = { setup, body, race, source: /seats\.service\.ts:\d+/ };
