import type { Cancelable } from "@ec/core";
import type { Client } from "../stage/service.js";
import type { Stage } from "../stage/stage.js";
import { realNow } from "../virtual/real-timers.js";
import type { Address } from "./address.js";
import { Link, SILENCE_LIMIT } from "./link.js";
import { REFUSAL_MARK } from "./lua.js";
import { keywordsOf, planFor } from "./plan.js";
import { scriptRefusal } from "./policy.js";
import { isError, textOf, type Value } from "./resp.js";
import type { Scripts } from "./scripts.js";
import { isHandshake, Transcript } from "./transcript.js";

/** What the connections of a run share. */
export interface Surroundings {
  readonly stage: Stage;
  readonly address: Address;
  readonly monitor: Link;
  readonly scripts: Scripts;
}

/** A command that the server has blocked on. */
export interface Wait {
  /** In virtual milliseconds. */
  readonly patience: number;
  timer?: Cancelable;
}

const BARRIER = "@ec/testkit barrier";
const REFUSED_IN_SCRIPT = new RegExp(`${REFUSAL_MARK} (\\w+)`);
const OK = Buffer.from("+OK\r\n");
const NO_AUTH = Buffer.from("-NOAUTH Authentication required.\r\n");

/** One connection of a client, and the real one behind it. The server gets its commands one at a time. */
export class Conversation {
  readonly transcript = new Transcript();
  readonly commands: Buffer[][] = [];
  wait: Wait | undefined;
  isOver = false;
  private link: Link | undefined;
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
    const { credentials } = surroundings.address;
    this.isAuthenticated = credentials.length === 0;
  }

  get canGoOn(): boolean {
    return this.commands.length > 0 && this.wait === undefined && !this.isOver;
  }

  /** Ends when the next command is answered or blocked. */
  async sendNext(): Promise<void> {
    const { stage, address, scripts } = this.surroundings;
    const words = this.commands.shift() ?? [];
    const keywords = keywordsOf(words);
    const [name] = keywords;
    if (name === "QUIT") return this.quit();
    // The gate has logged in for it, so the server would not notice.
    const logsIn = name === "AUTH" || (name === "HELLO" && keywords.includes("AUTH"));
    if (!this.isAuthenticated && !logsIn) return this.post(NO_AUTH, true);

    const plan = planFor(words, {
      now: stage.wallClock(),
      database: address.database,
      scripts,
      isInMulti: this.isInMulti,
    });
    for (const warning of plan.warnings ?? []) stage.warn(warning);
    this.link ??= await Link.open(address);
    this.link.send(plan.words);
    if (plan.subscribes || (name === "CLIENT" && keywords[1] === "TRACKING")) this.isListening = true;
    if (plan.subscribes) return this.collectMessages();
    if (plan.patience !== undefined && (await this.blocks(this.link))) {
      this.wait = { patience: plan.patience };
      return;
    }
    const reply = await this.collectReply(this.link, !isHandshake(words));
    if (plan.script && !textOf(reply).startsWith("ERR Error compiling")) scripts.add(plan.script);
    if (name === "EXEC" || name === "DISCARD") this.isInMulti = false;
    if (isError(reply)) return;
    if (name === "MULTI") this.isInMulti = true;
    if (logsIn) this.isAuthenticated = true;
  }

  /** Takes the reply to a blocked command, if the server has served it. */
  async checkWait(): Promise<void> {
    if (this.wait === undefined || this.link === undefined || (await this.isBlocked(this.link))) return;
    await this.collectReply(this.link, true);
    this.stopWaiting();
  }

  /** Has the server end the blocked command as its own timeout would. */
  async timeOut(): Promise<void> {
    if (this.link !== undefined) await this.surroundings.monitor.call("CLIENT", "UNBLOCK", this.link.id, "TIMEOUT");
  }

  /** Takes all that the server has sent unasked, which is what comes before the answer to a ping. */
  async collectMessages(): Promise<void> {
    const { link } = this;
    if (link === undefined || !this.isListening || this.isInMulti || this.wait !== undefined) return;
    link.send(["PING", BARRIER]);
    const isPong = (value: Value): boolean => textOf(value.items?.[1] ?? value) === BARRIER;
    for (let value = await link.next(); !isPong(value); value = await link.next()) this.post(value.bytes, true);
  }

  /** Called in the run. */
  flush(): void {
    if (this.outbox.length > 0) this.client.send(Buffer.concat(this.outbox.splice(0)));
    if (this.hasQuit) this.client.end();
    this.hasQuit = false;
  }

  /** Ends when the server has forgotten the connection, so that it pops and hears nothing more. */
  async hangUp(): Promise<void> {
    const { link } = this;
    this.link = undefined;
    this.isOver = true;
    this.stopWaiting();
    if (link !== undefined)
      await this.surroundings.monitor.call("CLIENT", "KILL", "ID", link.id).finally(() => link.close());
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
    this.transcript.sent(isOfInterest);
  }

  private async collectReply(link: Link, isOfInterest: boolean): Promise<Value> {
    let reply = await link.next();
    for (; reply.type === ">"; reply = await link.next()) this.post(reply.bytes, true);
    for (const error of [reply, ...(reply.items ?? [])].filter(isError)) {
      const [, refused] = REFUSED_IN_SCRIPT.exec(textOf(error)) ?? [];
      if (refused !== undefined) throw scriptRefusal(refused);
    }
    this.post(reply.bytes, isOfInterest);
    return reply;
  }

  private async blocks(link: Link): Promise<boolean> {
    const deadline = realNow() + SILENCE_LIMIT;
    while (!(await this.isBlocked(link))) {
      if (await link.arrives(1)) return false;
      if (realNow() > deadline) throw link.giveUp();
    }
    return true;
  }

  private async isBlocked({ id }: Link): Promise<boolean> {
    return / flags=\w*b/.test(textOf(await this.surroundings.monitor.call("CLIENT", "LIST", "ID", id)));
  }
}
