import { IllegalStateError } from "@ec/core";
import { platformName, shared } from "@ec/core/internal";
import type { Conditions } from "../choices/token.js";
import { Patcher } from "../host/patches/patcher.js";
import type { Run } from "../host/run.js";
import { hasAsyncScopes } from "../virtual/scope.js";
import type { Gate } from "./service.js";
import type { Part } from "./stage.js";

/** What the index of a part's folder exports. */
export interface PartModule {
  /** Patches the process, for as long as any search has this part. Outside such a run, all must behave as before. */
  patch(patcher: Patcher): void;
  /** Called outside the run, before its first step. */
  attach(run: Run, gates: readonly Gate[]): Part | Promise<Part>;
}

export interface LoadedPart {
  readonly name: string;
  readonly module: PartModule;
}

/** Loads the parts that `conditions` ask for, which must be at least one. */
export async function loadParts({ network, files }: Conditions): Promise<LoadedPart[]> {
  if (platformName() !== "node" || !hasAsyncScopes()) {
    const runtime = { bun: "Bun", deno: "Deno" }[platformName() as string] ?? "a browser";
    throw new IllegalStateError(
      `network, files, services and faults need Node, and this is ${runtime}. Use sim.wrap() on a fake.`,
    );
  }
  return [
    ...(network ? [{ name: "network", module: await import("../network/index.js") }] : []),
    ...(network ? [{ name: "hosts", module: await import("../hosts/index.js") }] : []),
    ...(files ? [{ name: "files", module: await import("../files/index.js") }] : []),
  ];
}

/** Has the patches of `parts` in place for as long as `work`, or any other caller's, lasts. */
export async function withParts<T>(parts: LoadedPart[], work: () => Promise<T>): Promise<T> {
  const inUse = shared("testkit/parts", 1, () => new Map<string, { users: number; readonly patcher: Patcher }>());
  const joined: string[] = [];
  try {
    for (const { name, module } of parts) {
      const use = inUse.get(name) ?? { users: 0, patcher: new Patcher(true) };
      inUse.set(name, use);
      joined.unshift(name);
      if (use.users++ === 0) module.patch(use.patcher);
    }
    Patcher.syncNamedImports();
    return await work();
  } finally {
    for (const name of joined) {
      const use = inUse.get(name);
      if (use !== undefined && --use.users === 0) use.patcher.restore();
    }
    Patcher.syncNamedImports();
  }
}
