// Notices the real work that Node starts. Like the files on sockets and children, it leans on Node's internals.

import type { AsyncHook } from "node:async_hooks";
import { builtin } from "@ec/core/internal";
import { currentRun } from "../contracts/context.js";
import { realNow } from "../platform/real-timers.js";
import { captureStack, nearestSite, outerFrames } from "../platform/stacks.js";
import { Addons } from "./addons.js";
import { isWatchedAsPromise } from "./promises.js";
import { noteKey, noteSignature, noteUnseeded } from "./unseeded.js";
import { ANSWER, COMPUTATION, ERRAND, MOMENT } from "./wait-policy.js";
import type { RealWork } from "./work.js";
import { currentTracker, type WorkTracker } from "./work-tracker.js";

/** What the resources of several kinds have between them. */
interface Resource {
  ondone?: unknown;
  _destroyed?: boolean;
  _idleTimeout?: number;
  _repeat?: number | null;
  hasRef(): boolean;
  write?(...args: unknown[]): unknown;
}

type Notice = (tracker: WorkTracker, resource: Resource, endAfterCallback: (end: () => void) => void) => void;

const errand =
  (label: string): Notice =>
  (tracker, _, endAfterCallback) =>
    endAfterCallback(tracker.begin(label, ERRAND));

/** Under `files`, a request is made long before its call begins, and that part of the run waits for it by itself. */
const fileCall: Notice = (tracker, request, endAfterCallback) => {
  if (currentRun()?.conditions.files && /^FSReqCallback$|Job$/.test(request.constructor.name)) return;
  endAfterCallback(tracker.begin("a file call", ERRAND));
};

/** The synchronous functions make such a job too, and give it no callback. */
const cryptoJob: Notice = (tracker, job, endAfterCallback) => {
  if (isWatchedAsPromise()) return;
  queueMicrotask(() => job.ondone && endAfterCallback(tracker.begin("a crypto call", COMPUTATION)));
};

const cryptoJobWith =
  (note: () => void): Notice =>
  (...args) => {
    note();
    cryptoJob(...args);
  };

/** The seeded functions make their real call outside the run. */
const savedRandom = (): void =>
  noteUnseeded("a function of node:crypto that was saved before the search began (preload @ec/testkit/register)");

const zlibStream: Notice = (tracker, handle, endAfterCallback) => {
  const { write } = handle;
  if (write === undefined) return;
  handle.write = (...args) => {
    const result = write.apply(handle, args);
    endAfterCallback(tracker.begin("a zlib call", COMPUTATION));
    return result;
  };
};

const timer: Notice = (tracker, handle, endAfterCallback) => {
  const { stack } = captureStack(20);
  const caller = outerFrames(stack).find(
    ({ file }) => !/^node:(timers|internal\/(async_hooks|timers|util))/.test(file),
  );
  // Those of Node and of the test runner are no business of the run's.
  if (caller === undefined || /^node:|node_modules[\\/]@?(vitest|jest)(?!.*node_modules)/.test(caller.file)) return;
  if (tracker.takeOverImmediate && handle._idleTimeout === undefined) {
    tracker.takeOverImmediate(handle);
    return;
  }
  // React and others save setImmediate or setTimeout at import, only to get a turn of the event loop.
  if (!handle._repeat && (handle._idleTimeout ?? 0) <= 1) {
    endAfterCallback(tracker.begin("a real immediate", MOMENT, () => handle._destroyed === true));
  } else tracker.timers.set(handle, nearestSite(stack));
};

interface Owner {
  readonly destroyed?: boolean;
  readonly session?: { readonly type: number };
  close?(): void;
  stop?(): void;
}

/** The object that users see for a native handle. */
function ownerOf(handle: object): Owner | undefined {
  const key = Object.getOwnPropertySymbols(handle).find(({ description }) => description === "owner_symbol");
  return key && Reflect.get(handle, key);
}

const nativeStream: Notice = (tracker) => {
  tracker.hasNativeStreams = true;
};

const HTTP2_CLIENT = 1;

