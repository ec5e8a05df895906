// Carries out the orders of the test's run, and tells it of each operation that starts or is cleared here.

import { addNanos, NANOS_PER_MILLI, type Nanos } from "@ec/core/internal";
import type { Leader, LedRun } from "../../../contracts/context.js";
import { Operation } from "../../../loop/operation.js";
import { realNow } from "../../../platform/real-timers.js";
import { enterScope } from "../../../platform/scope.js";
import { Sockets } from "../../network/sockets.js";
import { type Birth, type Doubts, type Order, readNanos, type Started } from "../protocol.js";
import type { Channel } from "./channel.js";
import { flushCompileCache } from "./compile-cache.js";
import type { Origins } from "./origins.js";
import { RemoteTransport } from "./remote-transport.js";
import { deliverSignal } from "./signals.js";

/** A loop of its own steps may be waiting for somebody else, so after this many it answers. */
const MOST_OWN_STEPS = 1000;
/** While it waits for real work, it shows this often in `realPatience` that it does not spin. */
const SIGNS_OF_LIFE = 2;
/** A process that has nothing left to do ends within this many turns of the real event loop. */
const TURNS_TO_END = 4;

export class Follower implements Leader {
  hasOtherSteps = false;
  private readonly transport: RemoteTransport;
  private readonly sockets: Sockets;
  /** The pending operations that the test's run knows of, by the number under which it does. */
  private readonly told = new Map<number, Operation>();
  private readonly patience: number;
  private stage: Order["stage"] = "starting";
  private seed: string | undefined = undefined;
  private ownStepsLeft = 0;
  private lastSign = realNow();
  private lastDoubts = "";
  private idle: { readonly since: number; turns: number } | undefined = undefined;
  private isHeldByRealWork = false;

  constructor(
    private readonly run: LedRun,
    private readonly channel: Channel,
    private readonly origins: Origins | undefined,
    birth: Birth,
    private readonly checkThreads: () => void,
  ) {
    this.transport = new RemoteTransport(channel, origins, `${birth.name} ${birth.restarts}`);
    this.sockets = new Sockets(run, this.transport);
    this.patience = Number(birth.conditions.realPatience) / NANOS_PER_MILLI;
  }

  /** Waits for the first order, which lets the start go on. */
  begin(): void {
    const order = this.channel.read<Order & { do: "begin" }>();
    this.take(order);
    this.seed = order.seed;
  }

  /** @param wait - For I/O, the longest that it may take. */
  started(operation: Operation, wait: Nanos): void {
    if (operation.kind === "choice") return;
    const { id, kind, role, label } = operation;
    const origin = this.origins?.here(operation);
    const deadline = String(addNanos(this.run.loop.now, wait));
    // A timer that is set and cleared within one step costs nothing.
    this.channel.add((): Started | undefined => {
      if (operation.slot === -1 || operation.id !== id) return undefined;
      this.told.set(id, operation);
      const { detail, timer: handle } = operation;
      const timer = handle && { millis: handle.millis, repeats: handle.repeats, hasRef: handle.hasRef() };
      return Object.assign(
        { is: "started" as const, operation: id, kind, role, label, detail, deadline, timer },
        { origin },
      );
    });
  }

  waiting(): void {
    if (realNow() - this.lastSign < this.patience / SIGNS_OF_LIFE) return;
    this.channel.write({ effects: [] });
    this.lastSign = realNow();
  }

  lead(): boolean {
    const { run, channel } = this;
    channel.beforeFirst?.();
    // Only now, which is the same point whether it has started ahead or not.
    if (this.seed !== undefined) run.reseed(this.seed);
    this.seed = undefined;
    if (!this.keepsAlive() && this.mayEnd()) return false;
    this.idle = undefined;
    const own = this.ownStepsLeft-- > 0 ? run.loop.takeReady() : undefined;
    if (own !== undefined) {
      run.perform(own);
      return true;
    }
    for (const [operation, { slot }] of this.told) {
      if (slot === -1 && this.told.delete(operation)) channel.add({ is: "cleared", operation });
    }
    this.tellDoubts();
    channel.flush({ isDone: true });
    const order = channel.read<Order>();
    // Node writes it at exit, which most spawned processes never reach.
    if (order.stage === "started" && this.stage !== "started") flushCompileCache();
    this.take(order);
    // Steps are picked outside the run, and the listeners of a signal have no async context of their own.
    enterScope(run, () => this.obey(order));
    return true;
  }

  private take({ stage, now, hasOtherSteps }: Order): void {
    [this.stage, this.hasOtherSteps, this.lastSign] = [stage, hasOtherSteps, realNow()];
    this.ownStepsLeft = stage === "starting alone" ? MOST_OWN_STEPS : 0;
    this.run.loop.advanceTo(readNanos(now));
  }

  private obey(order: Order): void {
    const { run, transport } = this;
    const operation =
      order.do === "perform"
        ? this.told.get(order.operation)
        : new Operation("io", order.do, () => {
            if (order.do === "accept") transport.accept(order.listener, order.socket, order.ports);
            else if (order.do === "tell") transport.tell(order.socket, order.event);
            else if (order.do === "signal") deliverSignal(order.signal);
          });
    if (operation === undefined) return;
    if (order.do === "perform") this.told.delete(order.operation);
    run.remove(operation);
    this.origins?.obeys(order, operation);
    run.perform(operation);
    for (const effect of this.origins?.wokenBy(operation) ?? []) this.channel.add(effect);
  }

  private keepsAlive(): boolean {
    const isReferenced = ({ keepsAlive, timer }: Operation): boolean => keepsAlive && timer?.hasRef() !== false;
    return this.sockets.keepsAlive || this.run.loop.pending(isReferenced).length > 0;
  }

  /** With nothing virtual to keep it alive, it either ends by itself, or has real work that no hook shows. */
  private mayEnd(): boolean {
    this.idle ??= { since: realNow(), turns: 0 };
    if (++this.idle.turns <= TURNS_TO_END) return true;
    this.isHeldByRealWork ||= realNow() - this.idle.since > this.patience;
    return !this.isHeldByRealWork;
  }

  private tellDoubts(): void {
    this.checkThreads();
    // Modules load side by side, and their order changes nothing.
    if (this.stage !== "started") this.run.forgetDeciders();
    const doubts: Doubts = { is: "doubts", ...this.run.doubts() };
    const text = JSON.stringify(doubts);
    if (text !== this.lastDoubts) this.channel.add(doubts);
    this.lastDoubts = text;
  }
}
