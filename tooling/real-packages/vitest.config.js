import shared from "@ec/vitest-config";

export default {
  test: {
    ...shared.test,
    include: ["test/vitest/*.test.js"],
    setupFiles: process.env.EC_REGISTER ? ["@ec/testkit/register"] : [],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
