// Two kinds of request never pass the binding's properties: opendir's, and the reads and the close of a readFile with a
// callback. So the function that makes the request is held back, and the request is caught as it is made.
import type { Patcher } from "../../platform/patcher.js";
import { type Callback, type Handle, internals, type Request, watchResources } from "./internals.js";
import { currentFiles, type RunFiles } from "./run-files.js";

interface Reading {
  readonly fd: number;
  read(): void;
  close(error?: unknown): void;
}

let catcher: ((request: Request) => void) | undefined;

/** Returns the way to stop. */
export function catchRequests(files: RunFiles): () => void {
  const { FSReqCallback } = internals().binding;
  return watchResources((type, request) => {
    if (type !== "FSREQCALLBACK" || !(request instanceof FSReqCallback) || currentFiles() !== files) return;
    if (catcher !== undefined) catcher(request);
    // Its callback is set only after this.
    else queueMicrotask(() => request.oncomplete?.name === "opendirCallback" && adoptOpendir(files, request));
  });
}

export function patchOpendir(patcher: Patcher): void {
  const { fs } = internals();
  const isPath = (path: unknown): boolean => typeof path === "string" || path instanceof URL || Buffer.isBuffer(path);
  patcher.around(fs, "opendir", (real, _, args) => {
    const files = currentFiles();
    const callback = args.at(-1);
    if (files === undefined || !isPath(args[0]) || typeof callback !== "function") return real();
    return startInTurn(files, "opendir", args[0], real, callback as Callback);
  });
  patcher.around(fs.promises, "opendir", (real, _, [path]) => {
    const files = currentFiles();
    if (files === undefined || !isPath(path)) return real();
    return new Promise((resolve, reject) => startInTurn(files, "opendir", path, () => resolve(real()), reject));
  });
}

/** Does nothing unless `context` is that of a `readFile`, and is new. */
export function takeOverReading(files: RunFiles, context: unknown): void {
  const reading = context as Reading | undefined;
  if (typeof reading?.read !== "function" || Object.hasOwn(reading, "read")) return;
  const { read, close } = reading;
  const fail = (error: unknown): void => files.run.fail(error);
  reading.read = () => startInTurn(files, "read", reading.fd, () => read.call(reading), fail);
  reading.close = (error) => startInTurn(files, "close", reading.fd, () => close.call(reading, error), fail);
}

function startInTurn(files: RunFiles, name: string, subject: unknown, start: () => unknown, fail: Callback): void {
  files.inTurn(name, [subject], () => {
    const requests: Request[] = [];
    const outer = catcher;
    catcher = (request) => requests.push(request);
    try {
      start();
    } catch (error) {
      fail(error);
      return;
    } finally {
      catcher = outer;
    }
    for (const request of requests) {
      const succeeded = name === "opendir" ? keepFolder(files) : undefined;
      request.oncomplete = files.waitFor(name, request.oncomplete.bind(request), succeeded);
    }
  });
}

/** An `opendir` that was saved before the patches has begun already. Only its result can wait for a step. */
function adoptOpendir(files: RunFiles, request: Request): void {
  const { oncomplete } = request;
  const deliver: Callback = (...results) => files.inTurn("opendir", [], () => oncomplete.apply(request, results));
  request.oncomplete = files.waitFor("opendir", deliver, keepFolder(files));
}

function keepFolder({ descriptors }: RunFiles): Callback {
  return (handle) => descriptors.folders.add(handle as Handle);
}
