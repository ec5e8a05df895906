import { shared } from "@ec/core/internal";
import { watchRealWork } from "../real/install.js";
import { hasAsyncScopes, retainScopes } from "../virtual/scope.js";
import { installPatches } from "./patches/install.js";
import { catchUncaught } from "./uncaught.js";

interface Takeover {
  users: number;
  undo: (() => void)[];
  /** Without async scopes, the end of the simulations that came before. */
  lastTurn: Promise<unknown>;
}

/** Has the host patched for as long as `work`, or any other caller's, lasts. */
export function withPatchedHost<T>(work: () => Promise<T>): Promise<T> {
  const state = shared<Takeover>("testkit/takeover", 1, () => ({ users: 0, undo: [], lastTurn: Promise.resolve() }));
  const run = async (): Promise<T> => {
    if (state.users === 0) {
      state.undo = [watchRealWork(), installPatches(), catchUncaught(), retainScopes()];
    }
    state.users++;
    try {
      return await work();
    } finally {
      if (--state.users === 0) for (const undo of state.undo.splice(0)) undo();
    }
  };
  if (hasAsyncScopes()) return run();
  const result = state.lastTurn.then(run);
  state.lastTurn = result.catch(() => {});
  // A promise of its own, so that a failure which the caller ignores is still unhandled.
  return result.then();
}
