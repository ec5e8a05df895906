export default {
  roots: ["test/jest"],
  testMatch: ["**/*.test.cjs"],
  setupFiles: process.env.EC_REGISTER ? ["@ec/testkit/register"] : [],
  // race.ts, and the packages that come only as ES modules.
  transform: { "\\.ts$|(cookie|rettime|until-async|deferred-promise)/.*\\.m?js$": "./jest-transform.cjs" },
  transformIgnorePatterns: [],
  testTimeout: 120_000,
};
