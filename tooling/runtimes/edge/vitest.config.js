import shared from "@ec/vitest-config";

export default { test: { ...shared.test, testTimeout: 120_000 } };
