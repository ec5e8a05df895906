// Evaluates the app's own files afresh for each start of a host. It leans on Node's internals for CommonJS.
import { IllegalStateError } from "@ec/core";
import { builtin, shared } from "@ec/core/internal";
import { rulesOf } from "../../choices/rules.js";
import type { RunContext } from "../../contracts/context.js";
import type { RunControl } from "../../contracts/control.js";
import { ownPackageOf } from "../../platform/own-files.js";
import type { Patcher } from "../../platform/patcher.js";
import { enterScope } from "../../platform/scope.js";
import { isLibraryFile } from "../../platform/stacks.js";
import { currentProcess, type HostProcess } from "./process.js";
import { freshUrl, installResolveHook, SETS_ENV } from "./resolve-hook.js";

interface Loader {
  readonly _cache: Record<string, NodeJS.Module | undefined>;
  _load(request: string, parent: unknown, isMain: boolean): unknown;
  _resolveFilename(request: string, parent: unknown, isMain: boolean): string;
}

interface Loads {
  /** Node has one cache of CommonJS modules, so one host at a time has its own in there. */
  queue: Promise<unknown>;
  onLinked: (() => void) | undefined;
}

const loader = (): Loader => builtin("node:module") as Loader;
const loads = (): Loads => shared<Loads>("testkit/loads", 1, () => ({ queue: Promise.resolve(), onLinked: undefined }));

/** The host whose modules are in Node's cache at the moment. */
let inCache: HostProcess | undefined;

/** What earlier tokens took for ours. */
const NAMED_LIKE_OURS = /[\\/](@ec|packages)[\\/](cluster|core|scheduler|sequential|testkit)[\\/]dist[\\/]/;

function isAppFile(path: string, { scope }: HostProcess): boolean {
  if (SETS_ENV.test(path)) return true;
  if (!/[\\/]/.test(path) || isLibraryFile(path) || ownPackageOf(path) || path.endsWith(".node")) return false;
  return rulesOf((scope.simulation as RunContext).conditions).knowsOwnPackagesByName || !NAMED_LIKE_OURS.test(path);
}

/** Puts the host's copies of the app's modules in Node's cache. Returns the way to put the test's back. */
function swapIn(hostProcess: HostProcess): () => void {
  const cache = loader()._cache;
  const takeOut = (into: HostProcess["modules"]): void => {
    for (const path of Object.keys(cache).filter((each) => isAppFile(each, hostProcess))) {
      into.set(path, cache[path]);
      delete cache[path];
    }
  };
  const [outer, outerModules] = [inCache, new Map<string, NodeJS.Module | undefined>()];
  takeOut(outerModules);
  Object.assign(cache, Object.fromEntries(hostProcess.modules));
  inCache = hostProcess;
  return () => {
    takeOut(hostProcess.modules);
    Object.assign(cache, Object.fromEntries(outerModules));
    inCache = outer;
  };
}

/** For a `require` that comes later, as in a handler, and for one in a host that is a function. */
export function patchRequire(patcher: Patcher): void {
  patcher.around(loader(), "_load", (call, _, [request, parent, isMain]) => {
    const hostProcess = currentProcess();
    if (hostProcess === undefined || hostProcess === inCache) return call();
    if (!isAppFile(loader()._resolveFilename(request as string, parent, isMain as boolean), hostProcess)) return call();
    const swapOut = swapIn(hostProcess);
    try {
      return call();
    } finally {
      swapOut();
      // A parent that outlives the run must not collect a child for each.
      const children = (parent as NodeJS.Module | undefined)?.children;
      if (children?.length && hostProcess.modules.get(children.at(-1)?.filename ?? "") === children.at(-1))
        children.pop();
    }
  });
}

/** Call it inside the host. The run stands still until the module's code starts, so loading asks no choices. */
export async function loadModule(url: URL, hostProcess: HostProcess, control: RunControl): Promise<void> {
  const path = (builtin("node:fs") as typeof import("node:fs")).realpathSync(url);
  hostProcess.argv = [process.execPath, path];
  if (isCommonJs(path)) {
    const { mainModule } = process;
    try {
      // As the main module, so that `require.main === module` holds.
      loader()._load(path, null, true);
    } finally {
      Object.assign(process, { mainModule });
    }
    return;
  }
  const resume = control.pause();
  const state = loads();
  const before = state.queue;
  let leave = (): void => {};
  state.queue = new Promise<void>((resolve) => {
    leave = resolve;
  });
  await before;
  let swapOut: (() => void) | undefined = swapIn(hostProcess);
  const finish = (): void => {
    swapOut?.();
    swapOut = undefined;
    leave();
    resume();
  };
  try {
    enterScope(undefined, installResolveHook);
    // The first import runs once the whole graph is linked, and the rest follow in the same tick. A top-level await may
    // then need steps of the run.
    state.onLinked = () => queueMicrotask(finish);
    const signal = `globalThis[Symbol.for("@ec/shared/testkit/loads")].onLinked(${hostProcess.id})`;
    await importNatively(
      moduleOf(
        `import "${moduleOf(signal)}"; import ${JSON.stringify(freshUrl(path, hostProcess.id, control.rules))};`,
      ),
    );
  } catch (cause) {
    if (!/VM_DYNAMIC_IMPORT/.test(Object(cause).code)) throw cause;
    throw new IllegalStateError(`this test runner cannot import ${path} as a host. Pass sim.host a function.`, {
      cause,
    });
  } finally {
    finish();
  }
}

function moduleOf(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

/** Out of the sight of bundlers, which would turn it into `require`. */
function importNatively(url: string): Promise<unknown> {
  return new Function("url", "return import(url)")(url);
}

const formats = new Map<string, boolean>();

function isCommonJs(path: string): boolean {
  const known = formats.get(path) ?? (/\.[cm][jt]s$/.test(path) ? /\.c.s$/.test(path) : looksLikeCommonJs(path));
  formats.set(path, known);
  return known;
}

function looksLikeCommonJs(path: string): boolean {
  const { existsSync, readFileSync } = builtin("node:fs") as typeof import("node:fs");
  const { dirname, join } = builtin("node:path") as typeof import("node:path");
  let folder = dirname(path);
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) folder = dirname(folder);
  const manifest = join(folder, "package.json");
  const type = existsSync(manifest)
    ? /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, "utf8"))?.[1]
    : undefined;
  return type === undefined ? !/^\s*(import[\s{*"']|export\s)/m.test(readFileSync(path, "utf8")) : type === "commonjs";
}
