import { library } from "@ec/tsup-config";

const entries = {
  ...Object.fromEntries(["index", "register", "postgres", "redis", "internal"].map((name) => [name, `src/${name}.ts`])),
  // Programs that the testkit starts.
  preload: "src/api/preload.ts",
  spawned: "src/api/spawned.ts",
  "drop-database": "src/services/postgres/drop-database.ts",
};

export default library(entries, {
  splitting: true,
  external: [/^node:/],
  esbuildOptions(options, { format }) {
    // It is only given to `createRequire`, which takes a path as well.
    if (format === "cjs") options.define = { ...options.define, "import.meta.url": "__filename" };
  },
});
