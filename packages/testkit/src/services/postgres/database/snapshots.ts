// Saves the rows and sequences of a database, and brings them back for as long as the schema is unchanged. Only tables
// that differ are written. They are truncated: after a delete, the order of rows and the planner's estimates would
// depend on earlier runs. It needs a superuser.
import type { Admin } from "../wire/admin.js";
import { NAME, RELATIONS } from "./catalog.js";
import { canCountWrites, MARK_OF_SCHEMA, marksOf, REPORT_WRITES, WATCH_SCHEMA, writesOf } from "./changes.js";
import { HIDDEN } from "./clock.js";

interface SavedTable {
  readonly oid: string;
  readonly name: string;
  /** The statement that fills it. It is empty for a table without rows. */
  readonly fill: string;
  /** Its values of {@link GUARDS}. */
  readonly guards: string;
}

/** Its rows are kept in the database itself, so it is in the copies that are made later, and in no earlier one. */
export interface Snapshot {
  readonly schema: string;
  readonly tables: readonly SavedTable[];
  readonly setSequences: string;
}

/** What a table was last filled with, and how it looked then. */
interface Content {
  readonly fill: string;
  readonly mark: string | undefined;
  readonly writes: string | undefined;
}

// While these columns of pg_class are cleared, a table has no triggers, rules or checks. So old rows go back in as they
// were, and a table can be truncated without those whose foreign keys point to it.
const GUARDS = "relhastriggers, relhasrules, relchecks";

// A value of the user's own type is kept as text, or the copy would keep a migration from dropping that type.
const TABLES = `select c.oid, ${NAME}, concat_ws(', ', relhastriggers::text, relhasrules::text, relchecks),
    pg_relation_size(c.oid) > 0, columns.* from ${RELATIONS}, lateral (
    select string_agg(quote_ident(attname), ', ' order by attnum),
      string_agg(format('%I%s%s as %1$I', attname, case when atttypid >= 16384 then '::text' end,
        case when atttypid >= 16384 or attcollation >= 16384 then ' collate "C"' end), ', ' order by attnum),
      string_agg(quote_ident(attname) || case when atttypid >= 16384 then '::' || format_type(atttypid, -1) else '' end,
        ', ' order by attnum)
    from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
  ) columns where relkind = 'r' order by 2`;

const byOid = (rows: string[][]): Map<string, string> => new Map(rows as [string, string][]);

export class Snapshots {
  private readonly contents = new Map<string, Content>();
  private copies = 0;

  private constructor(
    private readonly connect: () => Promise<Admin>,
    /** Whether a connection that has written must send {@link REPORT_WRITES}, or close, before the next `restore`. */
    readonly countsWrites: boolean,
  ) {}

  static async install(connect: () => Promise<Admin>): Promise<Snapshots> {
    const admin = await connect();
    await admin.query(WATCH_SCHEMA);
    return new Snapshots(connect, await canCountWrites(admin));
  }

  /** Saves the present state. Nothing else may write meanwhile. */
  async take(): Promise<Snapshot> {
    const admin = await this.connect();
    const tables: SavedTable[] = [];
    for (const [oid = "", name = "", guards = "", isUsed, columns, saved, loaded] of await admin.query(TABLES)) {
      let fill = "";
      if (isUsed === "t") {
        const copy = `${HIDDEN}.ec_rows_${this.copies++}`;
        await admin.query(`create table ${copy} with (autovacuum_enabled = off) as select ${saved} from only ${name}`);
        fill = `insert into ${name} ${columns && `(${columns}) overriding system value`} select ${loaded} from ${copy};`;
      }
      tables.push({ oid, name, fill, guards });
    }
    const sequences = await admin.query(`select c.oid, ${NAME} from ${RELATIONS} where relkind = 'S'`);
    const values = await admin.query(
      sequences.map(([oid, name]) => `select ${oid}, last_value, is_called::text from ${name};`).join(""),
    );
    const setSequences =
      values.length === 0
        ? ""
        : `select from (select count(setval(id::oid, value, is_called))
            from (values ${values.map((row) => `(${row})`)}) saved(id, value, is_called)) done where count < 0;`;
    return { schema: await this.markOfSchema(admin), tables, setSequences };
  }

  /** Returns false, and does nothing, if the schema is not that of `snapshot`. */
  async restore(snapshot: Snapshot): Promise<boolean> {
    const admin = await this.connect();
    if ((await this.markOfSchema(admin)) !== snapshot.schema) return false;
    const oids = snapshot.tables.map(({ oid }) => oid);
    const marks = byOid(await admin.query(snapshot.setSequences + marksOf(oids)));
    const writes = await this.writes(admin, oids);
    const changed = snapshot.tables.filter(({ oid, fill }) => {
      const content = this.contents.get(oid);
      const isSame = content?.fill === fill && content.mark === marks.get(oid) && content.writes === writes.get(oid);
      // In a table without rows, a dead row shows in the size.
      return !isSame || (fill !== "" && !this.countsWrites);
    });
    if (changed.length > 0) await this.remember(admin, changed, refill(changed));
    return true;
  }

  /** For a fresh copy of a database that held `snapshot`. It gives the snapshot to use from then on. */
  async adopt(snapshot: Snapshot): Promise<Snapshot> {
    const admin = await this.connect();
    await this.remember(admin, snapshot.tables, "");
    return { ...snapshot, schema: await this.markOfSchema(admin) };
  }

  /** The marks are read in the transaction of `sql`, so that no other write can slip in between. */
  private async remember(admin: Admin, tables: readonly SavedTable[], sql: string): Promise<void> {
    const oids = tables.map(({ oid }) => oid);
    const marks = byOid(await admin.query(`${sql} ${marksOf(oids)}; ${this.countsWrites ? REPORT_WRITES : ""}`));
    const writes = await this.writes(admin, oids);
    for (const { oid, fill } of tables) this.contents.set(oid, { fill, mark: marks.get(oid), writes: writes.get(oid) });
  }

  private async writes(admin: Admin, oids: string[]): Promise<Map<string, string>> {
    return byOid(this.countsWrites ? await admin.query(writesOf(oids)) : []);
  }

  private async markOfSchema(admin: Admin): Promise<string> {
    return String(await admin.query(MARK_OF_SCHEMA));
  }
}

function refill(tables: readonly SavedTable[]): string {
  const NONE = "false, false, 0";
  const setGuards = (valuesOf: (table: SavedTable) => string): string =>
    tables
      .filter(({ guards }) => guards !== NONE)
      .map((table) => `update pg_class set (${GUARDS}) = (${valuesOf(table)}) where oid = ${table.oid};`)
      .join("");
  // The server logs a warning for each check that it did not expect.
  return `set local log_min_messages = error; ${setGuards(() => NONE)}
    truncate ${tables.map(({ name }) => `only ${name}`)};
    ${tables.map(({ fill }) => fill).join("")} ${setGuards(({ guards }) => guards)}`;
}
