// Holds back the calls that pass through Node's file binding. Each is about one system call.
import type { Patcher } from "../../platform/patcher.js";
import { enterScope } from "../../platform/scope.js";
import { forgetDescriptor } from "./descriptors.js";
import { type Callback, type Handle, internals, type Request } from "./internals.js";
import { isLoaderCalling } from "./loader.js";
import { currentFiles, type RunFiles } from "./run-files.js";
import { takeOverReading } from "./unbound.js";

/** The names that users know. */
const NAMES: Record<string, string> = {
  openFileHandle: "open",
  readBuffers: "read",
  writeBuffer: "write",
  writeBuffers: "write",
  writeString: "write",
};
const TWO_PATHS = new Set(["rename", "link", "symlink", "copyFile"]);

interface Call {
  readonly name: string;
  readonly subjects: unknown[];
  /** Makes the real call. */
  start(): unknown;
  /** Hears of its result, if it succeeds. */
  succeeded?(result: unknown): void;
}

export function patchCalls(patcher: Patcher): void {
  const { binding, dirHandle } = internals();
  const requestIn = (args: unknown[]): Request | undefined =>
    args.find((argument): argument is Request => argument instanceof binding.FSReqCallback);

  for (const key of Object.keys(binding).filter((key) => /^[a-z]/.test(key))) {
    const name = NAMES[key] ?? key;
    patcher.around(binding, key, (real, _, args) => {
      const start = (): unknown => {
        if (key === "close") forgetDescriptor(args[0]);
        return real();
      };
      const files = currentFiles();
      if (files === undefined) return start();
      const call: Call = { name, subjects: args.slice(0, TWO_PATHS.has(key) ? 2 : 1), start };
      if (name === "open") call.succeeded = (file) => files.descriptors.add(file as number | Handle, args[0]);
      const request = requestIn(args);
      if (request !== undefined) return withCallback(files, call, request);
      if (!args.includes(binding.kUsePromises)) {
        const result = start();
        if (typeof result === "number") call.succeeded?.(result);
        return result;
      }
      if (files.loading.has(args[0])) return start();
      if (name !== "open" || !isLoaderCalling(files.run)) return withPromise(files, call);
      return (start() as Promise<Handle>).then((handle) => {
        files.loading.add(handle.fd);
        return handle;
      });
    });
  }

  patcher.around(binding.FileHandle.prototype, "close", (real, { fd }: Handle) => {
    const start = (): unknown => {
      forgetDescriptor(fd);
      return real();
    };
    const files = currentFiles();
    if (files === undefined || files.loading.delete(fd)) return start();
    return withPromise(files, { name: "close", subjects: [fd], start });
  });

  for (const key of ["read", "close"]) {
    patcher.around(dirHandle, key, (real, handle: Handle, args) => {
      const files = currentFiles();
      const start = (): unknown => {
        if (key === "close") files?.descriptors.folders.delete(handle);
        return real();
      };
      const request = requestIn(args);
      return files && request ? withCallback(files, { name: `${key}dir`, subjects: [], start }, request) : start();
    });
  }
}

function withCallback(files: RunFiles, call: Call, request: Request): void {
  const { oncomplete } = request;
  takeOverReading(files, request.context);
  files.inTurn(call.name, call.subjects, () => {
    request.oncomplete = files.waitFor(call.name, oncomplete.bind(request), call.succeeded);
    try {
      call.start();
    } catch (error) {
      // Some arguments are checked only here, and the caller has long returned.
      request.oncomplete(error);
    }
  });
}

function withPromise(files: RunFiles, call: Call): Promise<unknown> {
  return new Promise((resolve, reject) => {
    files.inTurn(call.name, call.subjects, () => {
      const deliver: Callback = (error, result) => (error ? reject(error) : resolve(result));
      const settle = files.waitFor(call.name, deliver, call.succeeded);
      // Outside the run, or it would count as real work.
      enterScope(undefined, () => (async () => call.start())().then((result) => settle(undefined, result), settle));
    });
  });
}
