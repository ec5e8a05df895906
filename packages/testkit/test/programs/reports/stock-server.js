// Sells the last item with a race, in the middle of much other work on keys that both requests use.
import express from "express";
import Redis from "ioredis";
import { createClient } from "redis";

const { REDIS_URL: url, DRIVER } = process.env;
const client = DRIVER === "ioredis" ? new Redis(url) : await createClient({ url }).connect();
await client.set("stock:7", "1");

async function chores(user) {
  for (let n = 0; n < 14; n++) {
    await client.get(`session:${user}`);
    await client.set(`session:${user}`, `page ${n}; of ${user}`);
    await client.incr("hits");
    await client.get("settings");
  }
}

express()
  .post("/buy/:user", async ({ params: { user } }, response) => {
    await chores(user);
    const stock = Number(await client.get("stock:7")); // check
    await chores(user);
    if (stock > 0) await client.set("stock:7", String(stock - 1)); // act
    await chores(user);
    response.sendStatus(stock > 0 ? 200 : 409);
  })
  .listen(process.env.PORT, "127.0.0.1");
