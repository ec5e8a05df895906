import { SHARE_ENV, Worker } from "node:worker_threads";
import { doorbell } from "@ec/core/internal";
import type { Exit, Expiry, Launch, Order, SupervisorData, WorkerData } from "../protocol/messages.js";
import { packThrow } from "../protocol/pack-throw.js";
import { Inbox } from "./inbox.js";
import type { Scripts } from "./scripts.js";

/** The owner's side of the thread that starts, ends and watches the workers. */
export class SupervisorLink {
  readonly inbox: Inbox<Exit | Expiry>;
  isLost = false;
  private readonly thread: Worker;
  private readonly living = new Set<number>();

  constructor(
    scripts: Scripts,
    launch: Launch,
    onExit: (exit: Exit) => void,
    onExpiry: (id: number) => void,
    afterEvent: () => void,
  ) {
    const exited = (exit: Exit): unknown => this.living.delete(exit.id) && onExit(exit);
    const lose = (error: unknown): void => {
      this.isLost = true;
      for (const id of [...this.living]) exited({ id, code: 1, thrown: packThrow(error) });
      afterEvent();
    };
    const hear = (news: Exit | Expiry): unknown => ("expired" in news ? onExpiry(news.expired) : exited(news));
    this.inbox = new Inbox(hear, lose, afterEvent);
    const port = this.inbox.farEnd;
    const workerData: SupervisorData = { port, doorbell: doorbell(), workerScript: scripts.worker, launch };
    // A worker can share only the environment of its parent.
    const env = launch.env === "shared" ? SHARE_ENV : undefined;
    this.thread = new Worker(scripts.supervisor, { eval: true, env, workerData, transferList: [port] });
    this.thread.on("error", lose);
  }

  start(id: number, data: WorkerData): void {
    this.living.add(id);
    const order: Order = { kind: "start", id, data, env: { ...process.env } };
    this.inbox.port.postMessage(order, [data.port, data.parcels]);
  }

  stop(id: number, kind: "retire" | "kill"): void {
    this.inbox.port.postMessage({ kind, id } satisfies Order);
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
