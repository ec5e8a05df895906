import { captureStack, outerFrames } from "../host/stacks.js";

const LOADER = /^node:internal\/modules\/|node_modules[\\/]@?(vitest|vite|vite-node|jest)[\\/-]/;

/** Whether a module is being read. That happens in one run only, so it must ask no choices. */
export function isLoaderCalling(): boolean {
  const caller = outerFrames(captureStack(12).stack).find(({ file }) => !/^node:(internal\/)?fs\b/.test(file));
  return caller !== undefined && LOADER.test(caller.file);
}
