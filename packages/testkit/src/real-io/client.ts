// Whether a real socket owes a run an answer. Its state is polled, since Node's HTTP parser reads behind its back.
import type { Server, Socket } from "node:net";
import { bindContext } from "@ec/core/internal";
import { realNow } from "../platform/real-timers.js";
import { ANSWER, MOMENT } from "./wait-policy.js";
import type { RealResource, RealWork } from "./work.js";

export type Inside = Socket & {
  readonly _handle?: {
    readonly reading?: boolean;
    hasRef?(): boolean;
    readonly _parent?: { hasRef?(): boolean };
  } | null;
  readonly _readableState?: { readonly ended: boolean };
  readonly _isStdio?: boolean;
  readonly server?: Server | null;
  readonly encrypted?: boolean;
};

/** An answer in a protocol that we do not know is taken to be whole after this many quiet milliseconds. */
export const LINGER = 20;

/** What a client asks about the run's other sockets. */
export interface Neighbours {
  claim(localPort: number | undefined, remotePort: number | undefined): Inside | undefined;
  serves(port: number | undefined, anywhere?: boolean): boolean;
  mayHaveRequestOn(socket: Socket): boolean;
}

/** A socket that the run has connected or written to. */
export class Client implements RealResource {
  /** The other end, if that is in the run too. */
  peer: Inside | undefined = undefined;
  private address = "";
  private localPort: number | undefined = undefined;
  private remotePort: number | undefined = undefined;
  private traffic = "";
  private since = realNow();
  private readAtLastWrite: number | undefined = undefined;
  private speaksHttp: boolean | undefined = undefined;
  private isClosed = false;
  private hasEvents = false;

  constructor(
    private readonly socket: Inside,
    private readonly sockets: Neighbours,
    private isRuns: boolean,
  ) {
    // A server may speak first.
    if (isRuns) this.readAtLastWrite = 0;
    socket.once("close", this.onClose);
  }

  private readonly onClose = (): void => {
    this.isClosed = true;
  };

  get isGone(): boolean {
    return this.isClosed && (this.peer?.destroyed ?? true);
  }

  /** Somebody else has taken the socket from a pool, and it is theirs now. */
  disown(): void {
    this.isRuns = false;
    this.isClosed = true;
    this.giveEventsBack();
  }

  wrote(chunk: unknown): void {
    if (!this.isRuns) this.borrowEvents();
    this.readAtLastWrite = this.socket.bytesRead;
    this.since = realNow();
    if (this.speaksHttp !== undefined) return;
    const head = String((chunk as string).slice?.(0, 2000));
    this.speaksHttp = /^[A-Z]+ \S+ HTTP\/1/.test(head) && !/^upgrade:/im.test(head);
  }

  poll(now: number): RealWork | undefined {
    const { socket } = this;
    if (this.isGone) return undefined;
    if (this.localPort === undefined && !socket.connecting && !socket.destroyed) this.learnAddress();
    this.peer ??= socket.encrypted ? undefined : this.sockets.claim(this.localPort, this.remotePort);
    const { peer } = this;
    const traffic = [socket.connecting, socket.destroyed, socket.bytesRead, peer?.bytesWritten, peer?.destroyed].join();
    if (traffic !== this.traffic) [this.traffic, this.since] = [traffic, now];
    const label = this.address ? `the socket${this.address}` : "a socket that is connecting";
    // Its owner may have removed all listeners, ours too.
    this.isClosed ||= socket.destroyed && now - this.since >= LINGER;
    const isClosing = socket.destroyed && !this.isClosed;
    const isUnaccepted =
      peer === undefined && !socket.encrypted && !socket.destroyed && this.sockets.serves(this.remotePort);
    const isConnectingInRun = socket.connecting && this.sockets.serves(undefined, true);
    if (
      isClosing ||
      isUnaccepted ||
      isConnectingInRun ||
      (peer && (isInFlight(socket, peer) || isInFlight(peer, socket)))
    ) {
      return { label, policy: MOMENT, since: this.since, isBrief: true };
    }
    return peer === undefined && this.owes(now)
      ? { label, policy: ANSWER, since: this.since, isBrief: false }
      : undefined;
  }

  close(): void {
    if (this.isRuns) destroy(this.socket);
    else this.socket.off("close", this.onClose);
    this.giveEventsBack();
  }

  /** A pooled socket's events come in the context of whoever opened it. What an answer sets going is the run's work. */
  private borrowEvents(): void {
    const { socket } = this;
    const push = bindContext((chunk: unknown): boolean => Object.getPrototypeOf(socket).push.call(socket, chunk));
    if (this.hasEvents || !Object.hasOwn(socket, "push")) this.hasEvents = Reflect.set(socket, "push", push);
  }

  private giveEventsBack(): void {
    if (this.hasEvents) Reflect.deleteProperty(this.socket, "push");
    this.hasEvents = false;
  }

  private learnAddress(): void {
    const { localPort, remotePort, remoteAddress } = this.socket;
    [this.localPort, this.remotePort] = [localPort, remotePort];
    this.address = remotePort === undefined ? " to a path" : ` to ${remoteAddress}:${remotePort}`;
  }

  private owes(now: number): boolean {
    const { socket } = this;
    if (socket.destroyed || socket._readableState?.ended) return false;
    if (socket.connecting) return true;
    // HTTP agents let the process exit exactly while a connection is idle.
    const isReferenced = socket._handle?.hasRef?.() ?? socket._handle?._parent?.hasRef?.() ?? true;
    if (this.speaksHttp && (socket.bytesRead === this.readAtLastWrite || this.sockets.mayHaveRequestOn(socket))) {
      return isReferenced;
    }
    return socket.bytesRead === this.readAtLastWrite || (isReferenced && now - this.since < LINGER);
  }
}

/** Whether `to` has yet to hear something that `from` has done. */
function isInFlight(from: Inside, to: Inside): boolean {
  if (to.destroyed || to._readableState?.ended || to._handle?.reading === false) return false;
  return (
    from.destroyed || from.writableEnded || from.bytesWritten - from.writableLength > to.bytesRead || isDraining(from)
  );
}

function isDraining(socket: Inside): boolean {
  return socket.writableLength > 0 && socket.writableCorked === 0;
}

/** Whoever owned it may no longer be listening for its errors. */
export function destroy(socket: Socket): void {
  socket.on("error", () => {}).destroy();
}
