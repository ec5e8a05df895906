import { statementsOf } from "../sql/statements.js";
import { Fields, type Frame, typeOf } from "../wire/frames.js";

/** The messages up to one that makes the server answer: a Query, a Sync or a Flush. */
export interface Batch {
  readonly frames: Frame[];
  /** The SQL that it runs, or else prepares. */
  readonly sql: string;
  readonly statements: string[];
  /** Whether it carries on from earlier messages that a rollback would take with it. */
  readonly isContinuation: boolean;
  /** Whether the server is between two exchanges, where the proxy may put in a statement of its own. */
  readonly isFresh: boolean;
}

/** Cuts a client's messages into batches, and follows the state of the protocol. */
export class Batches {
  private readonly frames: Frame[] = [];
  private readonly prepared = new Map<string, string>();
  private readonly portals = new Map<string, string>();
  /** The types of the messages since the last ReadyForQuery. */
  private unsynced = "";
  /** After an error, the server ignores everything up to a Sync. */
  private isSkipping = false;
  private copy: "simple" | "extended" | undefined;

  push(frames: Frame[]): void {
    for (const frame of frames) this.frames.push(frame);
  }

  get isSynced(): boolean {
    return this.unsynced === "";
  }

  get hasNext(): boolean {
    return this.nextLength() > 0;
  }

  /** The next whole batch, or "end" if the client has said goodbye. */
  next(): Batch | "end" | undefined {
    const length = this.nextLength();
    if (length === 0) return undefined;
    let frames = this.frames.splice(0, length);
    if (typeOf(frames.at(-1) as Frame) === "X") return "end";
    if (this.isSkipping) frames = frames.slice(-1);
    const run: string[] = [];
    const parsed: string[] = [];
    const bound = new Set<string>();
    let isContinuation = this.copy !== undefined || /[BE]/.test(this.unsynced);
    for (const frame of frames) {
      const [type, fields] = [typeOf(frame), new Fields(frame)];
      if (type === "Q") run.push(fields.text());
      else if (type === "P") {
        const [name, sql] = [fields.text(), fields.text()];
        this.prepared.set(name, sql);
        parsed.push(sql);
      } else if (type === "B") {
        const [portal, sql] = [fields.text(), this.prepared.get(fields.text()) ?? ""];
        bound.add(portal);
        this.portals.set(portal, sql);
        run.push(sql);
      } else if (type === "E") {
        const portal = fields.text();
        if (bound.has(portal)) continue;
        isContinuation = true;
        run.push(this.portals.get(portal) ?? "");
      } else if (type === "F") isContinuation = true;
    }
    const sql = (run.length > 0 ? run : parsed).join("\n;");
    return { frames, sql, statements: statementsOf(sql), isContinuation, isFresh: this.isSynced };
  }

  /** Takes note of the server's whole answer to `batch`. */
  answered(batch: Batch, replies: Frame[]): void {
    const last = typeOf(replies.at(-1) ?? Buffer.alloc(0));
    this.unsynced = last === "Z" ? "" : this.unsynced + batch.frames.map(typeOf).join("");
    this.isSkipping = last === "E";
    this.copy = last !== "G" ? undefined : this.unsynced.includes("Q") ? "simple" : "extended";
  }

  private nextLength(): number {
    let isCopying = this.copy !== undefined;
    let isAnswerDue = false;
    const index = this.frames.findIndex((frame) => {
      const type = typeOf(frame);
      if (type === "X") return true;
      if (isCopying) {
        isCopying = type !== "c" && type !== "f";
        return !isCopying && this.copy === "simple";
      }
      if (this.isSkipping || this.copy !== undefined) return type === "S";
      isAnswerDue ||= "PBDEC".includes(type);
      return "QSF".includes(type) || (type === "H" && isAnswerDue);
    });
    return index + 1;
  }
}

/** Makes a test for the last reply to `batch`. One that ends in Flush gets no ReadyForQuery, so its replies are counted. */
export function endOf({ frames }: Batch): (reply: Frame) => boolean {
  const types = frames.map(typeOf);
  if (types.at(-1) !== "H") return (reply) => "ZG".includes(typeOf(reply));
  let owed = types.filter((type) => "PBDEC".includes(type)).length;
  return (reply) => "EG".includes(typeOf(reply)) || ("123TnCIs".includes(typeOf(reply)) && --owed === 0);
}
