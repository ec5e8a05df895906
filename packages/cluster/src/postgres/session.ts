import type { Client } from "pg";
import type {
  Ask,
  BeatReply,
  Listed,
  Member,
  ScheduleState,
  Session,
  StepReply,
  TicketRef,
} from "../store/contracts.js";
import { readBeat, readGrants, readScheduleState, wordsOf } from "../store/replies.js";
import { literal, textOf } from "./connection.js";

/**
 * Nothing that a step commits matters after a crash. The tables swing between empty and large, so no plan may rest on
 * their statistics.
 */
const SETTINGS = [
  "synchronous_commit = off",
  "default_transaction_isolation = 'read committed'",
  "statement_timeout = 0",
  "lock_timeout = 0",
  "plan_cache_mode = force_generic_plan",
  ...["seqscan", "bitmapscan", "hashjoin", "mergejoin"].map((plan) => `enable_${plan} = off`),
  "jit = off",
];

export async function joinOn(client: Client, s: string, member: Member, channel: string): Promise<Session> {
  await client.query(`${SETTINGS.map((setting) => `set ${setting};`).join(" ")} listen ${channel}`);
  const terms = `${literal(member.name)}, '${channel}', '${member.leaseMillis} ms', '${member.graceMillis} ms'`;
  const [id, opensIn] = wordsOf(await textOf(client, `select ${s}.cluster_join(${terms})`));
  return new PostgresSession(client, s, id as string, Number(opensIn));
}

/** Every call is a simple query, which the server runs and commits only once it has all of it. */
class PostgresSession implements Session {
  readonly canRest = false;
  /** For each ticket, the lowest of its key when it was made. */
  private readonly floors = new Map<string, string>();

  constructor(
    private readonly client: Client,
    private readonly s: string,
    private readonly id: string,
    readonly opensInMillis: number,
  ) {}

  async step(releases: readonly TicketRef[], asks: readonly Ask[]): Promise<StepReply> {
    const positions = new Map<string, number>();
    const positionOf = ({ key }: { key: string }): number =>
      positions.get(key) ?? positions.set(key, positions.size + 1).size;
    const freedAt = releases.map(positionOf);
    const askedAt = asks.map(positionOf);
    const floors = new Array<string>(positions.size).fill("0");
    for (const release of releases) {
      floors[positionOf(release) - 1] = this.floors.get(release.id) ?? "0";
      this.floors.delete(release.id);
    }
    const hasRate = asks.some(({ rate }) => rate);
    const numbers = [
      floors,
      freedAt,
      releases.map(({ id }) => id),
      askedAt,
      asks.map(({ places }) => places),
      hasRate ? asks.map(({ rate }) => rate?.limit ?? "null") : [],
      hasRate ? asks.map(({ rate }) => rate?.perMillis ?? "null") : [],
      asks.flatMap(({ isTry }, index) => (isTry ? index + 1 : [])),
    ];
    const keys = `array[${Array.from(positions.keys(), literal)}]`;
    const reply = await this.call("step", `${this.id},${keys},${numbers.map((list) => `'{${list}}'`)}`);
    const [idText, floorText, grantText] = reply.split("|");
    const [ids, newFloors, grants] = [wordsOf(idText), wordsOf(floorText), readGrants(grantText)];
    for (const [index, id] of ids.entries()) {
      if (!asks[index]?.isTry) this.floors.set(id, newFloors[(askedAt[index] as number) - 1] as string);
    }
    return { ids, grants };
  }

  async beat(): Promise<BeatReply> {
    return readBeat(await this.call("beat", this.id));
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
