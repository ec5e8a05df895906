// One service for the tests that hosts and processes must both pass.
import { open, readFile } from "node:fs/promises";
import { createServer } from "node:http";

const { UPSTREAM, FILE } = process.env;
const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const ask = (url) =>
  fetch(url).then(
    (reply) => reply.text(),
    (error) => error.cause.code,
  );
let count = 0;

const routes = {
  count: () => ++count,
  peek: () => count,
  now: () => new Date().toISOString(),
  relay: () => ask(`${UPSTREAM}/count`),
  slow: () => wait(100).then(() => ask(`${UPSTREAM}/count`)),
  async add() {
    const seen = Number(await readFile(FILE, "utf8"));
    await using(await open(FILE, "r+"), (file) => file.write(String(seen + 1), 0));
    return seen + 1;
  },
  async save() {
    await using(await open(FILE, "w"), async (file) => {
      await file.write(await ask(`${UPSTREAM}/count`));
      await file.write(await ask(`${UPSTREAM}/count`));
    });
    return "saved";
  },
};

function using(file, work) {
  return work(file).finally(() => file.close());
}

createServer(async (request, reply) => reply.end(String(await routes[request.url.slice(1)]()))).listen(
  process.env.PORT,
);
