import { library } from "@ec/tsup-config";

// The thread entries are ESM for both builds. Their names are unusual, so that no file of an app passes for one.
const threads = { "ec-pool-worker": "src/threads/worker.ts", "ec-pool-supervisor": "src/threads/supervisor.ts" };

export default [
  library(["src/index.ts"], { platform: "node", clean: false }),
  library(threads, { platform: "node", format: ["esm"], dts: false, clean: false }),
];
