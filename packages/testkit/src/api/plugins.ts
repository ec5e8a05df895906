// Loads the plugins that a scenario's options ask for, and hands each what it needs of the others.
import { IllegalStateError } from "@ec/core";
import { platformName } from "@ec/core/internal";
import type { Conditions } from "../choices/token.js";
import type { RunContext } from "../contracts/context.js";
import type { Hosting, Spawning } from "../contracts/hosting.js";
import type { Plugin, PluginHooks } from "../contracts/plugin.js";
import type { ServiceProxy } from "../contracts/service.js";
import type { Installer } from "../platform/retain.js";
import { enterScope, hasAsyncScopes } from "../platform/scope.js";

export interface Plugins {
  readonly installers: readonly Installer[];
  /** Adds to `hooks` as it goes, so that after a failure the caller can release those that were attached. */
  attach(run: RunContext, hooks: PluginHooks[]): Promise<(Hosting & Spawning) | undefined>;
  /** After the last run. */
  close(): Promise<void>;
}

export async function loadPlugins(conditions: Conditions, proxies: readonly ServiceProxy[]): Promise<Plugins> {
  if (platformName() !== "node" || !hasAsyncScopes()) {
    const runtime = { bun: "Bun", deno: "Deno" }[platformName() as string] ?? "a browser";
    throw new IllegalStateError(
      `network, files, services and faults need Node, and this is ${runtime}. Use sim.wrap() on a fake.`,
    );
  }
  const network = conditions.network ? (await import("../plugins/network/index.js")).network : undefined;
  const hosts = conditions.network ? (await import("../plugins/hosts/index.js")).hosts : undefined;
  const spawning = conditions.network ? await import("../plugins/processes/index.js") : undefined;
  const launcher = spawning && new spawning.Launcher();
  const files = conditions.files ? (await import("../plugins/files/index.js")).files : undefined;
  return {
    installers: [network, hosts, files].filter((plugin) => plugin !== undefined),
    async attach(run, all) {
      const attach = async <Given, Hooks extends PluginHooks>(
        plugin: Plugin<Given, Hooks>,
        given: Given,
      ): Promise<Hooks> => {
        const hooks = await enterScope(undefined, () => plugin.attach(run, given));
        all.push(hooks);
        return hooks;
      };
      let hosting: (Hosting & Spawning) | undefined;
      if (network && hosts && spawning && launcher) {
        const given = await attach(network, proxies);
        const ofRun = await attach(hosts, given);
        const processes = await attach(spawning.processes, { network: given.network, hosts: ofRun, launcher });
        hosting = {
          start: (...args) => ofRun.start(...args),
          partition: (...args) => ofRun.partition(...args),
          spawn: (...args) => processes.spawn(...args),
        };
      }
      if (files) await attach(files, undefined);
      return hosting;
    },
    close: async () => launcher?.close(),
  };
}
