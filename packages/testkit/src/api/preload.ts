// Node runs this first in a spawned process, and in each of its threads and Node children.
import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import { enableCompileCache } from "../plugins/processes/child/compile-cache.js";
import { guard } from "../plugins/processes/child/guard.js";
import { BIRTH } from "../plugins/processes/protocol.js";

if (isMainThread && process.env[BIRTH]) {
  enableCompileCache();
  // By its path, so that the others do not pay for loading it.
  createRequire(import.meta.url)("./spawned.cjs");
} else guard();
