import type { Cancelable } from "@ec/core";
import type { RunControl } from "../../contracts/control.js";
import type { Client, Describer } from "../../contracts/service.js";
import { realNow } from "../../platform/real-timers.js";
import type { Address } from "./address.js";
import { REFUSAL_MARK } from "./lua.js";
import { keywordsOf, planFor } from "./plan.js";
import { scriptRefusal } from "./policy.js";
import { isError, textOf, type Value } from "./resp.js";
import type { Scripts } from "./scripts.js";
import { REPLY_TIMEOUT, ServerConnection } from "./server-connection.js";
import { isHandshake, TrafficLog } from "./traffic-log.js";

/** What the connections of a run share. */
export interface Surroundings {
  readonly control: RunControl;
  readonly address: Address;
  readonly monitor: ServerConnection;
  readonly scripts: Scripts;
  readonly describer: Describer<Buffer[]>;
}

/** A command that the server has blocked on. */
export interface Wait {
  /** In virtual milliseconds. */
  readonly timeoutMillis: number;
  timer?: Cancelable;
}

const BARRIER = "@ec/testkit barrier";
const REFUSED_IN_SCRIPT = new RegExp(`${REFUSAL_MARK} (\\w+)`);
const OK = Buffer.from("+OK\r\n");
const NO_AUTH = Buffer.from("-NOAUTH Authentication required.\r\n");

/** One connection of a client, and the real one behind it. The server gets its commands one at a time. */
export class ClientConnection {
  readonly log: TrafficLog;
  readonly commands: Buffer[][] = [];
  wait: Wait | undefined;
  isOver = false;
  private server: ServerConnection | undefined;
  private readonly outbox: Buffer[] = [];
  private hasQuit = false;
  private isInMulti = false;
  /** Whether the server may send it something unasked. */
  private isListening = false;
  private isAuthenticated: boolean;

  constructor(
    private readonly client: Client,
    private readonly surroundings: Surroundings,
  ) {
    this.log = new TrafficLog(surroundings.describer);
    const { credentials } = surroundings.address;
    this.isAuthenticated = credentials.length === 0;
  }

  get canGoOn(): boolean {
    return this.commands.length > 0 && this.wait === undefined && !this.isOver;
  }

  /** Ends when the next command is answered or blocked. */
  async sendNext(): Promise<void> {
    const { control, address, scripts } = this.surroundings;
    const words = this.commands.shift() ?? [];
    const keywords = keywordsOf(words);
    const [name] = keywords;
    if (name === "QUIT") return this.quit();
    // The proxy has logged in for it, so the server would not notice.
    const logsIn = name === "AUTH" || (name === "HELLO" && keywords.includes("AUTH"));
    if (!this.isAuthenticated && !logsIn) return this.post(NO_AUTH, true);

    const plan = planFor(words, {
      now: control.wallClock(),
      database: address.database,
      scripts,
      isInMulti: this.isInMulti,
    });
    for (const warning of plan.warnings ?? []) control.warn(warning);
    this.server ??= await ServerConnection.open(address);
    this.server.send(plan.words);
    if (plan.subscribes || (name === "CLIENT" && keywords[1] === "TRACKING")) this.isListening = true;
    if (plan.subscribes) return this.collectMessages();
    if (plan.timeoutMillis !== undefined && (await this.blocks(this.server))) {
      this.wait = { timeoutMillis: plan.timeoutMillis };
      return;
    }
    const reply = await this.collectReply(this.server, !isHandshake(words));
    if (plan.script && !textOf(reply).startsWith("ERR Error compiling")) scripts.add(plan.script);
    if (name === "EXEC" || name === "DISCARD") this.isInMulti = false;
    if (isError(reply)) return;
    if (name === "MULTI") this.isInMulti = true;
    if (logsIn) this.isAuthenticated = true;
  }

  /** Takes the reply to a blocked command, if the server has served it. */
  async checkWait(): Promise<void> {
    if (this.wait === undefined || this.server === undefined || (await this.isBlocked(this.server))) return;
    await this.collectReply(this.server, true);
    this.stopWaiting();
  }

  /** Has the server end the blocked command as its own timeout would. */
  async timeOut(): Promise<void> {
    if (this.server !== undefined) await this.surroundings.monitor.call("CLIENT", "UNBLOCK", this.server.id, "TIMEOUT");
  }

  /** Takes all that the server has sent unasked, which is what comes before the answer to a ping. */
  async collectMessages(): Promise<void> {
    const { server } = this;
    if (server === undefined || !this.isListening || this.isInMulti || this.wait !== undefined) return;
    server.send(["PING", BARRIER]);
    const isPong = (value: Value): boolean => textOf(value.items?.[1] ?? value) === BARRIER;
    for (let value = await server.next(); !isPong(value); value = await server.next()) this.post(value.bytes, true);
  }

  /** Called in the run. */
  flush(): void {
    if (this.outbox.length > 0) this.client.send(Buffer.concat(this.outbox.splice(0)));
    if (this.hasQuit) this.client.end();
    this.hasQuit = false;
  }

  /** Ends when the server has forgotten the connection, so that it pops and hears nothing more. */
  async hangUp(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    this.isOver = true;
    this.stopWaiting();
    if (server !== undefined)
      await this.surroundings.monitor.call("CLIENT", "KILL", "ID", server.id).finally(() => server.close());
  }

  private quit(): Promise<void> {
    this.post(OK, true);
    this.hasQuit = true;
    return this.hangUp();
  }

  private stopWaiting(): void {
    this.wait?.timer?.cancel();
    this.wait = undefined;
  }

  private post(bytes: Buffer, isOfInterest: boolean): void {
    this.outbox.push(bytes);
    this.log.sent(isOfInterest);
  }

  private async collectReply(server: ServerConnection, isOfInterest: boolean): Promise<Value> {
    let reply = await server.next();
    for (; reply.type === ">"; reply = await server.next()) this.post(reply.bytes, true);
    for (const error of [reply, ...(reply.items ?? [])].filter(isError)) {
      const [, refused] = REFUSED_IN_SCRIPT.exec(textOf(error)) ?? [];
      if (refused !== undefined) throw scriptRefusal(refused);
    }
    this.post(reply.bytes, isOfInterest);
    return reply;
  }

  private async blocks(server: ServerConnection): Promise<boolean> {
    const deadline = realNow() + REPLY_TIMEOUT;
    while (!(await this.isBlocked(server))) {
      if (await server.arrives(1)) return false;
      if (realNow() > deadline) throw server.giveUp();
    }
    return true;
  }

  private async isBlocked({ id }: ServerConnection): Promise<boolean> {
    return / flags=\w*b/.test(textOf(await this.surroundings.monitor.call("CLIENT", "LIST", "ID", id)));
  }
}
