// Redeems a coupon once, as long as there is one replica: its lock is in memory.
import express from "express";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
let queue = Promise.resolve();

function withLock(work) {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

async function redeem(code) {
  const { rows } = await pool.query("select used from coupon where code = $1", [code]);
  if (rows[0].used) return false;
  const guard = process.env.FIXED ? " and not used" : "";
  const { rowCount } = await pool.query(`update coupon set used = true where code = $1${guard}`, [code]);
  return rowCount === 1;
}

express()
  .post("/redeem/:code", async (request, response) => {
    response.sendStatus((await withLock(() => redeem(request.params.code))) ? 200 : 409);
  })
  .listen(process.env.PORT, "127.0.0.1");
