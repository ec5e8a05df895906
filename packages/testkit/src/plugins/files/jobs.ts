// Node 26 reads, writes or copies in one job of its thread pool, where earlier versions make several requests.
import type { Patcher } from "../../platform/patcher.js";
import { type Callback, internals } from "./internals.js";
import { isLoaderCalling } from "./loader.js";
import { currentFiles } from "./run-files.js";
import { takeOverReading } from "./unbound.js";

interface Job {
  ondone: Callback;
  context?: unknown;
  run(path?: unknown): unknown;
}

type JobClass = new (...args: unknown[]) => Job;

const NAMES = { ReadFileJob: "readFile", WriteFileJob: "writeFile", CpDirJob: "cp" };

export function patchJobs(patcher: Patcher): void {
  const { binding } = internals();
  for (const [key, name] of Object.entries(NAMES)) {
    patcher.around((binding[key] as JobClass | undefined)?.prototype, "run", (real, job: Job, [path]) => {
      const files = currentFiles();
      if (files === undefined) return real();
      const { ondone } = job;
      takeOverReading(files, job.context);
      if (name === "writeFile") files.run.control.warn(WHOLE_WRITE);
      const isLoading = name === "readFile" && isLoaderCalling(files.run);
      // A large file comes back open, to be read in pieces.
      const succeeded: Callback = (_, fd) => {
        if (name !== "readFile" || fd === -1) return;
        if (isLoading) files.loading.add(fd);
        else if (job.context) files.descriptors.add(fd as number, path);
      };
      const start = (): void => {
        job.ondone = files.waitFor(name, ondone.bind(job), succeeded);
        const refusal = real();
        if (refusal !== undefined) job.ondone(refusal);
      };
      return isLoading ? start() : files.inTurn(name, [path], start);
    });
  }
  if (binding.WriteFileJob !== undefined) splitWrites(patcher);
}

const WHOLE_WRITE =
  "fs.writeFile was saved before the search began, and on this version of Node it is then one step, so no reader saw a " +
  "file half written. Call it as a property of node:fs, or use node:fs/promises.";

function splitWrites(patcher: Patcher): void {
  const { fs, binding } = internals();
  patcher.replace<JobClass>(
    binding,
    "WriteFileJob",
    (Real) =>
      new Proxy(Real, {
        construct: (_, args) => (currentFiles() ? writeInSteps(...(args as WriteArguments)) : new Real(...args)),
      }),
  );
  // The callback form has saved the job's class. It does without a job when it has to flush.
  patcher.around(fs, "writeFile", (real, _, args) => {
    const [path, data] = args;
    const given = typeof args[2] === "function" ? undefined : args[2];
    const options = typeof given === "string" ? { encoding: given } : (given ?? {});
    if (currentFiles() === undefined || typeof path === "number" || typeof options !== "object") return real();
    return real([path, data, { ...options, flush: true }, args[3] ?? args[2]]);
  });
}

type WriteArguments = [path: string, flags: number, mode: number, data: Uint8Array];

function writeInSteps(...[path, flags, mode, data]: WriteArguments): Job {
  const write = async (): Promise<void> => {
    const file = await internals().fs.promises.open(path, flags, mode);
    await file.writeFile(data).finally(() => file.close());
  };
  const job: Job = { ondone: () => {}, run: () => void write().then(() => job.ondone(), job.ondone) };
  return job;
}
