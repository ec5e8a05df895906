import { IllegalStateError } from "@ec/core";
import { bindContext } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import type { SimulatedHost } from "../../contracts/hosting.js";
import type { Operation } from "../../loop/operation.js";
import { enterScope } from "../../platform/scope.js";
import type { Network } from "../network/network.js";
import { exitCodeOf, withOwnExitCode } from "./exit-codes.js";
import { loadModule } from "./modules.js";
import { HostProcess, type Identity } from "./process.js";

export type Main = URL | (() => unknown);

interface Settings {
  readonly name: string;
  readonly main: Main;
  readonly env: Record<string, string | undefined>;
  /** A port that is no other host's. */
  readonly freePort: number;
  readonly hasOwnPorts: boolean;
}

interface Starting {
  resolve(): void;
  reject(error: unknown): void;
}

/** A host, through all its restarts. */
export class Host implements Identity {
  readonly name: string;
  readonly hasOwnPorts: boolean;
  port: number | undefined = undefined;
  readonly givenPorts: number[] = [];
  process: HostProcess | undefined = undefined;
  /** What the body gets. */
  readonly face: SimulatedHost;
  private starting: Starting | undefined = undefined;
  private hasMainEnded = false;
  private lastProcess: HostProcess | undefined = undefined;
  private wasUrlRead = false;

  constructor(
    private readonly run: RunContext,
    private readonly network: Network,
    private readonly settings: Settings,
  ) {
    const { name, env, freePort, hasOwnPorts } = settings;
    [this.name, this.hasOwnPorts] = [name, hasOwnPorts];
    const url = (): string => {
      this.wasUrlRead = true;
      const port = this.port ?? Number(env.PORT);
      // Another process may listen on the same port.
      const mayClash = hasOwnPorts && port !== freePort && !this.givenPorts.includes(port);
      return `http://${mayClash ? network.directory.addressOf(name) : "127.0.0.1"}:${this.port ?? env.PORT}`;
    };
    this.face = {
      name,
      get url() {
        return url();
      },
      crash: () => {
        run.checkNotOver("host.crash");
        if (this.process?.isDead === false) {
          this.process.wasCrashed = true;
          run.note(`${name} crashes`, true);
        }
        this.kill(`host "${name}" crashed while it was starting.`);
      },
      restart: () => {
        this.face.crash();
        return this.start();
      },
    };
  }

  start(): Promise<void> {
    const process = new HostProcess(this.run, this, { ...this.settings.env });
    const { main } = this.settings;
    this.lastProcess = this.process;

    const promise = new Promise<void>((resolve, reject) => {
      this.starting = { resolve, reject };
    });
    [this.process, this.hasMainEnded] = [process, false];
    const failToStart = bindContext((error: unknown): void => {
      if (process.isDead) return;
      this.starting?.reject(error);
      this.starting = undefined;
      this.kill("");
    });
    const begin = async (): Promise<unknown> =>
      typeof main === "function" ? main() : loadModule(main, process, this.run.control);
    const inScope = (): Promise<unknown> => enterScope(process.scope, begin);
    // A real process has an exit code of its own already.
    (this.hasOwnPorts ? inScope() : withOwnExitCode(process, inScope)).then(() => {
      this.hasMainEnded ||= this.process === process;
      this.run.wake();
    }, failToStart);
    return promise;
  }

  /** Between steps. Returns whether it has just been found to have started. */
  checkStarted(): boolean {
    const { process, starting } = this;
    if (process === undefined || starting === undefined || !this.hasMainEnded) return false;
    // A real restart takes long enough for the peers to learn that the old connections are gone.
    if (this.lastProcess !== undefined && this.network.hasTraffic(this.lastProcess)) return false;
    const isUnderWay = ({ owner, kind }: Operation): boolean =>
      owner === process && (kind === "io" || kind === "immediate");
    if (!process.isListening && (this.network.hasTraffic(process) || this.run.loop.pending(isUnderWay).length > 0))
      return false;
    // A script that has failed may set its exit code, and just run out of work.
    const code = process.isListening ? 0 : exitCodeOf(process);
    if (code !== 0 && this.run.loop.pending(({ owner }) => owner === process).length === 0) {
      this.exited(code);
      return true;
    }
    process.hasStarted = true;
    this.starting = undefined;
    starting.resolve();
    return true;
  }

  /** What may explain a failure. */
  hints(): string[] {
    if (!this.wasUrlRead || this.port !== undefined) return [];
    if (this.hasOwnPorts) return [`Process "${this.name}" never listened.`];
    return [
      `Host "${this.name}" never listened. If it does so after a timer, wait for that. If it asks whether it is the main ` +
        "module, import.meta.main is false in a host and import.meta.url has a query: compare " +
        "fileURLToPath(import.meta.url) with process.argv[1].",
    ];
  }

  exited(code: unknown): void {
    this.run.note(`${this.name} exits with code ${code}`, true);
    // A script that is done, such as a migration, may well end like this.
    if (code === 0 && this.starting !== undefined) {
      this.starting.resolve();
      this.starting = undefined;
    }
    this.kill(`host "${this.name}" exited with code ${code} while it was starting.`);
  }

  /** @param ifStarting - The message for whoever awaits its start. Without one, they are left waiting. */
  kill(ifStarting: string): void {
    const { process, run } = this;
    if (process === undefined || process.isDead) return;
    process.isDead = true;
    for (const operation of run.loop.pending((each) => each.owner === process && !run.isShared(each)))
      run.remove(operation);
    this.network.drop(process);
    for (const action of process.onDeath.splice(0)) action();
    // Node never frees an ES module, and through its async context that would keep all of this.
    process.events.removeAllListeners();
    process.modules.clear();
    if (run.control.isConcluded) process.env = {};
    if (ifStarting) this.starting?.reject(new IllegalStateError(ifStarting));
    this.starting = undefined;
  }
}
