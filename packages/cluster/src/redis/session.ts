import { createHash } from "node:crypto";
import { messageOf } from "../errors.js";
import type { Ask, BeatReply, Listed, ScheduleState, Session, StepReply, TicketRef } from "../store/contracts.js";
import { readBeat, readGrants, readScheduleState, wordsOf } from "../store/replies.js";
import type { Connection } from "./connection.js";
import { SCRIPT } from "./script.js";

const PREFIX = "ec:";

export class RedisSession implements Session {
  readonly canRest = false;
  opensInMillis = 0;
  private readonly sha = createHash("sha1").update(SCRIPT).digest("hex");

  constructor(
    private readonly commands: Connection,
    private readonly subscriber: Connection,
    private readonly id: string,
    private readonly prefix = "",
  ) {}

  async step(releases: readonly TicketRef[], asks: readonly Ask[]): Promise<StepReply> {
    const reply = await this.call("step", [
      releases.map(({ key }) => key),
      releases.map(({ id }) => id),
      asks.map(({ key, places, rate, isTry }) => [
        key,
        `${places}`,
        `${rate?.limit ?? 0}`,
        `${rate?.perMillis ?? 0}`,
        isTry,
      ]),
    ]);
    const [ids, grants] = reply.split("|");
    return { ids: wordsOf(ids), grants: readGrants(grants) };
  }

  async beat(): Promise<BeatReply> {
    // A member whose subscription has gone silent would hear of no grant, and hold those keys for ever.
    await this.subscriber.ping();
    return readBeat(await this.call("beat", 0));
  }

  async list(prefix: string): Promise<Listed[]> {
    const rows: [id: string, key: string, member: string, isHeld: boolean][] = JSON.parse(
      await this.call("list", prefix),
    );
    return rows.sort(([a], [b]) => Number(a) - Number(b)).map(([, key, member, isHeld]) => ({ key, member, isHeld }));
  }

  async readSchedule(key: string): Promise<ScheduleState> {
    return readScheduleState(await this.call("readSchedule", key));
  }

  async claimTick({ key, id }: TicketRef, due: number, isTracked: boolean): Promise<void> {
    await this.call("claimTick", [key, id, isTracked ? `${due} ${id}` : `${due}`]);
  }

  async finishTick({ key, id }: TicketRef): Promise<void> {
    await this.call("finishTick", [key, id]);
  }

  async leave(): Promise<void> {
    await this.call("leave", 0);
  }

  async call(name: string, args: unknown): Promise<string> {
    const words = ["1", this.prefix + PREFIX, name, this.id, JSON.stringify(args)];
    try {
      return String(await this.commands.send("evalsha", this.sha, ...words));
    } catch (error) {
      if (!messageOf(error).startsWith("NOSCRIPT")) throw error;
      return String(await this.commands.send("eval", SCRIPT, ...words));
    }
  }
}
