import { library } from "@ec/tsup-config";

const entries = ["index", "register", "postgres", "redis", "internal", "drop-database"].map((name) => `src/${name}.ts`);

export default library(entries, {
  external: [/^node:/],
  esbuildOptions(options, { format }) {
    // It is only given to `createRequire`, which takes a path as well.
    if (format === "cjs") options.define = { ...options.define, "import.meta.url": "__filename" };
  },
});
