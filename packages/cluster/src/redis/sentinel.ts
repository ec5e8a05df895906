import { TimeoutError } from "@ec/core";
import { onAbort } from "@ec/core/internal";
import type { Clock } from "../client/clock.js";
import { type Address, type Connection, fieldsOf, type Sentinels, textOf } from "./connection.js";

/** What one Sentinel says. */
export interface View {
  readonly address: Address;
  /** Rises with each failover. */
  readonly epoch: number;
  /** The primary has been in place for at least this long. */
  readonly ageMillis: number;
  /** Whether a failover could take place without this Sentinel hearing of it. */
  readonly isCutOff: boolean;
  /** The other Sentinels that it reaches. */
  readonly peers: readonly Address[];
}

type Fields = ReturnType<typeof fieldsOf>;

interface Link {
  readonly ended: AbortController;
  readonly commands: Promise<Connection>;
}

const ANSWER_MILLIS = 5000;
/** The Sentinel that leads a failover announces the first, and names the new primary from then on. */
const NEWS = ["+promoted-slave", "+switch-master"];

/** One Sentinel. A question opens its connections, and any failure closes them until the next. */
export class Sentinel {
  hasFailed = false;
  private link: Link | undefined = undefined;

  /** @param onNews - Called when its answer may have changed. */
  constructor(
    private readonly sentinels: Sentinels,
    private readonly address: Address,
    private readonly clock: Clock,
    private readonly onNews: () => void,
  ) {}

  async ask(): Promise<View> {
    if (this.link === undefined || this.link.ended.signal.aborted) this.link = this.open();
    const { ended, commands } = this.link;
    const giveUp = (): void => ended.abort(new TimeoutError(`${textOf(this.address)} did not answer.`));
    const timer = this.clock.after(ANSWER_MILLIS, giveUp);
    try {
      const view = await this.read(await commands);
      this.hasFailed = false;
      return view;
    } catch (error) {
      this.hasFailed = true;
      ended.abort(error);
      throw ended.signal.reason;
    } finally {
      timer.cancel();
    }
  }

  close(): void {
    this.link?.ended.abort();
  }

  private open(): Link {
    const ended = new AbortController();
    const dial = (): Promise<Connection> =>
      this.sentinels.toSentinel(this.address)(ended.signal, (cause) => ended.abort(cause));
    const listen = async (): Promise<void> => {
      const subscriber = await dial();
      await Promise.all(NEWS.map((channel) => subscriber.subscribe(channel, this.onNews)));
      // For what was announced before.
      this.onNews();
    };
    // A user who may not subscribe learns of a failover at the next renewal.
    listen().catch(() => {});
    const commands = new Promise<Connection>((resolve, reject) => {
      onAbort(ended.signal, () => reject(ended.signal.reason));
      dial().then(resolve, reject);
    });
    return { ended, commands };
  }

  private async read(connection: Connection): Promise<View> {
    const ask = (what: string): Promise<unknown> => connection.send("sentinel", what, this.sentinels.name);
    const replies = await Promise.all(["master", "get-master-addr-by-name", "sentinels", "replicas"].map(ask));
    const [record, [ip, port], peers, replicas] = replies as [unknown, string[], unknown[], unknown[]];
    const primary = fieldsOf(record);
    const addressOf = (node: Fields): Address =>
      this.sentinels.translate({ host: String(node.ip), port: Number(node.port) });
    const isUp = (node: Fields): boolean => !String(node.flags).includes("s_down");
    const reached = peers.map(fieldsOf).filter(isUp);
    // Until its failover has ended, the leader's record is still that of the old primary.
    const isSettled = primary.ip === ip && primary.port === port;
    return {
      address: addressOf({ ip, port }),
      epoch: Number(primary["config-epoch"]),
      ageMillis: (isSettled && Number(primary["role-reported-time"])) || 0,
      // A failover needs most of the Sentinels, and its news also travels through the replica that it promotes.
      isCutOff: 2 * (reached.length + 1) < peers.length + 1 && !replicas.map(fieldsOf).every(isUp),
      peers: reached.map(addressOf),
    };
  }
}
