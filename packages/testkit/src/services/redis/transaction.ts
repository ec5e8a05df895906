// Between MULTI and EXEC. The server queues and checks each command as it comes. But a command reads the clock and the
// script cache only at EXEC, so all are planned again then.
import { aggregate, encode, textOf, type Value, type Word } from "./resp.js";
import { planFor } from "./rewrite/index.js";
import type { Circumstances, Plan } from "./rewrite/plan.js";

/** The errors after which the server still carries out the transaction. */
const HARMLESS_ERROR = /^ERR (MULTI calls can not be nested|WATCH inside MULTI is not allowed)/;

interface Queued {
  /** The client's. The proxy's own commands have none, and their replies are dropped. */
  readonly words?: Buffer[];
  plan: Plan;
}

const sentFor = ({ plan }: Queued): Word[][] => (plan.probe === undefined ? [plan.words] : [plan.probe, plan.words]);

export class Transaction {
  /** Whether the server will answer EXEC with EXECABORT. */
  isAborted = false;
  private readonly queue: Queued[] = [];

  /** `preface` is what must come just before MULTI if that is sent again. */
  constructor(private readonly preface: Word[][]) {}

  /** Takes note of how the server has answered a command. */
  add(queued: Queued, reply: Value): void {
    if (reply.type === "+") this.queue.push(queued);
    else if (!HARMLESS_ERROR.test(textOf(reply))) this.isAborted = true;
  }

  /** The commands that bring the server's queue up to date. There are none if it is. They also end a WATCH. */
  async replan(circumstances: Circumstances): Promise<Word[][]> {
    const before = Buffer.concat(this.queue.flatMap(sentFor).map(encode));
    const scripts = circumstances.scripts.copy();
    for (const queued of this.queue) {
      if (queued.words !== undefined) queued.plan = await planFor(queued.words, { ...circumstances, scripts });
      queued.plan.remember?.(scripts);
    }
    const commands = this.queue.flatMap(sentFor);
    return before.equals(Buffer.concat(commands.map(encode)))
      ? []
      : [["DISCARD"], ...this.preface, ["MULTI"], ...commands];
  }

  /** The client's reply to EXEC. `finish` is called for each of its commands that was carried out. */
  finish(reply: Value, finish: (words: Buffer[], plan: Plan, reply: Value, probed: Value | undefined) => Value): Value {
    if (reply.items === undefined) return reply;
    const replies = reply.items.values();
    const finished = this.queue.flatMap(({ words, plan }) => {
      const probed = plan.probe && (replies.next().value as Value);
      const own = replies.next().value as Value;
      return words === undefined ? [] : finish(words, plan, own, probed);
    });
    return aggregate("*", finished);
  }
}
