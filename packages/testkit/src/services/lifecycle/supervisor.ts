import { type ChildProcess, spawn } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SUPERVISOR_PROGRAM } from "./supervisor-program.js";

/** The account that owns a folder or runs a program. Default: this process's. */
export interface Account {
  readonly uid?: number;
  readonly gid?: number;
}

export interface Program extends Account {
  readonly command: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  /** Default: this process's, without `NODE_OPTIONS`. */
  readonly env?: NodeJS.ProcessEnv;
  /** What a server prints once it serves. */
  readonly readyText?: string;
  /** Default: SIGTERM. SIGKILL follows after five seconds. */
  readonly stopSignal?: NodeJS.Signals;
}

export interface Outcome {
  /** Whether it printed `readyText`, and so is still running. */
  readonly isReady: boolean;
  /** Present if it is ready. */
  readonly pid?: number;
  readonly status: number | null;
  /** The end of what it printed, or why it could not start. */
  readonly output: string;
  /** Such as "ENOENT", if it could not start. */
  readonly code?: string;
}

interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
}

/** This process's environment, without the loaders and inspectors that are meant for the tests. */
export function plainEnvironment(): NodeJS.ProcessEnv {
  const { NODE_OPTIONS: _options, NODE_V8_COVERAGE: _coverage, ...rest } = process.env;
  return rest;
}

/**
 * Makes folders and runs servers from a process of its own, which removes them at `close`, or when this process ends
 * in any way: no exit handler runs on SIGKILL, and a signal handler would change what Ctrl-C does. An idle supervisor does
 * not keep this process alive.
 */
export class Supervisor {
  private readonly child: ChildProcess;
  private readonly gone: Promise<void>;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private nextId = 0;
  private closing: Promise<void> | undefined;

  constructor() {
    // Detached, since Ctrl-C and test runners signal the whole process group.
    this.child = spawn(process.execPath, ["-e", SUPERVISOR_PROGRAM], {
      cwd: tmpdir(),
      detached: true,
      env: plainEnvironment(),
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      windowsHide: true,
    });
    this.child.on("message", (answer: Answer) => this.waiting.get(answer.id)?.(answer));
    this.gone = new Promise<void>((resolve) => this.child.on("error", () => resolve()).on("close", () => resolve()));
    void this.gone.then(() => {
      for (const [id, answer] of this.waiting)
        answer({ id, error: "the process that looks after the server has ended" });
    });
    this.holdProcess(false);
  }

  /** Makes a folder whose name starts with `prefix`, which only its owner can enter. */
  makeFolder(prefix: string, owner: Account = {}, parent: string = tmpdir()): Promise<string> {
    return this.order("folder", { prefix: join(parent, prefix), ...owner });
  }

  /** Resolves when `program` has ended, failed to start or printed its `readyText`. */
  run(program: Program): Promise<Outcome> {
    return this.order("run", program);
  }

  /** Signals a program that `run` started. Resolves when it has ended, and every child that shares its output. */
  stop(pid: number, signal: NodeJS.Signals): Promise<void> {
    return this.order("stop", { pid, signal });
  }

  /** Has `program` run at the end, to remove what is on someone else's server. `close` rejects if it fails. */
  atEnd(program: Program): Promise<void> {
    return this.order("atEnd", program);
  }

  /** Undoes everything, the last first. */
  close(): Promise<void> {
    this.closing ??= this.order<void>("close", undefined).finally(() => {
      this.holdProcess(true);
      return this.gone;
    });
    return this.closing;
  }

  private order<T>(order: string, input: unknown): Promise<T> {
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      const settle = ({ value, error }: Answer): void => {
        this.waiting.delete(id);
        this.holdProcess(this.waiting.size > 0);
        if (error === undefined) resolve(value as T);
        else reject(new Error(error));
      };
      this.waiting.set(id, settle);
      this.holdProcess(true);
      this.child.send({ id, order, input }, (error) => error && settle({ id, error: error.message }));
    });
  }

  private holdProcess(isHeld: boolean): void {
    for (const handle of [this.child, this.child.channel]) handle?.[isHeld ? "ref" : "unref"]?.();
  }
}
