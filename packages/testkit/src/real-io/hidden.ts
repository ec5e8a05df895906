// Real work that no hook sees, because another thread or process does it.
import { mailboxes } from "@ec/core/internal";
import { ERRAND } from "./wait-policy.js";
import type { RealWork } from "./work.js";

interface VitestWorker {
  readonly filepath?: string;
  readonly resolvingModules?: ReadonlySet<unknown>;
  readonly evaluatedModules?: {
    readonly idToModuleMap?: ReadonlyMap<string, { readonly promise?: unknown; readonly evaluated?: boolean }>;
  };
}

/** These belong to the process, so what was under way before the run began is not taken for the run's. */
export class HiddenWork {
  private readonly pools = mailboxes();
  private readonly earlierPools = this.pools.size === 0 ? undefined : new Set(this.pools);
  private readonly vitest = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__;
  private work: RealWork | undefined = undefined;

  get mayHaveAny(): boolean {
    return this.work !== undefined || this.find() !== undefined;
  }

  poll(now: number): RealWork | undefined {
    const label = this.find();
    if (label !== this.work?.label) {
      this.work = label === undefined ? undefined : { label, policy: ERRAND, since: now, isBrief: false };
    }
    return this.work;
  }

  private find(): string | undefined {
    const { vitest } = this;
    if (vitest?.resolvingModules?.size || (this.work?.label === "an import" && isEvaluating(vitest)))
      return "an import";
    if (this.pools.size === 0) return undefined;
    return [...this.pools].some((pool) => !this.earlierPools?.has(pool)) ? "a task of a pool" : undefined;
  }
}

function isEvaluating(vitest: VitestWorker | undefined): boolean {
  const modules = [...(vitest?.evaluatedModules?.idToModuleMap ?? [])];
  return modules.some(([id, { promise, evaluated }]) => promise && !evaluated && id !== vitest?.filepath);
}
