// Edits the SQL of a batch on its way to the server, and takes the traces of that out of the replies.
import type { DatabaseError } from "pg-protocol";
import { withKeywords } from "../sql/clock-keywords.js";
import { applyEdits, type Edit, positionBefore } from "../sql/edits.js";
import { BODY, decode, Fields, type Frame, frameOf, int32, typeOf, withFields } from "../wire/frames.js";
import type { Batch } from "./batches.js";

const READS_DEFINITIONS = /\bpg_get_\w+|\b(information_schema|pg_views|pg_policies|pg_proc|pg_type)\b/i;

export class Rewrite {
  /** What the server is sent. */
  readonly frames: Frame[];
  /** One for each message that holds SQL. */
  private readonly texts: { readonly sql: string; readonly edits: readonly Edit[] }[] = [];

  constructor(
    private readonly batch: Batch,
    editsOf: (sql: string) => Edit[],
  ) {
    this.frames = batch.frames.map((frame) => {
      const type = typeOf(frame);
      if (type !== "Q" && type !== "P") return frame;
      const start = type === "Q" ? BODY : frame.indexOf(0, BODY) + 1;
      const end = frame.indexOf(0, start);
      // Bytes of another encoding must come through unharmed.
      const encoding = frame.toString("utf8", start, end).includes("\ufffd") ? "latin1" : "utf8";
      const sql = frame.toString(encoding, start, end);
      const edits = editsOf(sql);
      this.texts.push({ sql, edits });
      if (edits.length === 0) return frame;
      return frameOf(
        type,
        frame.subarray(BODY, start),
        Buffer.from(applyEdits(sql, edits), encoding),
        frame.subarray(end),
      );
    });
  }

  /** `replies` as they would be if no SQL had ever been edited. */
  undo(replies: Frame[]): Frame[] {
    const showsDefinitions = READS_DEFINITIONS.test(this.batch.sql);
    let parsed = 0;
    return replies.map((reply) => {
      const type = typeOf(reply);
      if (type === "1") parsed++;
      if (type === "D" && showsDefinitions) return rowWithKeywords(reply);
      const text = type === "E" ? this.texts[parsed] : undefined;
      if (text === undefined || text.edits.length === 0) return reply;
      const { position } = decode<DatabaseError>(reply);
      return position
        ? withFields(reply, { P: String(positionBefore(text.sql, text.edits, Number(position))) })
        : reply;
    });
  }
}

function rowWithKeywords(row: Frame): Frame {
  const fields = new Fields(row);
  const values = fields.list(() => fields.value());
  const parts = values.flatMap((value) => {
    if (value === null) return [int32(-1)];
    // A value with a zero byte is binary, and may hold lengths of its own.
    const shown = value.includes(0) ? value : Buffer.from(withKeywords(value.toString("latin1")), "latin1");
    return [int32(shown.length), shown];
  });
  return frameOf("D", row.subarray(BODY, BODY + 2), ...parts);
}
