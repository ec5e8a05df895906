const { once } = require("node:events");
const http = require("node:http");
const axios = require("axios");
const express = require("express");
const supertest = require("supertest");
const undici = require("undici");
const { compare, wait } = require("./index.cjs");

/** Long enough for a slow machine. In a run it is only ever skipped. */
const AMPLE = 20_000;

function answer(request, response) {
  if (request.url === "/silent") return;
  response.write("li");
  setTimeout(() => response.end("ve"), request.url === "/slow" ? 60 : 0);
}

async function serve() {
  const server = http.createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

const clients = {
  fetch: (url, limit) => fetch(url, { signal: AbortSignal.timeout(limit) }).then((reply) => reply.text()),
  axios: (url, timeout) => axios.get(url, { timeout, proxy: false }).then((reply) => reply.data),
  "node:http": (url, timeout) =>
    new Promise((resolve, reject) => {
      const request = http.get(url, { timeout }, (reply) =>
        reply.toArray().then((parts) => resolve(parts.join("")), reject),
      );
      request.on("timeout", () => request.destroy(new Error("timeout"))).on("error", reject);
    }),
};

const tryAll = (get, url) =>
  Promise.all(
    [get(`${url}/`, AMPLE), get(`${url}/slow`, AMPLE), get(`${url}/silent`, 100)].map((reply) =>
      reply.catch((error) => (/timeout/i.test(error.message) ? "timed out" : error.message)),
    ),
  );

module.exports = (test, { before, after }) => {
  let outside;
  // undici shares a pool with `fetch`. A run that begins just as an idle socket of it expires does not wait for the close.
  let unvisited;
  before(async () => {
    [outside, unvisited] = await Promise.all([serve(), serve()]);
  });
  after(() => {
    outside.stop();
    unvisited.stop();
  });

  const expected = ["live", "live", "timed out"];
  const scenarios = {};
  for (const [name, get] of Object.entries(clients)) {
    scenarios[`${name} with a timeout, to a server outside the run`] = {
      play: () => tryAll(get, outside.url),
      expected,
    };
    const play = async () => {
      const { url, stop } = await serve();
      return tryAll(get, url).finally(stop);
    };
    scenarios[`${name} with a timeout, to a server of its own`] = { play, expected };
  }
  scenarios["undici's own timeouts"] = {
    play: () => undici.request(`${unvisited.url}/silent`, { headersTimeout: 100 }).catch((error) => error.code),
    expected: "UND_ERR_HEADERS_TIMEOUT",
  };
  scenarios["supertest on express"] = {
    async play() {
      const app = express().use(express.json());
      app.post("/double", (request, response) => wait(30).then(() => response.json(request.body.n * 2)));
      app.get("/silent", () => {});
      const doubled = await supertest(app).post("/double").send({ n: 21 }).timeout(AMPLE);
      const silent = await supertest(app)
        .get("/silent")
        .timeout(100)
        .catch((error) => error.code);
      return [doubled.body, silent];
    },
    expected: [42, "ECONNABORTED"],
  };
  compare(test, scenarios);
};

Object.assign(module.exports, { clients, serve, tryAll });
