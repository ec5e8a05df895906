// The platform is the real process beneath every run: its timers, async context, stacks and patches. A patch is in
// place only while a search needs it, and outside a run it behaves as the real function does.
import { IllegalStateError } from "@ec/core";
import { shared } from "@ec/core/internal";
import { Patcher } from "./patcher.js";

/** An object of Node's, and the names of methods that it has without documenting them. */
export type Internals = readonly [target: object | undefined, ...keys: string[]];

/** A set of patches. */
export interface Installer {
  /** For messages: "network". */
  readonly name: string;
  /** What it leans on. If any is missing, nothing is patched. */
  needs?(): Internals[];
  patch(patcher: Patcher): void;
}

interface Use {
  users: number;
  undo: (() => void)[];
  /** Without async scopes, the end of the simulations that came before. */
  lastTurn: Promise<unknown>;
}

/** Every release of the testkit counts the users of the global patches in this one record, under "takeover". */
export function useOf(name: string): Use {
  return shared<Use>(`testkit/${name}`, 1, () => ({ users: 0, undo: [], lastTurn: Promise.resolve() }));
}

/** Has the patches in place until the returned function is called, and every other caller has called theirs. */
export function retain(name: string, installers: readonly Installer[], patcher: Patcher): () => void {
  const use = useOf(name);
  if (use.users === 0) use.undo = [install(installers, patcher)];
  use.users++;
  return () => {
    if (--use.users === 0) for (const undo of use.undo.splice(0)) undo();
  };
}

/** Returns the way to take the patches off again. */
export function install(installers: readonly Installer[], patcher: Patcher): () => void {
  const undo = (): void => {
    patcher.restore();
    Patcher.syncNamedImports();
  };
  for (const installer of installers) checkInternals(installer);
  try {
    for (const installer of installers) installer.patch(patcher);
  } catch (error) {
    undo();
    throw error;
  }
  Patcher.syncNamedImports();
  return undo;
}

export function unsupported(name: string, reason: string): Error {
  return new IllegalStateError(
    `${name} cannot work on Node ${process.version}: ${reason}. Upgrade @ec/testkit, or use Node 20 to 26.`,
  );
}

function checkInternals({ name, needs }: Installer): void {
  const missing = (needs?.() ?? []).flatMap(([target = {}, ...keys]) =>
    keys.filter((key) => typeof Reflect.get(target, key) !== "function"),
  );
  if (missing.length > 0) throw unsupported(name, `it has no ${missing.join(", ")} to patch`);
}
