const assert = require("node:assert");
const { simulate } = require("@ec/testkit");

const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const turns = async (count) => {
  for (let left = count; left > 0; left--) await wait(1);
};

/** Ways for a run to end while the scenario is still under way. */
const ENDINGS = [() => {}, () => turns(1), () => turns(3), () => wait(50)];

/**
 * Each scenario must give its `expected` verdict in real time and in a run, and again in both after runs that were cut
 * short. `tidy` stands for the runner's `afterEach`.
 */
function compare(test, scenarios, tidy = () => {}) {
  for (const [name, { play, expected, needsRegister }] of Object.entries(scenarios)) {
    if (needsRegister && !process.env.EC_REGISTER) continue;
    const check = async (where, run) => {
      const verdict = await run(play);
      await tidy();
      // As JSON, since Jest's realm has arrays of its own.
      assert.equal(JSON.stringify(verdict), JSON.stringify(expected), `${where}: ${JSON.stringify(verdict)}`);
    };
    test(name, async () => {
      await check("in the first run", (body) => simulate(() => body()));
      await check("in real time", (body) => body());
      for (const [index, ending] of ENDINGS.entries()) {
        const cutShort = async () => {
          play().catch(() => {});
          await ending();
          if (index % 2) throw new Error("cut short");
        };
        await simulate(cutShort).catch((error) => assert.match(error.message, /^cut short/));
        await tidy();
        await check(`in a run after ending ${index}`, (body) => simulate(() => body()));
      }
      await check("in real time afterwards", (body) => body());
    });
  }
}

module.exports = { compare, wait };
