// Programs inside a run, which can crash, restart and be cut off from each other. Once one has crashed, none of its
// code runs again and none of its pending work happens.
import type { Cancelable } from "@ec/core";
import { builtin, checkOptions, wrongType } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import type { Hosting, HostMain, HostOptions, SimulatedHost } from "../../contracts/hosting.js";
import type { Plugin, PluginHooks } from "../../contracts/plugin.js";
import type { Service } from "../../contracts/service.js";
import { Operation } from "../../loop/operation.js";
import type { Process } from "../../platform/scope.js";
import { patchSqlite } from "../../real-io/sqlite.js";
import { noteUnseenFile } from "../../real-io/unseen-files.js";
import type { Network } from "../network/network.js";
import { patchAgents } from "./agents.js";
import { Host, type Main } from "./host.js";
import { patchRequire } from "./modules.js";
import { patchProcess } from "./process-patches.js";

const LONGEST_RESTART = 1e9;

export const hosts: Plugin<{ readonly network: Network }, Hosts> = {
  name: "hosts",
  needs: () => [[builtin("node:module"), "_load", "_resolveFilename"]],
  patch(patcher) {
    patchProcess(patcher);
    patchAgents(patcher);
    patchRequire(patcher);
    patchSqlite(patcher, noteUnseenFile);
  },
  attach: (run, { network }) => new Hosts(run, network),
};

export class Hosts implements Hosting, PluginHooks {
  hadFileHost = false;
  private readonly all: Host[] = [];
  private crashesLeft: number;

  constructor(
    private readonly run: RunContext,
    private readonly network: Network,
  ) {
    this.crashesLeft = run.conditions.crashes;
    network.onData = (ends) => this.mayCrash(ends);
  }

  async start(name: string, main: HostMain, options: HostOptions): Promise<SimulatedHost> {
    const host = this.add(name, options, () => readMain(main), false);
    await host.start();
    return host.face;
  }

  /** Checks the arguments, and makes a host that has yet to start. */
  add(name: string, options: HostOptions, readMain: () => Main, hasOwnPorts: boolean): Host {
    if (typeof name !== "string" || name === "") throw wrongType("name", "a string that is not empty", name);
    if (this.all.some((host) => host.name === name)) {
      throw new RangeError(`there is a host "${name}" already. Give each a name of its own, or call its restart().`);
    }
    checkOptions(options);
    const { env = {} } = options;
    if (typeof env !== "object" || env === null) throw wrongType("env", "an object", env);
    const freePort = this.network.directory.freePort();
    const variables = Object.entries({ ...process.env, PORT: freePort, ...env });
    const given = variables.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
    const settings = { name, main: readMain(), env: Object.fromEntries(given), freePort, hasOwnPorts };
    const host = new Host(this.run, this.network, settings);
    this.network.directory.addHost(host);
    this.all.push(host);
    this.hadFileHost ||= settings.main instanceof URL;
    return host;
  }

  partition(face: SimulatedHost, otherFace: SimulatedHost | Service | undefined): Cancelable {
    const host = this.all.find((each) => each.face === face);
    if (host === undefined) throw wrongType("host", "a host of this run", face, "Await sim.host().");
    const other = this.all.find((each) => each.face === otherFace) ?? this.network.proxyOf(otherFace);
    if (otherFace !== undefined && other === undefined)
      throw wrongType("other", "a host or a service of this run", otherFace);
    const between = `${host.name} and ${other?.name ?? "all others"}`;
    this.run.note(`a partition parts ${between}`, true);
    let heal: (() => void) | undefined = this.network.partition({ host, other });
    const cancel = (): void => {
      if (heal !== undefined) this.run.note(`the partition of ${between} heals`, true);
      heal?.();
      heal = undefined;
    };
    return { cancel, [Symbol.dispose]: cancel };
  }

  beforeStep(): boolean {
    return this.all.some((host) => host.checkStarted());
  }

  hints(): string[] {
    return this.all.flatMap((host) => host.hints());
  }

  conclude(): void {
    for (const host of this.all) host.kill("");
  }

  private restart(host: Host): void {
    const started = host.start();
    const { process } = host;
    // If the body has crashed it meanwhile, nothing is wrong with the program.
    started.catch((error) => process?.wasCrashed || this.run.fail(error));
  }

  /** A host can crash just before something reaches it, or just after it has sent something. */
  private mayCrash(ends: (Process | undefined)[]): void {
    for (const host of this.all) {
      const { process } = host;
      if (this.crashesLeft === 0 || !process?.hasStarted || process.isDead || !ends.includes(process)) continue;
      if (this.run.choose("fault", "crash", 2) === 0) continue;
      this.crashesLeft--;
      this.run.note(`FAULT: ${host.name} crashes`, true);
      host.kill("");
      // The body may have restarted it meanwhile.
      const restart = (): unknown => host.process === process && this.restart(host);
      this.run.start(new Operation("io", `${host.name} restarts`, restart), LONGEST_RESTART);
    }
  }
}

function readMain(main: HostMain): Main {
  if (typeof main === "function") return main;
  const { isAbsolute } = builtin("node:path") as typeof import("node:path");
  const { pathToFileURL } = builtin("node:url") as typeof import("node:url");
  if (typeof main === "string" && isAbsolute(main)) return pathToFileURL(main);
  if (String(main).startsWith("file:")) return new URL(main);
  const advice = 'Try new URL("./server.js", import.meta.url).';
  throw wrongType("main", "a function, an absolute path or a file URL", main instanceof URL ? main.href : main, advice);
}
