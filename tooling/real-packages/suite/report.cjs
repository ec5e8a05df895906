const assert = require("node:assert");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

const FILE = join(__dirname, "race.ts");
const lineOf = (mark) =>
  readFileSync(FILE, "utf8")
    .split("\n")
    .findIndex((line) => line.endsWith(`// ${mark}`)) + 1;

module.exports = (test, { CHECK, INSERT, findRace }) => {
  for (const way of ["inject", "fetch"]) {
    test(`the report of a race in a fastify handler, through ${way}`, async () => {
      const error = await findRace(way);
      const lines = error.message.split("\n");
      assert.match(error.message, /there are 2 accounts/);
      assert.deepEqual(
        lines.filter(({ length }) => length > 120),
        [],
      );
      assert.match(error.message, /\n {2}call 1 +\| call 2\n/);
      assert.doesNotMatch(error.message, /setImmediate|setTimeout|does not repeat/);

      const [check, insert] = [lineOf("the check"), lineOf("the insert")];
      const sites = error.trace.filter(({ label }) => label.startsWith("db.query(")).map(({ site }) => site);
      assert.deepEqual(
        sites,
        [check, check, insert, insert].map((line) => `${FILE}:${line}`),
      );
      assert.ok(error.message.includes(`race.ts:${insert}`));

      const page = error.toHTML().replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
      const rows = page.split("\n").filter((row) => row.includes("<td data-column"));
      const columnsOf = (text) =>
        rows.filter((row) => row.includes(text)).map((row) => Number(row.includes('data-column="1"')));
      assert.deepEqual(
        [CHECK, INSERT].map((sql) => columnsOf(sql).sort()),
        [
          [0, 1],
          [0, 1],
        ],
      );
      assert.equal(rows.length, 8);
    });
  }
};
