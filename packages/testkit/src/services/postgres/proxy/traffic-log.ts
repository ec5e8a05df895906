import type { DatabaseError } from "pg-protocol";
import type { NotificationResponseMessage, RowDescriptionMessage } from "pg-protocol/dist/messages.js";
import type { Describer, Description } from "../../../contracts/service.js";
import { decode, Fields, type Frame, Framer, typeOf } from "../wire/frames.js";
import { Requests } from "./requests.js";
import { oneLine, showValue } from "./values.js";

const MOST_ROWS = 100;

interface Statement {
  readonly sql: string;
  parameters: number[];
  columns: number[];
}

interface Portal {
  readonly statement: Statement;
  readonly formats: number[];
}

const isBinary = (formats: number[], index: number): boolean => formats[formats.length === 1 ? 0 : index] === 1;
const portalOf = (sql: string): Portal => ({ statement: { sql, parameters: [], columns: [] }, formats: [] });

/** Puts the traffic of one connection into words. */
export class TrafficLog {
  private readonly requests = new Requests();
  private readonly replies = new Framer();
  private readonly statements = new Map<string, Statement>();
  private readonly portals = new Map<string, Portal>();
  /** The messages whose replies are yet to come, since only they tell how to read a row. */
  private readonly asked: {
    readonly type: string;
    readonly portal?: Portal | undefined;
    description?: Description | undefined;
  }[] = [];
  /** Each request for encryption is answered by one byte. */
  private refusalsDue = 0;
  private rows: string[] = [];
  private rowCount = 0;
  /** The value that a reworded request returns. `undefined` once it has failed. */
  private answer: string | undefined = "";

  constructor(private readonly describer: Describer<string>) {}

  request(bytes: Buffer): string | undefined {
    const { openings, frames } = this.requests.read(bytes);
    this.refusalsDue += openings.filter(({ kind }) => kind === "encryption").length;
    if (openings.some(({ kind }) => kind === "cancel")) return "cancel request";
    return frames.flatMap((frame) => this.tellRequest(frame) ?? []).join("; ") || undefined;
  }

  reply(bytes: Buffer): string | undefined {
    const skipped = Math.min(this.refusalsDue, bytes.length);
    this.refusalsDue -= skipped;
    this.replies.push(bytes.subarray(skipped));
    const told: (string | undefined)[] = [];
    for (let frame = this.replies.next(); frame !== undefined; frame = this.replies.next())
      told.push(this.tellReply(frame));
    return told.filter(Boolean).join("; ") || undefined;
  }

  private tellRequest(frame: Frame): string | undefined {
    const [type, fields] = [typeOf(frame), new Fields(frame)];
    if (type === "Q") {
      const portal = portalOf(fields.text());
      const description = this.describer.request(portal.statement.sql);
      this.asked.push({ type, portal, description });
      return description ? description.request : oneLine(portal.statement.sql);
    }
    if (type === "B") return this.tellBind(fields);
    if (type === "P") {
      this.statements.set(fields.text(), {
        sql: fields.text(),
        parameters: fields.list(() => fields.int32()),
        columns: [],
      });
    } else if (type === "D") {
      const target = fields.text();
      const statement = target.startsWith("S") ? this.statements.get(target.slice(1)) : undefined;
      this.asked.push({ type, portal: statement ? { statement, formats: [] } : this.portals.get(target.slice(1)) });
    } else if (type === "E") this.asked.push({ type, portal: this.portals.get(fields.text()) });
    else if (type === "S") this.asked.push({ type });
    return type === "c" ? "end of COPY data" : undefined;
  }

  private tellBind(fields: Fields): string {
    const name = fields.text();
    const statement = this.statements.get(fields.text()) ?? portalOf("a prepared statement").statement;
    const formats = fields.list(() => fields.int16());
    const values = fields.list(() => fields.value());
    this.portals.set(name, { statement, formats: fields.list(() => fields.int16()) });
    const shown = values.map((value, index) => showValue(value, isBinary(formats, index), statement.parameters[index]));
    return oneLine(statement.sql) + (shown.length > 0 ? ` [${shown.join(", ")}]` : "");
  }

  private tellReply(frame: Frame): string | undefined {
    const [type, fields] = [typeOf(frame), new Fields(frame)];
    const { type: cause, description, portal: { statement, formats } = portalOf("") } = this.asked[0] ?? {};
    if ((cause === "D" && "Tn".includes(type)) || (cause === "E" && "CIs".includes(type))) this.asked.shift();
    if (description !== undefined && "DC".includes(type)) {
      if (type === "D") this.answer = String(fields.list(() => fields.value())[0] ?? "");
      return undefined;
    }
    switch (type) {
      case "t":
        statement.parameters = fields.list(() => fields.int32());
        return undefined;
      case "T":
        statement.columns = decode<RowDescriptionMessage>(frame).fields.map(({ dataTypeID }) => dataTypeID);
        return undefined;
      case "D": {
        if (++this.rowCount > MOST_ROWS) return undefined;
        const values = fields.list(() => fields.value());
        this.rows.push(
          `(${values.map((value, i) => showValue(value, isBinary(formats, i), statement.columns[i])).join(", ")})`,
        );
        return undefined;
      }
      case "C":
      case "s":
        return [type === "C" ? fields.text() : "rows", ...this.takeRows()].join(" ");
      case "E": {
        const { code, message } = decode<DatabaseError>(frame);
        this.takeRows();
        this.answer = undefined;
        return `ERROR ${code}: ${message}`;
      }
      case "A": {
        const { channel, payload } = decode<NotificationResponseMessage>(frame);
        const reworded = this.describer.channel(channel);
        if (reworded !== undefined) return reworded.reply(payload);
        return `notification on ${channel}: ${showValue(Buffer.from(payload), false)}`;
      }
      case "Z": {
        this.asked.splice(0, this.asked.findIndex((asked) => "QS".includes(asked.type)) + 1);
        const { answer } = this;
        this.answer = "";
        return answer === undefined ? undefined : description?.reply(answer);
      }
    }
    return undefined;
  }

  private takeRows(): string[] {
    const rows = this.rowCount > MOST_ROWS ? [...this.rows, "…"] : this.rows;
    this.rows = [];
    this.rowCount = 0;
    return rows;
  }
}
