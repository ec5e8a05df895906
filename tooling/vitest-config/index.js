export default {
  test: {
    include: ["test/**/*.test.ts"],
    env: { EC_SEED: process.env.EC_SEED || "ec" },
    testTimeout: 60_000,
    // Tests load the built packages as users do, untouched by Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
};
