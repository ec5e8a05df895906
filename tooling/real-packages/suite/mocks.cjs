const assert = require("node:assert");
const { simulate } = require("@ec/testkit");
const { clients, serve, tryAll } = require("./http.cjs");
const { compare } = require("./index.cjs");

/** Nothing listens here, should a mock let a request through. */
const URL = "http://127.0.0.1:2";
const expected = ["live", "live", "timed out"];

const forEachClient = (mock, around, extra) =>
  Object.fromEntries(
    Object.entries(clients).map(([name, get]) => [
      `${name} with a timeout, on ${mock}`,
      { play: () => around(() => tryAll(get, URL)), expected, ...extra },
    ]),
  );

exports.nock = (test, { after }) => {
  const nock = require("nock");
  test("a request that nock lets through is waited for to its end, and no longer", async () => {
    const { url, stop } = await serve();
    const body = async (sim) => [await clients.axios(`${url}/slow`, 20_000), await sim.sleep("1h")];
    assert.equal((await simulate(body, { realPatience: "1h" }).finally(stop))[0], "live");
  });
  after(() => nock.restore());
  const around = (play) => {
    nock(URL)
      .get("/")
      .reply(200, "live")
      .get("/slow")
      .delay(60)
      .reply(200, "live")
      .get("/silent")
      .delay(1500)
      .reply(200);
    return play();
  };
  // nock saves the timer functions at import.
  compare(test, forEachClient("nock", around, { needsRegister: true }), () => nock.cleanAll());
  const play = () => nock(URL).get("/").reply(200, "live") && clients.axios(URL, 20_000);
  compare(test, { "nock with no delay": { play, expected: "live" } }, () => nock.cleanAll());
};

exports.msw = (test, { before, after }, { delay, HttpResponse, http }, { setupServer }) => {
  const reply = (path, millis) => http.get(URL + path, () => delay(millis).then(() => HttpResponse.text("live")));
  const server = setupServer(reply("/", 0), reply("/slow", 60), reply("/silent", 1500));
  before(() => server.listen({ onUnhandledRequest: "error" }));
  after(() => server.close());
  compare(
    test,
    forEachClient("msw", (play) => play()),
  );
};
