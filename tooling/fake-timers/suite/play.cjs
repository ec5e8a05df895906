const { block, microtasks, realTurn } = require("./real-time.cjs");

const OWN_STEPS = ["start", "reinstall", "dawdle"];

const canPlay = (fake, script) => script.every(([call]) => call in fake || OWN_STEPS.includes(call));

function stateOf({ value: outcome }) {
  if (outcome === undefined) return "pending";
  if (outcome.ok) return `gave ${outcome.value}`;
  return `failed with ${outcome.error.name === "Error" ? outcome.error.message : outcome.error.name}`;
}

/** Runs a scenario through a script under fake timers, and returns all that a test could have seen. */
async function play(api, fake, scenario, script) {
  const lines = [];
  const watched = [];
  let origin;
  const log = (event) => void lines.push(fake.now ? `${event} at ${fake.now() - origin}` : event);
  const look = (moment) => log(`${moment}: ${fake.count?.() ?? "some"} timers, [${watched.map(stateOf).join(", ")}]`);

  function watch(future) {
    watched.push(future);
    // Else a failure would be reported as unobserved.
    future.catch(() => {});
  }

  const calls = {
    ...fake,
    start: () => scenario(api, { log, watch }),
    reinstall() {
      fake.uninstall();
      fake.install();
    },
    dawdle(millis) {
      block(millis);
      return realTurn();
    },
  };

  fake.install();
  try {
    origin = fake.now?.();
    for (const [call, argument] of [["start"], ...script]) {
      const step = `${call}(${argument ?? ""})`;
      const result = calls[call](argument);
      // Jest's promises are of another realm, so instanceof would miss them.
      if (typeof result?.then === "function") await result;
      look(`after ${step}`);
      // Tests often advance in the same breath as they start the work.
      if (call === "start") continue;
      await microtasks();
      look(`after ${step} and microtasks`);
    }
    return [...lines];
  } finally {
    fake.clear();
    await fake.uninstall();
  }
}

module.exports = { canPlay, play };
