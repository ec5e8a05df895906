// Tells which SQLite files the calling code uses. SQLite reads and writes them in native code, where no patch sees it.
import { bindContext, builtin } from "@ec/core/internal";
import { currentRun } from "../contracts/context.js";
import type { Patcher } from "../platform/patcher.js";

/** What the databases of the four libraries have between them. */
interface Database {
  readonly name?: string;
  readonly filename?: string;
  readonly memory?: boolean;
  readonly db?: object;
  location?(): string | null;
}

interface Loaded {
  readonly exports: Class & { readonly Database?: Class; readonly Statement?: Class };
}

interface Class {
  readonly prototype?: object;
}

interface Loader {
  readonly _cache: Record<string, Loaded>;
  readonly prototype: object;
}

type Prepare = (this: Database, sql: string) => { get(): { file: string } };

const METHODS = ["prepare", "exec", "pragma", "transaction", "createTagStore", "run", "get", "all", "each", "map"];
const LIBRARY_FILE = /[\\/](better-sqlite3[\w-]*|sqlite3|libsql|@libsql)[\\/](?!.*node_modules)/;
/** Stands for the path where libsql was loaded before the patches, since its databases do not keep theirs. */
const ANY_OF_LIBSQL = "a database of libsql";

const libsqlPaths = new WeakMap<object, string>();

/** Calls `used` with a real path each time that code prepares or runs a statement on a file, in any scope. */
export function patchSqlite(patcher: Patcher, used: (path: string) => void): void {
  const files = new WeakMap<Database, string | undefined>();
  const watched = new Set<object>();
  const watch = (methods: object | undefined, pathOf: (db: Database) => string | null | undefined): void => {
    if (methods === undefined || !("prepare" in methods && "exec" in methods) || watched.has(methods)) return;
    watched.add(methods);
    for (const key of METHODS) {
      patcher.follow(methods, key, (db: Database) => {
        if (!files.has(db)) files.set(db, fileOf(pathOf(db)));
        const file = files.get(db);
        if (file !== undefined) used(file);
      });
    }
  };

  const ofNode = loadQuietly()?.DatabaseSync.prototype;
  const prepare = ofNode?.prepare as Prepare | undefined;
  watch(ofNode, (db) => (db.location ? db.location() : prepare?.call(db, "pragma database_list").get().file));

  const look = (file: string, loaded: Loaded | undefined): void => {
    const library = LIBRARY_FILE.exec(file)?.[1];
    const exports = library && loaded?.exports;
    if (!exports) return;
    if (library === "sqlite3") watch(exports.Database?.prototype, (db) => db.filename);
    else if (!library.endsWith("libsql")) watch(exports.prototype, (db) => (db.memory ? undefined : db.name));
    else if (file.endsWith(".node")) {
      patcher.around(exports, "databaseOpen", (call, _, [path]) => {
        const handle = call() as object;
        libsqlPaths.set(handle, String(path));
        return handle;
      });
    } else watch(exports.prototype, (db) => (db.memory ? undefined : (libsqlPaths.get(db.db ?? db) ?? ANY_OF_LIBSQL)));
  };
  const Module = realLoader();
  for (const file in Module._cache) look(file, Module._cache[file]);
  patcher.follow(Module.prototype, "load", (loaded: Loaded, [file]) => look(String(file), loaded));
}

/** sqlite3 calls back for each row from outside any async context, and no hook sees it. */
export function bindSqlite3Rows(patcher: Patcher): void {
  for (const [file, loaded] of Object.entries(realLoader()._cache)) {
    if (!file.endsWith("node_sqlite3.node")) continue;
    patcher.around(loaded.exports.Statement?.prototype, "each", (call, _, args) => call(args.map(bound)));
  }
}

function bound(argument: unknown): unknown {
  const run = currentRun();
  if (typeof argument !== "function" || run === undefined) return argument;
  const enter = bindContext((action: () => unknown) => action());
  return function (this: unknown, ...args: unknown[]) {
    enter(() => {
      try {
        Reflect.apply(argument, this, args);
      } catch (error) {
        // By the time that Node calls it uncaught, the context is gone again.
        if (run.isOver) throw error;
        run.fail(error);
      }
    });
  };
}

/** Jest gives tests copies of `process` and of the loader. */
function realProcess(): NodeJS.Process {
  return (builtin("node:vm") as typeof import("node:vm")).runInThisContext("process");
}

function realLoader(): Loader {
  return realProcess().getBuiltinModule("node:module") as unknown as Loader;
}

/** Node 22 warns that the module is experimental, which is no news for a program that does not use it. */
function loadQuietly(): { readonly DatabaseSync: { readonly prototype: { readonly prepare: unknown } } } | undefined {
  const real = realProcess();
  const { emitWarning } = real;
  real.emitWarning = () => {};
  try {
    return builtin("node:sqlite");
  } finally {
    real.emitWarning = emitWarning;
  }
}

/** `undefined` for a database in memory. */
function fileOf(name: string | null | undefined): string | undefined {
  if (!name || /^(file:)?:memory:|[?&]mode=memory/.test(name)) return undefined;
  try {
    const path = name.startsWith("file:") ? decodeURIComponent(name.replace(/^file:(\/\/)?|\?.*/g, "")) : name;
    const { basename, dirname, join } = builtin("node:path") as typeof import("node:path");
    const { existsSync, realpathSync } = builtin("node:fs") as typeof import("node:fs");
    if (existsSync(path)) return realpathSync(path);
    // The package sqlite3 takes statements before it has made the file.
    return name === ANY_OF_LIBSQL ? name : join(realpathSync(dirname(path)), basename(path));
  } catch {
    return name;
  }
}
