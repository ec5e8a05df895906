import type { Client } from "pg";
import type {
  BeatReply,
  Listed,
  Member,
  ScheduleState,
  Session,
  Step,
  StepReply,
  TicketRef,
} from "../store/contracts.js";
import { readBeat, readGrants, readScheduleState, wordsOf } from "../store/replies.js";
import { literal, textOf } from "./connection.js";
import { CHANNEL_SUFFIX } from "./grants.js";
import { StepCall } from "./step-call.js";

/**
 * Nothing that a step commits matters after a crash. The tables swing between empty and large, so no plan may rest on
 * their statistics.
 */
const SETTINGS = [
  "synchronous_commit = off",
  "default_transaction_isolation = 'read committed'",
  "default_transaction_read_only = off",
  "statement_timeout = 0",
  "lock_timeout = 0",
  "plan_cache_mode = force_generic_plan",
  ...["seqscan", "bitmapscan", "hashjoin", "mergejoin"].map((plan) => `enable_${plan} = off`),
  "jit = off",
];

/** Not every supported server has these. The lease is what ends a session that has gone quiet. */
const NO_TIMEOUTS = `select set_config(name, '0', false) from pg_settings
  where name in ('idle_session_timeout', 'transaction_timeout')`;

/** @param isLegacy - Whether to use only the functions of format 1. */
export async function joinOn(
  client: Client,
  s: string,
  member: Member,
  name: string,
  isLegacy: boolean,
): Promise<Session> {
  const channel = isLegacy ? name : name + CHANNEL_SUFFIX;
  await client.query(`${SETTINGS.map((setting) => `set ${setting};`).join(" ")} ${NO_TIMEOUTS}; listen ${channel}`);
  const terms = `${literal(member.name)}, '${channel}', '${member.leaseMillis} ms', '${member.graceMillis} ms'`;
  const [id, opensIn] = wordsOf(await textOf(client, `select ${s}.cluster_join(${isLegacy ? "" : "2, "}${terms})`));
  return new PostgresSession(client, s, id as string, Number(opensIn), isLegacy);
}

/** Every call is a simple query, which the server runs and commits only once it has all of it. */
class PostgresSession implements Session {
  readonly canRest = false;
  /** For each ticket, the lowest of its key when it was made. */
  private readonly floors = new Map<string, string>();
  /** The last key that this member's sweep has cleared of dead members' tickets. */
  private resume = "";

  constructor(
    private readonly client: Client,
    private readonly s: string,
    private readonly id: string,
    readonly opensInMillis: number,
    readonly isLegacy: boolean,
  ) {}

  async step(step: Step): Promise<StepReply> {
    const { releases, asks } = step;
    const call = new StepCall(step, this.isLegacy, ({ id }) => this.floors.get(id) ?? "0");
    for (const { id } of releases) this.floors.delete(id);
    const [idText, floorText, news, skipped] = (await this.call(...call.toSql(this.id))).split("|");
    const [ids, floors] = [wordsOf(idText), wordsOf(floorText)];
    for (const [index, ask] of asks.entries()) {
      if (!ask.isTry) this.floors.set(ids[index] as string, floors[call.positionOf(ask) - 1] as string);
    }
    return { ids, grants: readGrants(news), skipped: wordsOf(skipped) };
  }

  async pause(key: string, millis: number): Promise<void> {
    await this.call("pause", `${literal(key)}, ${millis}`);
  }

  async beat(): Promise<BeatReply> {
    const reply = await this.call("beat", this.isLegacy ? this.id : `${this.id}, ${literal(this.resume)}`);
    this.resume = reply.split("|").slice(3).join("|");
    return readBeat(reply);
  }

  async list(prefix: string): Promise<Listed[]> {
    const { rows } = await this.client.query<{ key: string; name: string; held: string }>(
      `select key, name, is_held::text held from ${this.s}.cluster_ticket t join ${this.s}.cluster_member m on m.id = member
      where starts_with(key, ${literal(prefix)}) and (is_held or frees_at is null) order by key, t.id`,
    );
    return rows.map(({ key, name, held }) => ({ key, member: name, isHeld: held === "true" }));
  }

  async readSchedule(key: string): Promise<ScheduleState> {
    return readScheduleState(await this.call("read_schedule", literal(key)));
  }

  async claimTick({ key, id }: TicketRef, due: number, isTracked: boolean): Promise<void> {
    await this.call("claim_tick", `${literal(key)}, ${id}, ${due}, ${isTracked}`);
  }

  async finishTick({ key, id }: TicketRef): Promise<void> {
    await this.client.query(`set local synchronous_commit = on;
      update ${this.s}.cluster_schedule set unfinished = null where key = ${literal(key)} and unfinished = ${id}`);
  }

  async leave(): Promise<void> {
    await this.client.query(`delete from ${this.s}.cluster_member where id = ${this.id}`);
  }

  private call(name: string, args: string): Promise<string> {
    return textOf(this.client, `select ${this.s}.cluster_${name}(${args})`);
  }
}
