import { existsSync } from "node:fs";
import { type ResourceLimits, Worker } from "node:worker_threads";
import { IllegalStateError } from "@ec/core";
import { doorbell } from "@ec/core/internal";
import type { Exit, Order, SupervisorData, WorkerData } from "../protocol/messages.js";
import { packThrow } from "../protocol/pack-throw.js";
import { Inbox } from "./inbox.js";

export interface Scripts {
  readonly supervisor: string;
  readonly worker: string;
}

export function findScripts(): Scripts {
  return { supervisor: scriptFor("ec-pool-supervisor.js"), worker: scriptFor("ec-pool-worker.js") };
}

/** A thread inherits flags such as --input-type, under which Node refuses a file as its entry but not a script. */
function scriptFor(file: string): string {
  const url = import.meta.url && new URL(file, import.meta.url);
  if (url && url.protocol === "file:" && existsSync(url)) return `import(${JSON.stringify(url.href)})`;
  throw new IllegalStateError(
    `@ec/pool cannot find its thread entry ${file}, most likely because it was bundled. Mark it as external ` +
      "(for esbuild, --external:@ec/pool), and build the task module as a file of its own.",
  );
}

/** The owner's side of the thread that starts, ends and watches the workers. */
export class SupervisorLink {
  readonly inbox: Inbox<Exit>;
  isLost = false;
  private readonly thread: Worker;
  private readonly living = new Set<number>();

  constructor(
    scripts: Scripts,
    resourceLimits: ResourceLimits | undefined,
    onExit: (exit: Exit) => void,
    afterEvent: () => void,
  ) {
    const exited = (exit: Exit): unknown => this.living.delete(exit.id) && onExit(exit);
    const lose = (error: unknown): void => {
      this.isLost = true;
      for (const id of [...this.living]) exited({ id, code: 1, thrown: packThrow(error) });
      afterEvent();
    };
    this.inbox = new Inbox(exited, lose, afterEvent);
    const port = this.inbox.farEnd;
    const workerData: SupervisorData = { port, doorbell: doorbell(), workerScript: scripts.worker, resourceLimits };
    this.thread = new Worker(scripts.supervisor, { eval: true, workerData, transferList: [port] });
    this.thread.on("error", lose);
  }

  start(id: number, data: WorkerData): void {
    this.living.add(id);
    this.inbox.port.postMessage({ id, data } satisfies Order, [data.port]);
  }

  stop(id: number): void {
    this.inbox.port.postMessage({ id } satisfies Order);
  }

  keepProcessAlive(keep: boolean): void {
    if (keep) this.thread.ref();
    else this.thread.unref();
  }

  close(): void {
    this.inbox.port.close();
    void this.thread.terminate();
  }
}
