import type { EventEmitter } from "node:events";
import { builtin } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { currentScope, type Process, type Scope } from "../../platform/scope.js";

/** What outlasts a restart. */
export interface Identity {
  readonly name: string;
  readonly hasOwnPorts: boolean;
  /** The first port that it listened on. */
  port: number | undefined;
  /** The ports that it was given when it asked for any, in order. */
  readonly givenPorts: number[];
  exited(code: unknown): void;
}

let count = 0;

/** A host from one start to its crash. */
export class HostProcess implements Process {
  readonly id = ++count;
  readonly scope: Scope;
  /** Its listeners on `process`. */
  readonly events: EventEmitter = new (builtin("node:events") as typeof EventEmitter)();
  /** Its copies of the app's CommonJS modules, by path. */
  readonly modules = new Map<string, NodeJS.Module | undefined>();
  readonly onDeath: (() => void)[] = [];
  argv: string[] = process.argv.slice(0, 1);
  isDead = false;
  /** Whether the body has ended it. */
  wasCrashed = false;
  isListening = false;
  hasStarted = false;
  isStartingAlone = false;
  private portsAskedFor = 0;

  constructor(
    run: RunContext,
    readonly host: Identity,
    public env: Record<string, string | undefined>,
  ) {
    this.scope = {
      host: run.host,
      simulation: run,
      ledger: run.ledger,
      process: this,
      get isOver() {
        return run.isOver;
      },
    };
  }

  get hasOwnPorts(): boolean {
    return this.host.hasOwnPorts;
  }

  formerPort(): number | undefined {
    return this.host.givenPorts[this.portsAskedFor];
  }

  listened(place: number | string, wasAny: boolean): void {
    this.isListening = true;
    if (typeof place !== "number") return;
    // A service may open a port for its metrics first.
    if (this.hasOwnPorts && !this.hasStarted && String(place) === this.env.PORT) this.host.port = place;
    this.host.port ??= place;
    if (wasAny) this.host.givenPorts[this.portsAskedFor++] = place;
  }
}

export function currentProcess(): HostProcess | undefined {
  return currentScope()?.process as HostProcess | undefined;
}
