// The `files` option: each asynchronous file call really happens, alone, in a step of the search's choosing. No two
// calls of a run are ever under way at once, so their order is the search's and never the disk's.

import type { RunContext } from "../../contracts/context.js";
import type { Plugin, PluginHooks } from "../../contracts/plugin.js";
import type { Patcher } from "../../platform/patcher.js";
import { patchCalls } from "./calls.js";
import { internals } from "./internals.js";
import { patchJobs } from "./jobs.js";
import { currentFiles, RunFiles } from "./run-files.js";
import { patchTimes } from "./times.js";
import { catchRequests, patchOpendir } from "./unbound.js";

export const files: Plugin = { name: "the files option", patch, attach };

function patch(patcher: Patcher): void {
  const { fs } = internals();
  patchCalls(patcher);
  patchOpendir(patcher);
  patchJobs(patcher);
  patchTimes(patcher);
  for (const { prototype } of [fs.ReadStream, fs.WriteStream]) {
    patcher.follow(prototype, "_construct", (stream) => currentFiles()?.descriptors.streams.add(stream));
  }
}

function attach(run: RunContext): PluginHooks {
  const files = new RunFiles(run);
  const stopCatching = catchRequests(files);
  return {
    release() {
      stopCatching();
      return files.release();
    },
  };
}
