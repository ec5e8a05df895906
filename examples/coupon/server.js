// An ordinary service that knows nothing of @ec. With ATOMIC set, it has no race.
import express from "express";
import knex from "knex";

const db = knex({ client: "pg", connection: process.env.DATABASE_URL });

async function checkThenRedeem(code) {
  const coupon = await db("coupon").where({ code }).first();
  if (!coupon || coupon.used) return false;
  await db("coupon").where({ code }).update({ used: true });
  return true;
}

async function redeemAtomically(code) {
  return (await db("coupon").where({ code, used: false }).update({ used: true })) === 1;
}

const redeem = process.env.ATOMIC ? redeemAtomically : checkThenRedeem;

express()
  .post("/redeem/:code", async (request, response) => {
    response.sendStatus((await redeem(request.params.code)) ? 200 : 409);
  })
  .listen(process.env.PORT);
