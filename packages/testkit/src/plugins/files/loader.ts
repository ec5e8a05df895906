import type { RunContext } from "../../contracts/context.js";
import { captureStack, outerFrames } from "../../platform/stacks.js";

const LOADER = /^node:internal\/modules\/|node_modules[\\/]@?(vitest|vite|vite-node|jest)[\\/-]/;

/** Whether a module is being read. That happens in one run only, so it must ask no choices. */
export function isLoaderCalling({ control }: RunContext): boolean {
  const caller = outerFrames(captureStack(30).stack).find(({ file }) => !/^node:(internal\/)?fs\b/.test(file));
  // Where stacks tell nothing, a host that is loading must not wait for a step, which would never come.
  return caller === undefined ? control.isPaused : LOADER.test(caller.file);
}
