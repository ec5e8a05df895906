import { randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import { IllegalStateError } from "@ec/core";
import { serialize } from "pg-protocol";
import { plainEnvironment, type Supervisor } from "../../lifecycle/supervisor.js";
import { Definitions } from "../sql/reach.js";
import type { Surroundings } from "../sql/warnings.js";
import { type Address, withDatabase } from "../wire/address.js";
import { Admin, literal, rowsIn } from "../wire/admin.js";
import { REPLY_TIMEOUT, ServerConnection } from "../wire/server-connection.js";
import { stopAutovacuum } from "./catalog.js";
import { defineChance, INSTALL_CHANCE } from "./chance.js";
import { Clock, withClock } from "./clock.js";
import { findBuiltInNames, findTimeColumns, findTimes, readDefinitions, redirectKeywords } from "./definitions.js";
import { endOtherConnections, runSetup, type Setup } from "./setup.js";
import { type Snapshot, Snapshots } from "./snapshots.js";

const LOCK_NOT_AVAILABLE = "55P03";

/** A database of the service's own, and a copy of it as setup left it. */
export class Scratch implements Surroundings {
  readonly address: Address;
  isSuperuser = false;
  /** Whether connections have a lock or statement timeout without asking for one. */
  hasTimeouts = false;
  /** The same, for idling in a transaction. */
  hasIdleTimeout = false;
  /** The search path of a connection that asks for none. */
  searchPath = "";
  clock = new Clock(false);
  definitions = new Definitions([]);
  realTimes: string[][] = [];
  timeColumns: string[] = [];
  hidingNames: string[] = [];
  private readonly name = `ec_scratch_${randomBytes(8).toString("hex")}`;
  private readonly template = `${this.name}_setup`;
  /** The quick way back. Without it, the database is copied for each run. */
  private saved: { readonly snapshots: Snapshots; snapshot: Snapshot } | undefined;
  /** Whether a copy was begun and not finished. */
  private isBroken = false;
  /** What `alter database` and `alter role … in database` have set, which a copy lacks: a role, a name and a value. */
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
      this.clock = new Clock(this.isSuperuser);
      await supervisor?.atEnd({
        command: process.execPath,
        args: [createRequire(import.meta.url).resolve("./drop-database.js"), this.name, this.template],
        env: { ...plainEnvironment(), EC_POSTGRES_URL: this.server.url },
      });
      await admin.query(`create database ${this.name} template template0`);
      if (!this.isSuperuser)
        await admin.query(`alter database ${this.name} set search_path = ${withClock(searchPath)}`);
    });
    await (await this.monitor()).query(this.clock.install(startTime) + (this.isSuperuser ? INSTALL_CHANCE : ""));
    const began = Date.now();
    if (setup !== undefined) await runSetup(setup, this.address, this.clock);
    // A new connection has the settings that setup has made.
    await this.close();
    await endOtherConnections(await this.monitor());
    await this.redirect();
    await this.study(began);
    await this.save();
  }

  /** Whether the connections of a run must report what they have written: see `Snapshots`. */
  get countsWrites(): boolean {
    return this.saved?.snapshots.countsWrites ?? false;
  }

  /** The service's own connection to the database. */
  async monitor(): Promise<Admin> {
    if (this.connection === undefined || this.connection.isClosed) {
      this.connection = await Admin.connect(this.address, {
        lock_timeout: String(REPLY_TIMEOUT),
        synchronous_commit: "off",
        jit: "off",
        // As a replica, it sets off none of the user's event triggers.
        ...(this.isSuperuser ? { session_replication_role: "replica" } : { search_path: withClock("") }),
      });
    }
    return this.connection;
  }

  /** Restores the state that setup left. `disconnect` is called first if that ends every connection. */
  async restore(disconnect: () => Promise<void>): Promise<void> {
    if (!this.isBroken && (await this.refill())) return;
    this.isBroken = true;
    await Promise.all([disconnect(), this.close()]);
    await this.onServer(async (admin) => {
      await admin.query(`drop database if exists ${this.name} with (force)`);
      await admin.query(`create database ${this.name} template ${this.template}`);
      for (const [role, name = "", value = ""] of this.settings) {
        await admin.query(`select set_config(${literal(name)}, ${literal(value)}, true);
          alter ${role && `role ${role} in`} database ${this.name} set ${name} from current`);
      }
    });
    if (this.saved !== undefined) this.saved.snapshot = await this.saved.snapshots.adopt(this.saved.snapshot);
    this.isBroken = false;
  }

  async close(): Promise<void> {
    await this.connection?.close();
  }

  /** Ends the time and chance of setup, and points what it has made at those of a run. */
  private async redirect(): Promise<void> {
    const monitor = await this.monitor();
    await monitor.query(
      this.clock.define() + this.clock.redirectDefaults + (this.isSuperuser ? defineChance(false) : ""),
    );
    await redirectKeywords(monitor, this.clock);
    await stopAutovacuum(monitor);
  }

  /** Reads what the proxy must know of the database. Setup began at the real time `began`. */
  private async study(began: number): Promise<void> {
    const monitor = await this.monitor();
    this.definitions = new Definitions(await readDefinitions(monitor, this.clock));
    this.realTimes = await findTimes(monitor, began - 1000, Date.now() + 1000);
    this.timeColumns = await findTimeColumns(monitor);
    if (!this.isSuperuser) this.hidingNames = await findBuiltInNames(monitor);
    this.settings = await monitor.query(`select nullif(setrole, 0)::regrole,
        split_part(setting, '=', 1), substr(setting, strpos(setting, '=') + 1)
      from pg_db_role_setting join pg_database d on d.oid = setdatabase, unnest(setconfig) setting
      where datname = current_database()`);
    const plain = await ServerConnection.connect(this.address, {});
    const shows =
      "show lock_timeout; show statement_timeout; show idle_in_transaction_session_timeout; show search_path";
    const [lock, statement, idle, searchPath = ""] = rowsIn(await plain.exchange([serialize.query(shows)])).flat();
    await plain.close();
    this.hasTimeouts = lock !== "0" || statement !== "0";
    this.hasIdleTimeout = idle !== "0";
    this.searchPath = searchPath;
  }

  private async save(): Promise<void> {
    if (this.isSuperuser) {
      const snapshots = await Snapshots.install(() => this.monitor());
      this.saved = { snapshots, snapshot: await snapshots.take() };
      // The first refill shows that the rows can go back in, and lays them where every later one will.
      if (!(await this.refill())) this.saved = undefined;
    }
    await this.close();
    await this.onServer((admin) => admin.query(`create database ${this.template} template ${this.name}`));
  }

  /** Returns false if only a copy will do. */
  private async refill(): Promise<boolean> {
    try {
      return (await this.saved?.snapshots.restore(this.saved.snapshot)) ?? false;
    } catch (error) {
      // Such as a domain that rejects an old row, or a run that has dropped the service's own tables.
      if ((error as { code?: string }).code !== LOCK_NOT_AVAILABLE) return false;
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
