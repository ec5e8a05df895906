import { createHash, randomBytes } from "node:crypto";
import type { Clock } from "../client/clock.js";
import { messageOf } from "../errors.js";
import type { Member } from "../store/contracts.js";
import { type Connection, fieldsOf } from "./connection.js";
import { LATE_RENEWAL_MILLIS } from "./primary.js";
import { clusterRefused, evictionRefused, permissionRefused, replicaRefused } from "./refusals.js";
import { SCRIPT } from "./script.js";
import type { View } from "./sentinel.js";
import { SURVEY, type SurveyReply, type SurveyRequest } from "./survey-script.js";
import { warnOnce } from "./warnings.js";

/** A server that has restarted without data looks like a new one, whose first use should not wait long. */
const LONGEST_FRESH_GRACE = 1000;
const LONGEST_WAIT_IN_JOIN = 2000;
const LOOK_AGAIN_MILLIS = 50;
const IDS_KEPT = 16;
const TAG_LENGTH = 4;

const NAMES: Readonly<Record<string, string>> = {
  PUBLISH: "PUBLISH on the channels ec:wake:*",
  PUBSUB: "PUBSUB NUMSUB",
};

/** Looks at the server before each join of one cluster, and remembers what it saw. */
export class Survey {
  /** What a member is sent when the store has been emptied. */
  readonly notice: string;
  /** Whether the user was refused INFO, when last it was tried. */
  lacksInfo = false;
  /** Channels are common to all databases and prefixes, so a member's id starts with a mark of its store. */
  private readonly tag: string;
  private readonly commands = [...new Set(`${SCRIPT}${SURVEY}`.match(/(?<=\bcall\(')[A-Z]+/g))];
  private earlierIds: string[] = [];
  private term: string | undefined = undefined;

  /** @param isVirtual - Whether time is. The server of a simulation stands for one that has long been up. */
  constructor(
    private readonly member: Member,
    private readonly prefix: string,
    database: number,
    private readonly clock: Clock,
    private readonly isVirtual: boolean,
  ) {
    const mark = createHash("sha1").update(`${database} ${prefix}`).digest("base64url");
    this.tag = mark.slice(0, TAG_LENGTH);
    this.notice = `emptied-${mark}`;
  }

  newId(): string {
    const id = this.tag + randomBytes(12).toString("base64url").slice(TAG_LENGTH);
    this.earlierIds = [id, ...this.earlierIds].slice(0, IDS_KEPT);
    return id;
  }

  /** Throws if the server is unfit. Gives the time until tasks may start. */
  async run(connection: Connection, primary: View | undefined): Promise<number> {
    const isFirst = this.term === undefined;
    let request = this.requestFor(primary);
    // Time for the others to rejoin, and not so long that waiting tasks fail.
    const deadline = this.clock.now() + Math.min(LONGEST_WAIT_IN_JOIN, this.member.leaseMillis / 3);
    let usesCache = false;
    for (;;) {
      const reply: SurveyReply = await (usesCache
        ? this.askByCache(connection, request)
        : this.ask(connection, request));
      this.check(reply);
      if (reply.lacksInfo) {
        await checkWithoutInfo(connection);
        usesCache = true;
        continue;
      }
      const { opensIn = 0, isAwaiting, term } = reply;
      const patience = deadline - this.clock.now();
      this.term = term;
      this.lacksInfo = usesCache;
      // The server has taken note of it.
      request = { ...request, term: undefined };
      if (isAwaiting && patience > 0) await this.sleep(LOOK_AGAIN_MILLIS);
      else if (!isFirst || opensIn === 0 || opensIn > patience) return opensIn;
      // A short wait is better spent in `connect` than in the first task, which may have a deadline.
      else await this.sleep(opensIn);
    }
  }

  private requestFor(primary: View | undefined): SurveyRequest {
    const { commands, tag, notice, earlierIds, term } = this;
    const { leaseMillis: lease, graceMillis: grace } = this.member;
    return {
      ...{ commands, tag, notice, earlierIds, term, lease, grace },
      freshGrace: this.isVirtual ? 0 : Math.min(grace, LONGEST_FRESH_GRACE),
      primary: primary && { epoch: primary.epoch, renewalsEndIn: LATE_RENEWAL_MILLIS - primary.ageMillis },
    };
  }

  private async ask(connection: Connection, request: SurveyRequest, how = ["eval", SURVEY]): Promise<SurveyReply> {
    const reply = await connection.send(...how, "1", `${this.prefix}ec:`, "survey", JSON.stringify(request));
    return JSON.parse(String(reply));
  }

  /** A restart empties the script cache. Each store has a text of its own, so that none hides a restart from another. */
  private async askByCache(connection: Connection, request: SurveyRequest): Promise<SurveyReply> {
    const script = `${SURVEY}-- ${this.notice}`;
    const sha = createHash("sha1").update(script).digest("hex");
    try {
      return await this.ask(connection, { ...request, isUncached: false }, ["evalsha", sha]);
    } catch (error) {
      if (!messageOf(error).startsWith("NOSCRIPT")) throw error;
      return this.ask(connection, { ...request, isUncached: true }, ["eval", script]);
    }
  }

  private check({ missing, isCluster, isReplica, policy }: SurveyReply): void {
    if (missing) throw permissionRefused(missing.map((name) => NAMES[name] ?? name).join(", "), this.prefix);
    if (isCluster) throw clusterRefused();
    if (isReplica) throw replicaRefused();
    if (policy) throw evictionRefused(policy);
  }

  private sleep(millis: number): Promise<void> {
    return new Promise((resolve) => this.clock.after(millis, resolve));
  }
}

/** Every user may send HELLO. Nothing but INFO and CONFIG tells the eviction policy. */
async function checkWithoutInfo(connection: Connection): Promise<void> {
  const { mode, role } = fieldsOf(await connection.send("hello").catch(() => []));
  if (mode === "cluster") throw clusterRefused();
  if (role === "replica") throw replicaRefused();
  warnOnce(
    "this Redis user may not run INFO, so the cluster cannot check that maxmemory-policy is not allkeys-…, which " +
      "could give a key to two holders. Check it yourself, or add +info to the user's ACL.",
  );
}
