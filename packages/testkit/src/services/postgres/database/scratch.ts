import { randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import { IllegalStateError } from "@ec/core";
import { serialize } from "pg-protocol";
import { plainEnvironment, type Supervisor } from "../../lifecycle/supervisor.js";
import { type Address, withDatabase } from "../wire/address.js";
import { Admin, literal, rowsIn } from "../wire/admin.js";
import { REPLY_TIMEOUT, ServerConnection } from "../wire/server-connection.js";
import { defineClock, REDIRECT_DEFAULTS, withClock } from "./clock.js";
import { IS_USERS, prepareRefill, REFILL, stopAutovacuum } from "./refill.js";

export type Setup = string | ((url: string) => unknown);

/** SQL that a statement runs by naming something that setup made. */
export interface Definition {
  readonly kind: "default" | "function" | "view";
  readonly name: string;
  readonly sql: string;
}

const DEFINITIONS = `
  select 'default', relname, pg_get_expr(adbin, adrelid)
    from pg_attrdef join pg_class c on c.oid = adrelid join pg_namespace n on n.oid = relnamespace where ${IS_USERS}
  union all select 'view', relname, pg_get_viewdef(c.oid)
    from pg_class c join pg_namespace n on n.oid = relnamespace where relkind = 'v' and ${IS_USERS}
  union all select 'function', coalesce(relname, proname), prosrc
    from pg_proc p join pg_namespace n on n.oid = pronamespace left join pg_trigger on tgfoid = p.oid
      left join pg_class c on c.oid = tgrelid
    where ${IS_USERS} and prolang in (select oid from pg_language where lanname in ('sql', 'plpgsql'))`;

/** A database of the service's own, and a copy of it as setup left it. */
export class Scratch {
  readonly address: Address;
  isSuperuser = false;
  /** Whether connections have a lock or statement timeout without asking for one. */
  hasTimeouts = false;
  /** The same, for idling in a transaction. */
  hasIdleTimeout = false;
  definitions: Definition[] = [];
  /** Set after a change that a refill would neither notice nor undo. */
  needsRebuild = false;
  private readonly name = `ec_scratch_${randomBytes(8).toString("hex")}`;
  private readonly template = `${this.name}_setup`;
  private canRefill = false;
  /** What `alter database` has set, which a copy lacks. */
  private settings: string[][] = [];
  private connection: Admin | undefined;

  constructor(private readonly server: Address) {
    this.address = withDatabase(server, this.name);
  }

  /** Makes the database, and has `supervisor`, if there is one, drop it. `setup` sees `startTime` on SQL's clock. */
  async create(setup: Setup | undefined, startTime: number, supervisor: Supervisor | undefined): Promise<void> {
    await this.onServer(async (admin) => {
      const [[version, isSuperuser, mayCreate, searchPath = ""] = []] = await admin.query(`select
        current_setting('server_version_num'), rolsuper, rolsuper or rolcreatedb, current_setting('search_path')
        from pg_roles where rolname = current_user`);
      if (Number(version) < 130_000) throw new Error("postgres() needs a server of version 13 or later.");
      if (mayCreate !== "t") {
        throw new Error(
          `postgres() works in a scratch database, and the role "${this.server.user}" lacks CREATEDB to make one.`,
        );
      }
      this.isSuperuser = isSuperuser === "t";
      await supervisor?.atEnd({
        command: process.execPath,
        args: [createRequire(import.meta.url).resolve("./drop-database.js"), this.name, this.template],
        env: { ...plainEnvironment(), EC_POSTGRES_URL: this.server.url },
      });
      await admin.query(`create database ${this.name} template template0`);
      await admin.query(`alter database ${this.name} set search_path = ${withClock(searchPath)}`);
    });
    await (await this.monitor()).query(defineClock(startTime));
    if (typeof setup === "function") await setup(this.address.url);
    else if (setup !== undefined) await this.runSetup(setup);
    await this.save();
  }

  /** The service's own connection to the database. */
  async monitor(): Promise<Admin> {
    if (this.connection === undefined || this.connection.isClosed) {
      const settings = { lock_timeout: String(REPLY_TIMEOUT), synchronous_commit: "off", search_path: withClock("") };
      this.connection = await Admin.connect(this.address, settings);
    }
    return this.connection;
  }

  /** Restores the state that setup left. `disconnect` is called first if that ends every connection. */
  async restore(disconnect: () => Promise<void>): Promise<void> {
    if (this.canRefill && !this.needsRebuild && (await this.refill())) return;
    this.needsRebuild = true;
    await Promise.all([disconnect(), this.close()]);
    await this.onServer(async (admin) => {
      await admin.query(`drop database if exists ${this.name} with (force)`);
      await admin.query(`create database ${this.name} template ${this.template}`);
      for (const [name = "", value = ""] of this.settings) {
        await admin.query(`select set_config(${literal(name)}, ${literal(value)}, true);
          alter database ${this.name} set ${name} from current`);
      }
    });
    // So that rows lie where they do in every other run.
    if (this.canRefill) await this.refill();
    this.needsRebuild = false;
  }

  /** The search path of a connection that asks for none. */
  get searchPath(): string {
    return this.settings.find(([name]) => name === "search_path")?.[1] ?? '"$user", public';
  }

  async close(): Promise<void> {
    await this.connection?.close();
  }

  private async runSetup(sql: string): Promise<void> {
    const admin = await Admin.connect(this.address);
    try {
      await admin.query(sql, Infinity);
      if (admin.isInTransaction) throw new Error("it leaves a transaction open");
    } catch (cause) {
      const position = Number((cause as { position?: string }).position);
      const line = position > 0 ? ` on line ${sql.slice(0, position).split("\n").length}` : "";
      throw new Error(`the SQL of setup failed${line}: ${(cause as Error).message}`, { cause });
    } finally {
      await admin.close();
    }
  }

  private async save(): Promise<void> {
    const monitor = await this.monitor();
    // A connection that setup left open could hold locks, and a database cannot be copied while it has any.
    await monitor.query(`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid() and backend_type = 'client backend'`);
    await monitor.query(`${defineClock()} ${REDIRECT_DEFAULTS}`);
    const definitions = await monitor.query(DEFINITIONS);
    this.definitions = definitions.map(([kind, name, sql]) => ({ kind, name, sql }) as Definition);
    this.settings = await monitor.query(`select split_part(setting, '=', 1), substr(setting, strpos(setting, '=') + 1)
      from pg_db_role_setting join pg_database d on d.oid = setdatabase, unnest(setconfig) setting
      where datname = current_database() and setrole = 0`);
    const plain = await ServerConnection.connect(this.address, {});
    const timeouts = rowsIn(await plain.exchange([serialize.query("show lock_timeout; show statement_timeout")]));
    this.hasTimeouts = timeouts.some(([value]) => value !== "0");
    const idle = rowsIn(await plain.exchange([serialize.query("show idle_in_transaction_session_timeout")]));
    this.hasIdleTimeout = idle[0]?.[0] !== "0";
    await plain.close();
    await stopAutovacuum(monitor);
    this.canRefill = await prepareRefill(monitor);
    await this.close();
    await this.onServer((admin) => admin.query(`create database ${this.template} template ${this.name}`));
  }

  private async refill(): Promise<boolean> {
    try {
      return (await (await this.monitor()).query(REFILL))[0]?.[0] === "t";
    } catch (error) {
      const { code } = error as { code?: string };
      // A run has dropped the service's own schema.
      if (code === "3F000" && !this.needsRebuild) return false;
      if (code !== "55P03") throw error;
      throw new IllegalStateError(
        "cannot restore the Postgres database: a connection from outside the run holds a lock. End its transaction first.",
      );
    }
  }

  private async onServer(work: (admin: Admin) => Promise<unknown>): Promise<void> {
    const admin = await Admin.connect(this.server);
    await work(admin).finally(() => admin.close());
  }
}
