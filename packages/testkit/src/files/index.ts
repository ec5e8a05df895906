// The `files` option: each asynchronous file call really happens, alone, in a step of the search's choosing.
import type { Patcher } from "../host/patches/patcher.js";
import type { Run } from "../host/run.js";
import type { Part } from "../stage/stage.js";
import { patchCalls } from "./calls.js";
import { internals } from "./internals.js";
import { patchJobs } from "./jobs.js";
import { currentFiles, RunFiles } from "./run-files.js";
import { catchRequests, patchOpendir } from "./unbound.js";

export function patch(patcher: Patcher): void {
  const { fs } = internals();
  patchCalls(patcher);
  patchOpendir(patcher);
  patchJobs(patcher);
  for (const { prototype } of [fs.ReadStream, fs.WriteStream]) {
    patcher.follow(prototype, "_construct", (stream) => currentFiles()?.descriptors.streams.add(stream));
  }
}

export function attach(run: Run): Part {
  const files = new RunFiles(run);
  const stopCatching = catchRequests(files);
  return {
    release() {
      stopCatching();
      return files.release();
    },
  };
}
