// Loads the plugins that a scenario's options ask for, and hands each what it needs of the others.
import { IllegalStateError } from "@ec/core";
import { platformName } from "@ec/core/internal";
import type { Conditions } from "../choices/token.js";
import type { RunContext } from "../contracts/context.js";
import type { Hosting } from "../contracts/hosting.js";
import type { Plugin, PluginHooks } from "../contracts/plugin.js";
import type { ServiceProxy } from "../contracts/service.js";
import type { Installer } from "../platform/retain.js";
import { enterScope, hasAsyncScopes } from "../platform/scope.js";

export interface Plugins {
  readonly installers: readonly Installer[];
  /** Adds to `hooks` as it goes, so that after a failure the caller can release those that were attached. */
  attach(run: RunContext, hooks: PluginHooks[]): Promise<Hosting | undefined>;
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
      const hosting = network && hosts && (await attach(hosts, await attach(network, proxies)));
      if (files) await attach(files, undefined);
      return hosting;
    },
  };
}
