import { createHash } from "node:crypto";
import { messageOf } from "../errors.js";
import type {
  BeatReply,
  Charge,
  Listed,
  ScheduleState,
  Session,
  Step,
  StepReply,
  TicketRef,
} from "../store/contracts.js";
import { plainRateOf, readBeat, readGrants, readScheduleState, rowsOf, wordsOf } from "../store/replies.js";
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

  async step({ starts, releases, changes, looks, rescues, reviews, asks }: Step): Promise<StepReply> {
    const reply = await this.call("step", [
      releases.map(({ key }) => key),
      releases.map(({ id }) => id),
      asks.map(({ key, places, charges, isTry }) => {
        const rate = plainRateOf(charges);
        return [key, `${places}`, `${rate?.limit ?? 0}`, `${rate?.perMillis ?? 0}`, isTry, priceOf(charges)];
      }),
      [
        ...starts.map(({ key, id, charges, agoMillis }) => [
          "start",
          key,
          id,
          JSON.stringify(rowsOf(charges)),
          agoMillis,
        ]),
        ...releases.filter(({ isUnused }) => isUnused).map(({ key, id }) => ["return", key, id]),
        ...changes.map(({ key, id, charges }) => ["change", key, id, priceOf(charges)]),
        ...reviews.map(({ key, id, charges }) => ["review", key, id, "", plainRateOf(charges)?.perMillis]),
        ...looks.map((key) => ["look", key]),
        ...rescues.map((key) => ["rescue", key]),
      ],
    ]);
    const [ids, grants, skipped] = reply.split("|");
    return { ids: wordsOf(ids), grants: readGrants(grants), skipped: wordsOf(skipped) };
  }

  async pause(key: string, millis: number): Promise<void> {
    await this.call("pause", [key, millis]);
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

/** As text, which the script stores without rounding its numbers. */
function priceOf(charges: readonly Charge[]): string {
  return charges.length === 0 ? "" : JSON.stringify(rowsOf(charges));
}
