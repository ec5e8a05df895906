import type { Cancelable } from "@ec/core";
import { builtin, checkOptions, wrongType } from "@ec/core/internal";
import { Operation } from "../host/operation.js";
import type { Patcher } from "../host/patches/patcher.js";
import type { Run } from "../host/run.js";
import { type Network, networkOf } from "../network/network.js";
import type { Hosting, HostMain, HostOptions, SimulatedHost } from "../stage/hosting.js";
import { GATE, type Gate, type Service } from "../stage/service.js";
import type { Part } from "../stage/stage.js";
import type { Process } from "../virtual/scope.js";
import { patchAgents } from "./agents.js";
import { Host } from "./host.js";
import { patchRequire } from "./modules.js";
import { patchProcess } from "./process-patches.js";

const LONGEST_RESTART = 1e9;

export function patch(patcher: Patcher): void {
  patchProcess(patcher);
  patchAgents(patcher);
  patchRequire(patcher);
}

export function attach(run: Run, gates: readonly Gate[]): Part {
  const hosts = new Hosts(run, networkOf(run) as Network, gates);
  run.hosting = hosts;
  return hosts;
}

class Hosts implements Hosting, Part {
  private readonly all: Host[] = [];
  private crashesLeft: number;

  constructor(
    private readonly run: Run,
    private readonly network: Network,
    private readonly gates: readonly Gate[],
  ) {
    this.crashesLeft = run.conditions.crashes;
    network.onData = (ends) => this.mayCrash(ends);
  }

  async start(name: string, main: HostMain, options: HostOptions): Promise<SimulatedHost> {
    if (typeof name !== "string" || name === "") throw wrongType("name", "a string that is not empty", name);
    if (this.all.some((host) => host.name === name)) {
      throw new RangeError(`there is a host "${name}" already. Give each a name of its own, or call its restart().`);
    }
    checkOptions(options);
    const { env = {} } = options;
    if (typeof env !== "object" || env === null) throw wrongType("env", "an object", env);
    const variables = Object.entries({ ...process.env, PORT: this.network.freePort(), ...env });
    const given = variables.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
    const host = new Host(this.run, this.network, name, readMain(main), Object.fromEntries(given));
    this.all.push(host);
    await host.start();
    return host.face;
  }

  partition(face: SimulatedHost, otherFace: SimulatedHost | Service | undefined): Cancelable {
    const host = this.all.find((each) => each.face === face);
    if (host === undefined) throw wrongType("host", "a host of this run", face, "Await sim.host().");
    const other =
      this.all.find((each) => each.face === otherFace) ?? this.gates.find((gate) => gate === Object(otherFace)[GATE]);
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

  conclude(): void {
    this.run.hints.push(...this.all.flatMap((host) => host.hints()));
    for (const host of this.all) host.kill("");
  }

  /** A host can crash just before something reaches it, or just after it has sent something. */
  private mayCrash(ends: (Process | undefined)[]): void {
    for (const host of this.all) {
      const { life } = host;
      if (this.crashesLeft === 0 || !life?.hasStarted || life.isDead || !ends.includes(life)) continue;
      if (this.run.choose("fault", "crash", 2) === 0) continue;
      this.crashesLeft--;
      this.run.note(`FAULT: ${host.name} crashes`, true);
      host.kill("");
      // The body may have restarted it meanwhile.
      const restart = (): unknown => host.life === life && host.start().catch((error) => this.run.fail(error));
      this.run.start(new Operation("io", `${host.name} restarts`, restart), LONGEST_RESTART);
    }
  }
}

function readMain(main: HostMain): URL | (() => unknown) {
  if (typeof main === "function") return main;
  const { isAbsolute } = builtin("node:path") as typeof import("node:path");
  const { pathToFileURL } = builtin("node:url") as typeof import("node:url");
  if (typeof main === "string" && isAbsolute(main)) return pathToFileURL(main);
  if (String(main).startsWith("file:")) return new URL(main);
  const advice = 'Try new URL("./server.js", import.meta.url).';
  throw wrongType("main", "a function, an absolute path or a file URL", main instanceof URL ? main.href : main, advice);
}
