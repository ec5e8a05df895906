const { execFile } = require("node:child_process");
const crypto = require("node:crypto");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pipeline } = require("node:stream/promises");
const { promisify } = require("node:util");
const zlib = require("node:zlib");
const { compare, wait } = require("./index.cjs");

/** With a heartbeat and a timeout, so that a clock which does not wait shows. */
const guarded = (work) => async () => {
  let timer;
  const heartbeat = setInterval(() => {}, 1000);
  const limit = new Promise((resolve) => {
    timer = setTimeout(resolve, 30_000, "timed out");
  });
  return Promise.race([work(), limit]).finally(() => [heartbeat, timer].map((each) => clearTimeout(each)));
};

const TEXT = "all work and no play ".repeat(20_000);

module.exports = (test, { before, after }, { PGlite }) => {
  let db;
  let folder;
  before(async () => {
    folder = fs.mkdtempSync(join(tmpdir(), "ec-work-"));
    db = new PGlite();
    await db.exec("create table seen (n int)");
  });
  after(async () => {
    await db.close();
    fs.rmSync(folder, { recursive: true });
  });

  const plays = {
    "fs, by promise, callback and stream, through gzip": async () => {
      const file = join(await fs.promises.mkdtemp(join(folder, "run-")), "text");
      await promisify(fs.writeFile)(file, TEXT);
      await pipeline(fs.createReadStream(file), zlib.createGzip(), fs.createWriteStream(`${file}.gz`));
      const missing = await fs.promises.stat(`${file}.zip`).catch((error) => error.code);
      return (
        missing === "ENOENT" && String(await promisify(zlib.gunzip)(await fs.promises.readFile(`${file}.gz`))) === TEXT
      );
    },
    "crypto, synchronous and not": async () => {
      const [salt, options] = [await promisify(crypto.randomBytes)(16), { N: 1024 }];
      const isSame = crypto
        .scryptSync("secret", salt, 32, options)
        .equals(await promisify(crypto.scrypt)("secret", salt, 32, options));
      const key = await crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-256" }, false, ["sign", "verify"]);
      await promisify(crypto.generateKeyPair)("ed25519");
      return isSame && crypto.subtle.verify("HMAC", key, await crypto.subtle.sign("HMAC", key, salt), salt);
    },
    "zlib, with brotli and a corrupt input": async () => {
      const code = await promisify(zlib.inflate)(Buffer.from("not deflated")).catch((error) => error.code);
      return (
        code === "Z_DATA_ERROR" &&
        String(await promisify(zlib.brotliDecompress)(await promisify(zlib.brotliCompress)("text"))) === "text"
      );
    },
    "a child process": async () => (await promisify(execFile)(process.execPath, ["-p", "6 * 7"])).stdout.includes("42"),
    "PGlite, made once for all runs": async () => {
      await wait(1);
      const count = await db.transaction(async (tx) => {
        await tx.exec("delete from seen");
        await Promise.all([1, 2, 3].map((n) => tx.query("insert into seen values ($1)", [n])));
        return (await tx.query("select count(*)::int as count from seen")).rows[0].count;
      });
      return count === 3;
    },
  };
  compare(
    test,
    Object.fromEntries(Object.entries(plays).map(([name, play]) => [name, { play: guarded(play), expected: true }])),
  );
};
