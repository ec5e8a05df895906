export default { test: { globalSetup: "./pack.js", testTimeout: 900_000, hookTimeout: 900_000 } };