/** HTTP/2 writes to its socket from native code, so a request shows only as a stream. */
const http2Stream: Notice = (tracker, handle) => {
  const work = { label: "an HTTP/2 request", policy: ANSWER, since: realNow(), isBrief: false };
  const isOpen = (): boolean => ownerOf(handle)?.session?.type === HTTP2_CLIENT && !ownerOf(handle)?.destroyed;
  if (tracker.isOffline) return;
  tracker.hasNativeStreams = true;
  tracker.resources.add({
    poll: () => (isOpen() ? work : undefined),
    get isGone() {
      return !isOpen();
    },
  });
};

/** Something that speaks when it likes, for as long as it keeps the process alive. */
const listener =
  (label: string, isThread = false): Notice =>
  (tracker, handle) => {
    const began = realNow();
    const work = (): RealWork => {
      const since = isThread ? Math.max(began, tracker.lastMessageAt) : began;
      return { label, policy: ANSWER, since, isBrief: false };
    };
    const owner = (): Owner | undefined => ownerOf(handle);
    tracker.resources.add({
      // A file watcher's handle cannot tell, and its owner lets go of it when it closes.
      poll: () => ((handle.hasRef?.() ?? Reflect.get(owner() ?? {}, "_handle") === handle) ? work() : undefined),
      isGone: false,
      // A pool that outlives the run may have started a thread.
      close: () => !isThread && (owner()?.close ?? owner()?.stop)?.call(owner()),
    });
  };

const NOTICES = /* @__PURE__ */ (() =>
  new Map<string, Notice>([
    ...["FSREQCALLBACK", "FSREQPROMISE", "FILEHANDLECLOSEREQ"].map((type) => [type, fileCall] as const),
    ...["GETADDRINFOREQWRAP", "GETNAMEINFOREQWRAP", "QUERYWRAP"].map((type) => [type, errand("a lookup")] as const),
    ..."ARGON2 CHECKPRIME CIPHER DERIVEBITS HASH KEYEXPORT PBKDF2 SCRYPT VERIFY"
      .split(" ")
      .map((job) => [`${job}REQUEST`, cryptoJob] as const),
    ...["KEYGEN", "KEYPAIRGEN", "RANDOMPRIME"].map((job) => [`${job}REQUEST`, cryptoJobWith(noteKey)] as const),
    ["RANDOMBYTESREQUEST", cryptoJobWith(savedRandom)],
    ["SIGNREQUEST", cryptoJobWith(noteSignature)],
    ["ZLIB", zlibStream],
    ["HTTP2SESSION", nativeStream],
    ["HTTP2STREAM", http2Stream],
    ["JSSTREAM", nativeStream],
    ["Immediate", timer],
    ["Timeout", timer],
    ["FSEVENTWRAP", listener("a file watcher")],
    ["STATWATCHER", listener("a file watcher")],
    ["UDPWRAP", listener("a UDP socket")],
    ["WORKER", listener("a worker thread", true)],
  ]))();

/** Returns the way to stop. */
export function noticeRealWork(): () => void {
  const { createHook } = builtin("node:async_hooks") as typeof import("node:async_hooks");
  /** A zlib handle can begin its next write inside the callback of the last. */
  const endings = new Map<number, (() => void)[]>();
  // Newer versions of Node can leave promises out, which are most of the cost.
  const withoutPromises = { trackPromises: false } as object;
  const addons = new Addons();
  let finishing: AsyncHook | undefined;

  const after = (id: number): void => {
    const ends = endings.get(id);
    if (ends === undefined) return;
    if (ends.length === 1) endings.delete(id);
    ends.shift()?.();
  };
  const init = (id: number, type: string, _trigger: number, resource: object): void => {
    if (type === "PROMISE" || type === "ec") return;
    const notice = NOTICES.get(type);
    if (notice === undefined) addons.notice(id, type, resource);
    const tracker = notice && currentTracker();
    if (tracker === undefined) return;
    notice?.(tracker, resource as Resource, (end) => {
      // Only now, so that runs which stay in memory do not pay for it.
      finishing ??= createHook({ after, ...withoutPromises }).enable();
      endings.set(id, [...(endings.get(id) ?? []), end]);
    });
  };
  const starting = createHook({ init, ...withoutPromises }).enable();
  return () => {
    starting.disable();
    finishing?.disable();
    addons.stop();
  };
}
