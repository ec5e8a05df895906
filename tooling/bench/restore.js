// What it costs to bring a large Postgres schema back to the state that setup left.
const TABLES = Array.from({ length: 100 }, (_, index) => `t${index}`);
const RUNS = 40;

// Each table points to the first, as most point to the users in a real schema. Every other one has rows.
const create = (name) => `create table ${name} (id serial primary key, owner int references t0, label text unique);`;
const fill = (name) => `insert into ${name} (label) select 'row ' || n from generate_series(1, 20) n;`;
const rows = TABLES.filter((_, index) => index % 2 === 0)
  .map(fill)
  .join("");
const CHANGE = "update t0 set label = 'changed' where id = 1; insert into t1 (owner) values (1)";

async function millisOf(runOn) {
  const [{ postgres }, { default: pg }] = await Promise.all([import("@ec/testkit/postgres"), import("pg")]);
  const db = await postgres({ setup: TABLES.map(create).join("") + rows });
  async function query(sql) {
    const client = new pg.Client(db.url);
    await client.connect();
    await client.query(sql).finally(() => client.end());
  }
  try {
    for (let run = 0; run < 5; run++) await runOn(db, query);
    const start = performance.now();
    for (let run = 0; run < RUNS; run++) await runOn(db, query);
    return (performance.now() - start) / RUNS;
  } finally {
    await db.close();
  }
}

export const restoreProbes = {
  postgresRestore: {
    title: "A run that changes two of a hundred Postgres tables, with its restore",
    unit: "ms",
    contestants: {
      async "@ec"() {
        const { simulate } = await import("@ec/testkit");
        return millisOf((db, query) => simulate(() => query(CHANGE), { services: [db] }));
      },
      "truncating and refilling every table": () =>
        millisOf((_, query) => query(`truncate ${TABLES} restart identity; ${rows} ${CHANGE}`)),
    },
  },
};
