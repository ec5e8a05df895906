/** A lost update, with `remote` standing for whatever makes the calls of the fake asynchronous. */
async function twoDeposits(remote) {
  let balance = 0;
  const table = remote({
    read: () => balance,
    write(amount) {
      balance = amount;
    },
  });
  const deposit = async (amount) => table.write((await table.read()) + amount);
  await Promise.all([deposit(10), deposit(5)]);
}

// The balance is not checked, so that neither stops at the first lost update.
export const schedules = {
  title: "One schedule of two deposits on a fake table",
  size: 1000,
  floors: {},
  contestants: {
    async "@ec"() {
      const { explore } = await import("@ec/testkit");
      return async (runs) => (await explore((sim) => twoDeposits(sim.wrap), { runs, seed: 1 })).runs;
    },
    async "fast-check"() {
      const fc = await import("fast-check");
      const property = fc.asyncProperty(fc.scheduler(), (scheduler) => {
        // As sim.wrap does: one scheduled step before the call, and one after.
        const remote =
          (method) =>
          async (...args) => {
            await scheduler.schedule(Promise.resolve());
            return scheduler.schedule(Promise.resolve(method(...args)));
          };
        return scheduler.waitFor(twoDeposits(({ read, write }) => ({ read: remote(read), write: remote(write) })));
      });
      return async (numRuns) => (await fc.check(property, { numRuns, seed: 1 })).numRuns;
    },
  },
};
