// Charges an order, and tries again when the connection fails, although the first try may have committed.
import express from "express";
import pg from "pg";

const insert = process.env.FIXED
  ? "insert into charge (order_id, idempotency_key) values ($1, $1) on conflict do nothing"
  : "insert into charge (order_id) values ($1)";

async function charge(order) {
  const client = new pg.Client(process.env.DATABASE_URL).on("error", () => {});
  try {
    await client.connect();
    await client.query("begin");
    await client.query(insert, [order]);
    await client.query("commit");
  } finally {
    await client.end();
  }
}

express()
  .post("/charge/:order", async (request, response) => {
    await charge(request.params.order).catch(() => charge(request.params.order));
    response.sendStatus(200);
  })
  .listen(process.env.PORT, "127.0.0.1");
