import { lookup } from "node:dns/promises";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { failureOf } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";
import { get, program } from "./programs/processes/support.js";

const inRun = (body) => simulate(body, { network: true });
const serving = (text, port) => () => http.createServer((_, reply) => reply.end(text)).listen(port ?? process.env.PORT);
const relay = `serve(({ url }) => url === "/" ? process.env.NAME : fetch(url.slice(1)).then((reply) => reply.text(), (error) => error.cause.code), 3000);`;

test("a name reaches the ports of its host, and the ports of the web reach its first", () =>
  inRun(async (sim) => {
    await sim.host("api.payments.test", () => [serving("first", 8080)(), serving("second", 9090)()]);
    await sim.host("other", serving("other", 7070));
    const urls = [
      "http://api.payments.test:9090",
      "http://API.payments.test.",
      "https://api.payments.test",
      "http://other:8080",
    ];
    expect(await Promise.all(urls.map(get))).toEqual(["second", "first", "first", "ECONNREFUSED"]);
    expect(await get(`http://${(await lookup("other")).address}`)).toBe("other");
  }));

test("TLS is left out only on the ports of the web, and only to a plain server", () =>
  inRun(async (sim) => {
    const pem = readFileSync(new URL("./fixtures/localhost.pem", import.meta.url));
    await sim.host("plain", serving("plain", 8080));
    await sim.host("secure", () => https.createServer({ key: pem, cert: pem }).listen(8443));
    expect([await get("https://plain:8080"), await get("https://secure")]).toEqual([
      expect.stringMatching(/SSL|ECONNRESET/),
      "DEPTH_ZERO_SELF_SIGNED_CERT",
    ]);
  }));

test("two processes on one port both work, and each reaches its own listener first", () =>
  inRun(async (sim) => {
    const main = program(relay);
    await sim.host("api.payments.test", serving("paid"));
    const [a, b] = [
      await sim.spawn("a", main, { env: { NAME: "a" } }),
      await sim.spawn("b", main, { env: { NAME: "b" } }),
    ];
    const urls = [
      a.url,
      b.url,
      `${b.url}/http://localhost:3000`,
      `${b.url}/${a.url}`,
      `${a.url}/https://api.payments.test`,
    ];
    expect(await Promise.all(urls.map(get))).toEqual(["a", "b", "b", "a", "paid"]);
    a.crash();
    expect([await get("http://a:3000"), await get("http://localhost:3000")]).toEqual(["ECONNREFUSED", "b"]);
  }));

test("localhost fails the run where several others listen, and hosts still share their ports", async () => {
  const both = async (sim) => {
    for (const name of ["a", "b"]) await sim.spawn(name, program(relay));
    await get("http://localhost:3000");
  };
  expect((await failureOf(inRun(both))).message).toMatch(/localhost:3000, where a and b each listen/);
  const clash = (sim) => Promise.all(["a", "b"].map((name) => sim.host(name, serving("", 3000))));
  expect((await failureOf(inRun(clash))).code).toBe("EADDRINUSE");
});

test.each([
  ["http://localhost:4000", /nothing in the run listens there.*outside the run.*pass it in services/s],
  ["http://localhost:5432", /postgres\(\{ aliases: \["localhost:5432"\] \}\)/],
  ["http://cache.test:6379", /outside the run.*redis\(\{ aliases: \["cache.test:6379"\] \}\)/],
  ["http://localhost:3306", /MySQL, which is not supported/],
  ["http://mongo.test:27017", /MongoDB, which is not supported/],
])("a failure at %s says what to do", async (url, message) => {
  expect((await failureOf(inRun(() => fetch(url)))).message).toMatch(message);
});
