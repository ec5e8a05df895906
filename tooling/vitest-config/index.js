export default {
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 60_000,
    execArgv: ["--expose-gc"],
    // Tests load the built packages as users do, untouched by Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
};
