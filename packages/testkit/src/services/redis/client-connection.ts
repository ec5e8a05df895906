import type { Cancelable } from "@ec/core";
import type { RunControl } from "../../contracts/control.js";
import type { Client, Describer } from "../../contracts/service.js";
import { realNow } from "../../platform/real-timers.js";
import type { Address } from "./address.js";
import { planAsInEc2 } from "./ec2/plan.js";
import { subscribesToKeyspace } from "./expiry.js";
import { refusal } from "./policy.js";
import { isError, keywordsOf, textOf, type Value, type Word } from "./resp.js";
import { planFor } from "./rewrite/index.js";
import type { Circumstances, Plan } from "./rewrite/plan.js";
import type { Scripts } from "./scripts/cache.js";
import { checkNotRefused } from "./scripts/plan.js";
import { REPLY_TIMEOUT, ServerConnection } from "./server-connection.js";
import { isHandshake, TrafficLog } from "./traffic-log.js";
import { Transaction } from "./transaction.js";
import { WARNINGS } from "./warnings.js";

/** What the connections of a run share. */
export interface Surroundings {
  readonly control: RunControl;
  readonly address: Address;
  readonly ownsServer: boolean;
  readonly monitor: ServerConnection;
  readonly scripts: Scripts;
  /** The numbers under which clients at an alias have used the database. */
  readonly aliasDatabases: Set<number>;
  readonly describer: Describer<Buffer[]>;
}

/** A command that the server has blocked on. */
export interface Wait {
  readonly words: Buffer[];
  readonly plan: Plan;
  /** In virtual milliseconds. */
  readonly timeoutMillis: number;
  timer?: Cancelable;
}

const BARRIER = ["PING", "@ec/testkit barrier"];
const OK = Buffer.from("+OK\r\n");
const NO_AUTH = Buffer.from("-NOAUTH Authentication required.\r\n");
/** Besides the handshake, these mean the same in every database. */
const NEEDS_NO_DATABASE = /^(PING|ECHO|TIME|CONFIG|SCRIPT|PUBSUB|S?PUBLISH)$/;

/** One connection of a client, and the real one behind it. The server gets its commands one at a time. */
export class ClientConnection {
  readonly log: TrafficLog;
  readonly commands: Buffer[][] = [];
  wait: Wait | undefined;
  isOver = false;
  hearsKeyspace = false;
  private server: ServerConnection | undefined;
  private readonly outbox: Buffer[] = [];
  private hasQuit = false;
  private transaction: Transaction | undefined;
  /** The last command, if it was CLIENT CACHING, which holds for the next one only. */
  private caching: Word[][] = [];
  /** Whether the server may send it something unasked. */
  private isListening = false;
  private isTracking = false;
  private isAuthenticated: boolean;
  private selected: number;
  private readonly expiredKeys: Buffer[] = [];

  constructor(
    private readonly client: Client,
    private readonly surroundings: Surroundings,
  ) {
    this.log = new TrafficLog(surroundings.describer);
    const { credentials, database } = surroundings.address;
    this.isAuthenticated = credentials.length === 0 || client.isAtAlias;
    this.selected = client.isAtAlias ? 0 : database;
  }

  get canGoOn(): boolean {
    return this.commands.length > 0 && this.wait === undefined && !this.isOver;
  }

  /** Whether a key's expiry could make the server send something. It ends the wait of XREADGROUP on that key. */
  get noticesExpiry(): boolean {
    const [waitsIn] = keywordsOf(this.wait?.words.slice(0, 1) ?? []);
    return !this.isOver && (this.isTracking || this.hearsKeyspace || waitsIn === "XREADGROUP");
  }

  /** Ends when the next command is answered or blocked. */
  async sendNext(mayHaveMessages: boolean): Promise<void> {
    const { control, address, monitor } = this.surroundings;
    const words = this.commands.shift() ?? [];
    const keywords = keywordsOf(words);
    const [name = ""] = keywords;
    const isExact = control.rules.answersAsRedisDoes;
    // Or a message that is on its way would pass for the reply.
    if (isExact && mayHaveMessages) await this.collectMessages();
    if (name === "QUIT") return this.quit();
    // The proxy has logged in for it, so the server would not notice.
    const logsIn = name === "AUTH" || (name === "HELLO" && keywords.includes("AUTH"));
    if (!this.isAuthenticated && !logsIn) return this.post(NO_AUTH, true);

    const plan = await (isExact ? planFor : planAsInEc2)(words, this.circumstances());
    this.server ??= await ServerConnection.open(address);
    const { server, transaction, caching } = this;
    this.caching = name === "CLIENT" && keywords[1] === "CACHING" ? [words] : [];
    if (plan.subscribes || (name === "CLIENT" && keywords[1] === "TRACKING")) this.isListening = true;
    if (plan.subscribes) {
      this.hearsKeyspace ||= subscribesToKeyspace(keywords);
      server.send(plan.words);
      return this.collectMessages();
    }
    const reply =
      transaction !== undefined && isExact
        ? await this.sendInTransaction(server, transaction, words, plan)
        : await this.send(server, words, plan);
    if (reply === undefined) return;
    this.post(reply.bytes, !isHandshake(words));
    if (endsTransaction(name, reply)) this.transaction = undefined;
    if (name === "MULTI" && !isError(reply)) this.transaction = new Transaction(caching);
    if (logsIn && !isError(reply)) this.isAuthenticated = true;
    // This changes nothing and raises no event, but has the server notice that the key has expired.
    for (const key of this.expiredKeys.splice(0)) await monitor.ask("RENAMENX", key, key);
  }

