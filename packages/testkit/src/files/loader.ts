import type { Run } from "../host/run.js";
import { captureStack, outerFrames } from "../host/stacks.js";

const LOADER = /^node:internal\/modules\/|node_modules[\\/]@?(vitest|vite|vite-node|jest)[\\/-]/;

/** Whether a module is being read. That happens in one run only, so it must ask no choices. */
export function isLoaderCalling({ stage }: Run): boolean {
  const caller = outerFrames(captureStack(30).stack).find(({ file }) => !/^node:(internal\/)?fs\b/.test(file));
  // Where stacks tell nothing, a host that is loading must not wait for a step, which would never come.
  return caller === undefined ? stage.holds > 0 : LOADER.test(caller.file);
}
