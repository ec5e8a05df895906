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
    const keys = [...new Set([...releases, ...asks].map(({ key }) => key))].sort();
    const positions = new Map(keys.map((key, index) => [key, index + 1]));
    const positionOf = ({ key }: { key: string }): number => positions.get(key) as number;
    const floors = keys.map(() => "0");
    for (const release of releases) {
      floors[positionOf(release) - 1] = this.floors.get(release.id) ?? "0";
      this.floors.delete(release.id);
    }
    const isPass = keys.length === 1 && releases.length <= 1 && asks.length <= 1 && asks.every(isPlain);
    const reply = await (isPass
      ? this.call("pass", `${this.id},${keys.map(literal)},${floors},${releases[0]?.id ?? 0},${asks.length > 0}`)
      : this.call("step", `${this.id},array[${keys.map(literal)}],${listsOf(floors, releases, asks, positionOf)}`));
    const [idText, floorText, grantText] = reply.split("|");
    const [ids, newFloors] = [wordsOf(idText), wordsOf(floorText)];
    for (const [index, ask] of asks.entries()) {
      if (!ask.isTry) this.floors.set(ids[index] as string, newFloors[positionOf(ask) - 1] as string);
    }
    return { ids, grants: readGrants(grantText) };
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

function isPlain({ places, rate, isTry }: Ask): boolean {
  return places === 1 && rate === undefined && !isTry;
}

/** The arguments of `cluster_step` that follow its keys. */
function listsOf(
  floors: readonly string[],
  releases: readonly TicketRef[],
  asks: readonly Ask[],
  positionOf: (ticket: { key: string }) => number,
): string[] {
  const hasRate = asks.some(({ rate }) => rate);
  return [
    floors,
    releases.map(positionOf),
    releases.map(({ id }) => id),
    asks.map(positionOf),
    asks.map(({ places }) => places),
    hasRate ? asks.map(({ rate }) => rate?.limit ?? "null") : [],
    hasRate ? asks.map(({ rate }) => rate?.perMillis ?? "null") : [],
    asks.flatMap(({ isTry }, index) => (isTry ? index + 1 : [])),
  ].map((list) => `'{${list}}'`);
}