  /** Takes the reply to a blocked command, if the server has served it. */
  async checkWait(): Promise<void> {
    const { wait, server } = this;
    if (wait === undefined || server === undefined || (await this.hasFlag(server, "b"))) return;
    this.post(this.finish(wait.words, wait.plan, await this.nextReply(server), undefined).bytes, true);
    this.stopWaiting();
  }

  /** Has the server end the blocked command as its own timeout would. */
  async timeOut(): Promise<void> {
    if (this.server !== undefined) await this.surroundings.monitor.call("CLIENT", "UNBLOCK", this.server.id, "TIMEOUT");
  }

  /** Passes on all that the server has sent unasked, which is what comes before the answer to a ping. */
  async collectMessages(isDropped: (message: Value) => boolean = () => false): Promise<void> {
    const { server, transaction } = this;
    if (server === undefined || !this.isListening) return;
    const isBusy = transaction !== undefined || this.wait !== undefined;
    if (isBusy && !this.surroundings.control.rules.answersAsRedisDoes) return;
    const pass = (message: Value): void => {
      if (!isDropped(message)) this.post(message.bytes, true);
    };
    if (this.wait !== undefined) {
      // A blocked connection answers no ping. The server has written to it by the time it answers another.
      await this.surroundings.monitor.call("PING");
      while ((await server.arrives(1)) && server.nextType === ">") pass(await server.next());
      return;
    }
    const isPong = (value: Value): boolean =>
      transaction === undefined ? textOf(value.items?.[1] ?? value) === BARRIER[1] : value.type !== ">";
    let value = await server.ask(...BARRIER);
    for (; !isPong(value); value = await server.next()) pass(value);
    transaction?.add({ plan: { words: BARRIER } }, value);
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

  private circumstances(): Circumstances {
    const { control, address, ownsServer, monitor, scripts } = this.surroundings;
    return {
      now: control.wallClock(),
      database: address.database,
      selected: this.selected,
      isAtAlias: this.client.isAtAlias,
      ownsServer,
      scripts,
      isInMulti: this.transaction !== undefined,
      isTracking: this.isTracking,
      ask: (...words) => monitor.ask(...words),
      warn: (text) => control.warn(text),
    };
  }

  /** Gives the client's reply, or `undefined` if the server has blocked. */
  private async send(server: ServerConnection, words: Buffer[], plan: Plan): Promise<Value | undefined> {
    const { probe, timeoutMillis } = plan;
    const probed = probe && (await this.surroundings.monitor.ask(...probe));
    server.send(plan.words);
    if (timeoutMillis === undefined || !(await this.blocks(server))) {
      return this.finish(words, plan, await this.nextReply(server), probed);
    }
    if (Number.isNaN(timeoutMillis)) throw refusal(`${words[0]} with this timeout`, "write it as a plain number");
    this.wait = { words, plan, timeoutMillis };
    return undefined;
  }

  private async sendInTransaction(
    server: ServerConnection,
    transaction: Transaction,
    words: Buffer[],
    plan: Plan,
  ): Promise<Value> {
    const exchange = (command: Word[]): Promise<Value> => {
      server.send(command);
      return this.nextReply(server);
    };
    if (keywordsOf(words).join() === "EXEC") {
      const update = transaction.isAborted ? [] : await transaction.replan(this.circumstances());
      // If no watched key has changed by now, none will before EXEC.
      if (update.length > 0 && !(await this.hasFlag(server, "d"))) await server.callAll(update);
      return transaction.finish(await exchange(words), (...outcome) => this.finish(...outcome));
    }
    if (plan.probe !== undefined) await exchange(plan.probe);
    const reply = await exchange(plan.words);
    transaction.add({ words, plan }, reply);
    return isError(reply) ? (plan.finish?.(reply, undefined) ?? reply) : reply;
  }

  /** Takes note of a command that the server has carried out, and gives the client's reply. */
  private finish(words: Buffer[], plan: Plan, reply: Value, probed: Value | undefined): Value {
    const { control, scripts, aliasDatabases } = this.surroundings;
    for (const value of [reply, ...(reply.items ?? [])]) checkNotRefused(value);
    plan.remember?.(scripts);
    for (const key of plan.expiredKeys ?? []) this.expiredKeys.push(key);
    const [name = "", first, second] = keywordsOf(words.slice(0, 3));
    if (name === "SELECT" && !isError(reply)) this.selected = Number(first);
    if (name === "CLIENT" && first === "TRACKING" && !isError(reply)) this.isTracking = second === "ON";
    if (this.client.isAtAlias && !isHandshake(words) && !NEEDS_NO_DATABASE.test(name)) {
      if (aliasDatabases.add(this.selected).size > 1) control.warn(WARNINGS.databasesShared);
    }
    return plan.finish?.(reply, probed) ?? reply;
  }

  private async nextReply(server: ServerConnection): Promise<Value> {
    let reply = await server.next();
    for (; reply.type === ">"; reply = await server.next()) this.post(reply.bytes, true);
    return reply;
  }

  private async blocks(server: ServerConnection): Promise<boolean> {
    const deadline = realNow() + REPLY_TIMEOUT;
    while (!(await this.hasFlag(server, "b"))) {
      if (await server.arrives(1)) return false;
      if (realNow() > deadline) throw server.giveUp();
    }
    return true;
  }

  /** "b" is for blocked, and "d" for a watched key that has changed. */
  private async hasFlag({ id }: ServerConnection, flag: "b" | "d"): Promise<boolean> {
    const [, flags = ""] =
      / flags=(\w*)/.exec(textOf(await this.surroundings.monitor.call("CLIENT", "LIST", "ID", id))) ?? [];
    return flags.includes(flag);
  }
}

/** DISCARD with an argument is just another command that cannot be queued. */
function endsTransaction(name: string, reply: Value): boolean {
  return name === "EXEC" || (name === "DISCARD" && !isError(reply));
}
