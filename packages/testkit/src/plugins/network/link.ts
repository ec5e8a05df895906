// One TCP connection in memory: two pipes, each of which delivers in order.

import type { RunContext } from "../../contracts/context.js";
import { Operation } from "../../loop/operation.js";
import { captureStack } from "../../platform/stacks.js";
import type { End } from "./transport.js";

/** What a link needs of its network. */
export interface Medium {
  readonly run: RunContext;
  /** Of the run itself, for steps that belong to no host. */
  readonly context: object | undefined;
  isCut(link: Link): boolean;
  /** Lets faults happen. Returns whether the connection is to be reset instead. */
  beforeData(link: Link): boolean;
  forget(link: Link): void;
}

type Kind = "connect" | "data" | "end" | "reset" | "room";

interface Segment {
  readonly kind: Kind;
  readonly chunks: Buffer[];
  readonly operation: Operation;
  /** The step in which it was last written to. */
  step: number;
  /** Whether a reset arrives with it. */
  resets?: boolean;
}

const WORDS = { connect: "connects", end: "closes", reset: "reset", room: "has room" } as const;

export class Pipe {
  /** Whether its end or a reset has been sent. */
  isClosed = false;
  private readonly queue: Segment[] = [];

  constructor(
    private readonly link: Link,
    private readonly isUp: boolean,
  ) {}

  get isBusy(): boolean {
    return this.queue.length > 0;
  }

  send(kind: Kind | "close", bytes?: Buffer): void {
    const { link } = this;
    const { control } = link.medium.run;
    if (control.isConcluded || link.isReset) return;
    const isFaithful = control.rules.ordersSocketEventsAsNodeDoes;
    if (kind === "room") {
      if (isFaithful && !this.opposite.isClosed) this.enqueue(kind);
      return;
    }
    if (this.isClosed && kind !== "reset") return;
    const sent = kind !== "close" ? kind : this.hasUnreadArrived() ? "reset" : "end";
    this.isClosed = sent === "end" || sent === "reset";
    link.isReset = sent === "reset";
    const last = this.queue.at(-1);
    const isSameStep = last?.step === link.medium.run.performed;
    if (bytes !== undefined && last?.kind === "data" && (isSameStep || (isFaithful && this.catchesUp()))) {
      last.chunks.push(bytes);
      last.step = link.medium.run.performed;
    } else if (
      isFaithful &&
      sent === "reset" &&
      last &&
      (last.kind === "data" ? this.catchesUp() : last.kind === "end" && isSameStep)
    )
      last.resets = true;
    else if (isFaithful && sent === "reset" && isSameStep && last?.kind === "connect") {
      this.clear();
      link.medium.forget(link);
    } else this.enqueue(sent, bytes);
  }

  private get opposite(): Pipe {
    return this.isUp ? this.link.down : this.link.up;
  }

  /** Whether data on its way to an end that closes was there already, as it is on loopback. To close then is to reset. */
  private hasUnreadArrived(): boolean {
    return this.opposite.queue.some(({ kind }) => kind === "data") && this.chooseLoopback("a close resets");
  }

  /** Whether a write or a reset arrives together with an earlier write that is still on its way. */
  private catchesUp(): boolean {
    return this.chooseLoopback("writes arrive together");
  }

  /** The plainest answer is what loopback does. A service cannot tell the difference. */
  private chooseLoopback(label: string): boolean {
    const { link } = this;
    if (link.isToService || link.medium.isCut(link)) return false;
    const isPlain = [link.client, link.server].some((end) => end?.process?.isStartingAlone);
    return isPlain || link.medium.run.choose("value", label, 2) === 0;
  }

  private enqueue(kind: Kind, bytes?: Buffer): void {
    const { run, context } = this.link.medium;
    const chunks = bytes === undefined ? [] : [bytes];
    const label = `${this.isUp ? "→" : "←"} ${this.link.name}${kind === "data" ? "" : `: ${WORDS[kind]}`}`;
    const operation = Object.assign(new Operation("io", label, () => this.deliver()), {
      context,
      owner: null,
      link: this.link,
    });
    if (run.observer.wantsDetail) this.explain(operation, kind, chunks);
    if (this.queue.push({ kind, chunks, operation, step: run.performed }) === 1) this.update();
  }

  /** Only the oldest segment is pending, and only while no partition is in its way. */
  update(): void {
    const { medium } = this.link;
    const operation = this.queue[0]?.operation;
    if (operation === undefined) return;
    if (medium.isCut(this.link)) medium.run.remove(operation);
    else if (operation.slot === -1) medium.run.start(operation, medium.run.conditions.latency);
  }

  clear(): void {
    for (const { operation } of this.queue.splice(0)) this.link.medium.run.remove(operation);
  }

  private explain(operation: Operation, kind: Kind, chunks: Buffer[]): void {
    const { link, isUp } = this;
    operation.site = captureStack(100);
    link.medium.run.observer.written?.(operation);
    operation.delivery = {
      connection: link,
      role: link.isToService ? "call" : isUp ? "request" : "reply",
      describe: () => {
        if (kind !== "data")
          return kind === "reset" || (kind === "connect" && !link.wouldConnect()) ? operation.label : undefined;
        const text = (isUp ? link.server : link.client)?.describe?.(Buffer.concat(chunks));
        return text && `${operation.label}: ${text}`;
      },
    };
  }

  private deliver(): void {
    const { link } = this;
    const { medium } = link;
    if (this.queue[0]?.kind === "data" && medium.beforeData(link)) {
      link.breakOff();
      return;
    }
    const { kind, chunks, resets } = this.queue.shift() as Segment;
    this.update();
    const to = this.isUp ? link.server : link.client;
    if (kind === "connect") link.onConnect();
    else if (kind === "data") to?.receive(Buffer.concat(chunks));
    else to?.[kind]();
    if (resets) to?.reset();
    if (!link.up.isBusy && !link.down.isBusy && (link.isReset || (link.up.isClosed && link.down.isClosed)))
      medium.forget(link);
  }
}

export class Link {
  /** From the client to the server. */
  readonly up = new Pipe(this, true);
  readonly down = new Pipe(this, false);
  client: End | undefined = undefined;
  /** Set once the connection has been accepted. */
  server: End | undefined = undefined;
  /** After a reset nothing more is sent, either way. */
  isReset = false;
  onConnect: () => void = () => {};
  wouldConnect: () => boolean = () => true;

  /** @param target - The host or proxy at the far end, or `undefined` for the body or nobody. */
  constructor(
    readonly medium: Medium,
    readonly name: string,
    readonly target: object | undefined,
    readonly isToService: boolean,
  ) {}

  /** Loses what is on its way, and tells both ends. */
  breakOff(): void {
    for (const pipe of [this.up, this.down]) {
      pipe.clear();
      this.isReset = false;
      pipe.send("reset");
    }
  }
}
