// Before Node 24, Jest cannot require the packages that come only as ES modules.
const needsTransform = Number.parseInt(process.versions.node, 10) < 24;
const ES_MODULES = "(cookie|rettime|until-async|deferred-promise)/.*\\.m?js$";

export default {
  roots: ["test/jest"],
  testMatch: ["**/*.test.cjs"],
  setupFiles: process.env.EC_REGISTER ? ["@ec/testkit/register"] : [],
  transform: { [needsTransform ? `\\.ts$|${ES_MODULES}` : "\\.ts$"]: "./jest-transform.cjs" },
  transformIgnorePatterns: [],
  testTimeout: 120_000,
};
