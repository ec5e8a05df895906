import { globals } from "../globals/install.js";
import { Patcher } from "../platform/patcher.js";
import { type Installer, retain, useOf } from "../platform/retain.js";
import { hasAsyncScopes, retainScopes } from "../platform/scope.js";
import { catchUncaught } from "../platform/uncaught.js";
import { realIo } from "../real-io/install.js";

const scopes: Installer = {
  name: "the testkit",
  patch(patcher) {
    patcher.onRestore(retainScopes());
    patcher.onRestore(catchUncaught());
  },
};

/** Has the process patched for as long as `work`, or any other caller's, lasts. */
export function withPatches<T>(plugins: readonly Installer[], work: () => Promise<T>): Promise<T> {
  const run = async (): Promise<T> => {
    const releases = [retain("takeover", [realIo, globals, scopes], new Patcher())];
    try {
      for (const plugin of plugins) releases.unshift(retain(`plugin/${plugin.name}`, [plugin], new Patcher(true)));
      return await work();
    } finally {
      for (const release of releases) release();
    }
  };
  if (hasAsyncScopes()) return run();
  const use = useOf("takeover");
  const result = use.lastTurn.then(run);
  use.lastTurn = result.catch(() => {});
  // A promise of its own, so that a failure which the caller ignores is still unhandled.
  return result.then();
}
