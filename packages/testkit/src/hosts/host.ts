import { IllegalStateError } from "@ec/core";
import { bindContext } from "@ec/core/internal";
import type { Operation } from "../host/operation.js";
import type { Run } from "../host/run.js";
import type { Network } from "../network/network.js";
import type { HostMain, SimulatedHost } from "../stage/hosting.js";
import { enterScope } from "../virtual/scope.js";
import { loadModule } from "./modules.js";
import { HostProcess, type Identity } from "./process.js";

interface Starting {
  resolve(): void;
  reject(error: unknown): void;
}

/** A host, through all its lives. */
export class Host implements Identity {
  port: number | undefined = undefined;
  readonly givenPorts: number[] = [];
  life: HostProcess | undefined = undefined;
  /** What the body gets. */
  readonly face: SimulatedHost;
  private starting: Starting | undefined = undefined;
  private hasMainEnded = false;
  private lastLife: HostProcess | undefined = undefined;
  private wasUrlRead = false;

  constructor(
    private readonly run: Run,
    private readonly network: Network,
    readonly name: string,
    private readonly main: Exclude<HostMain, string>,
    private readonly env: Record<string, string | undefined>,
  ) {
    const url = (): string => {
      this.wasUrlRead = true;
      return `http://127.0.0.1:${this.port ?? env.PORT}`;
    };
    this.face = {
      name,
      get url() {
        return url();
      },
      crash: () => {
        run.checkNotOver("host.crash");
        if (!this.life?.isDead) run.note(`${name} crashes`, true);
        this.kill(`host "${name}" crashed while it was starting.`);
      },
      restart: () => {
        this.face.crash();
        return this.start();
      },
    };
  }

  start(): Promise<void> {
    const life = new HostProcess(this.run, this, { ...this.env });
    const { main } = this;
    this.lastLife = this.life;

    const promise = new Promise<void>((resolve, reject) => {
      this.starting = { resolve, reject };
    });
    [this.life, this.hasMainEnded] = [life, false];
    const failToStart = bindContext((error: unknown): void => {
      if (life.isDead) return;
      this.starting?.reject(error);
      this.starting = undefined;
      this.kill("");
    });
    enterScope(life.scope, async () =>
      typeof main === "function" ? main() : loadModule(main, life, this.run.stage),
    ).then(() => {
      this.hasMainEnded ||= this.life === life;
      this.run.wake();
    }, failToStart);
    return promise;
  }

  /** Between steps. Returns whether it has just been found to have started. */
  checkStarted(): boolean {
    const { life, starting } = this;
    if (life === undefined || starting === undefined || !this.hasMainEnded) return false;
    // A real restart takes long enough for the peers to learn that the old connections are gone.
    if (this.lastLife !== undefined && this.network.hasTraffic(this.lastLife)) return false;
    const isUnderWay = ({ owner, kind }: Operation): boolean =>
      owner === life && (kind === "io" || kind === "immediate");
    if (!life.isListening && (this.network.hasTraffic(life) || this.run.loop.pending(isUnderWay).length > 0))
      return false;
    life.hasStarted = true;
    this.starting = undefined;
    starting.resolve();
    return true;
  }

  /** What may explain a failure. */
  hints(): string[] {
    if (!this.wasUrlRead || this.port !== undefined) return [];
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
    const { life, run } = this;
    if (life === undefined || life.isDead) return;
    life.isDead = true;
    for (const operation of run.loop.pending((each) => each.owner === life && !run.isShared(each)))
      run.remove(operation);
    this.network.drop(life);
    for (const action of life.onDeath.splice(0)) action();
    // Node never frees an ES module, and through its async context that would keep all of this.
    life.events.removeAllListeners();
    life.modules.clear();
    if (run.stage.isConcluded) life.env = {};
    if (ifStarting) this.starting?.reject(new IllegalStateError(ifStarting));
    this.starting = undefined;
  }
}
