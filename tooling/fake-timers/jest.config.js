export default { roots: ["test/jest"], testMatch: ["**/*.test.cjs"], transform: {}, testTimeout: 60_000 };
