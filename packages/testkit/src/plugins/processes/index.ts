// `sim.spawn`: hosts that are real Node processes. Each has a run of its own, which never picks its next step. It works
// only between an order and its answer, while the test's run stands still, and it never outlives the test.
// Browsers bundle this folder too, so outside `child/` it takes Node's modules through `builtin`.
import { IllegalStateError } from "@ec/core";
import type { RunContext } from "../../contracts/context.js";
import type { SimulatedProcess, Spawning, SpawnOptions } from "../../contracts/hosting.js";
import type { Plugin, PluginHooks } from "../../contracts/plugin.js";
import type { RunBlindSpots } from "../../contracts/runner.js";
import type { Operation } from "../../loop/operation.js";
import { Exchanges } from "../../services/lifecycle/exchanges.js";
import type { Host } from "../hosts/host.js";
import type { Hosts } from "../hosts/index.js";
import { currentProcess, type HostProcess } from "../hosts/process.js";
import type { Link } from "../network/link.js";
import type { Network } from "../network/network.js";
import { blindSpotsOf, impatience } from "./doubts.js";
import type { Launcher } from "./launcher.js";
import { type Program, readProgram, readSignal } from "./options.js";
import { KEPT_BYTES } from "./output.js";
import { Spawned, type Surroundings } from "./spawned.js";

export { Launcher } from "./launcher.js";

/** A start that has taken this many steps may be waiting for somebody else, who must get a turn. */
const MOST_STEPS_ALONE = 100_000;

interface Given {
  readonly network: Network;
  readonly hosts: Hosts;
  readonly launcher: Launcher;
}

export const processes: Plugin<Given, Processes> = {
  name: "processes",
  // Each process patches itself.
  patch() {},
  attach: (run, given) => new Processes(run, given),
};

class Processes implements Spawning, PluginHooks {
  private readonly around: Surroundings;
  private readonly hosts: Hosts;
  private readonly all: Spawned[] = [];
  private alone: { readonly process: HostProcess; readonly since: number } | undefined = undefined;

  constructor(
    private readonly run: RunContext,
    { network, hosts, launcher }: Given,
  ) {
    this.around = { run, network, launcher, exchanges: new Exchanges(run.control) };
    this.hosts = hosts;
  }

  async spawn(name: string, entry: URL | string, options: SpawnOptions): Promise<SimulatedProcess> {
    if (process.platform === "win32")
      throw new IllegalStateError("sim.spawn needs Linux or macOS. On Windows, use WSL or sim.host.");
    const program = readProgram(entry, options);
    const starts: Spawned[] = [];
    const main = (): Promise<void> => {
      const spawned = this.start(host, program, starts.length);
      starts.push(spawned);
      return spawned.started;
    };
    const host: Host = this.hosts.add(name, options, () => main, true);
    const latest = (): Spawned => starts.at(-1) as Spawned;
    const output = (): string => starts.map((spawned) => spawned.output).join("");
    const kill = (signal: unknown = "SIGTERM"): void => {
      this.run.checkNotOver("kill");
      latest().kill(readSignal(signal));
    };
    // The same object, since a partition finds the host by it.
    Object.defineProperties(host.face, {
      kill: { value: kill, enumerable: true },
      exited: { get: () => latest().exited, enumerable: true },
      output: { get: () => output().slice(-KEPT_BYTES), enumerable: true },
    });
    await host.start();
    return host.face as SimulatedProcess;
  }

  beforeStep(): boolean {
    const { alone } = this;
    if (alone !== undefined && this.run.performed - alone.since > MOST_STEPS_ALONE)
      alone.process.isStartingAlone = false;
    const next = this.all.find((spawned) => spawned.isStarting && !spawned.hasBegun);
    next?.begin();
    return next !== undefined || this.all.some((spawned) => spawned.checkStarted());
  }

  asksNoChoice({ owner, link }: Operation): boolean {
    const process = this.alone?.process;
    if (!process?.isStartingAlone) return false;
    const { client, server, target } = (link ?? {}) as Partial<Link>;
    return owner === process || client?.process === process || server?.process === process || target === process.host;
  }

  hints(): string[] {
    const all = this.all.flatMap(({ doubts, process }) =>
      doubts?.overtaken.length ? [impatience(doubts.overtaken, process.host.name)] : [],
    );
    return [...new Set(all)];
  }

  blindSpots(): RunBlindSpots[] {
    for (const spawned of this.all) spawned.checkAddons();
    return this.all.flatMap(({ doubts, process }) => (doubts ? [blindSpotsOf(doubts, process.host.name)] : []));
  }

  async release(): Promise<void> {
    await Promise.all(this.all.map((spawned) => spawned.gone()));
  }

  /** Called in the scope of the host's new process. */
  private start(host: Host, program: Program, restarts: number): Spawned {
    const { conditions, loop, observer } = this.run;
    const process = currentProcess() as HostProcess;
    const { name } = host;
    // In a container the test's own hostname is there, and servers listen on it.
    const env =
      process.env.HOSTNAME === globalThis.process.env.HOSTNAME && process.env.HOSTNAME
        ? { ...process.env, HOSTNAME: name }
        : process.env;
    const birth = { name, restarts, conditions, now: String(loop.now), wantsDetail: observer.wantsDetail === true };
    const others = this.all.filter((each) => each.isStarting);
    const isAhead = others.some((each) => !each.hasBegun);
    const spawned = new Spawned(this.around, host, process, { ...program, env, birth }, isAhead);
    this.all.push(spawned);
    // Migrations that race are a real bug.
    if (others.length > 0) for (const each of [...others, spawned]) each.process.isStartingAlone = false;
    else this.alone = { process, since: this.run.performed };
    return spawned;
  }
}
