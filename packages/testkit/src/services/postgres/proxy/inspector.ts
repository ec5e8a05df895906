// Reads what a client sends before the server does. It refuses, warns, and notes what the connection needs from then on.
import { IllegalStateError } from "@ec/core";
import type { RunControl } from "../../../contracts/control.js";
import type { Scratch } from "../database/scratch.js";
import { applyEdits, type Edit } from "../sql/edits.js";
import type { Code } from "../sql/reach.js";
import { refusalOf, statementsOf } from "../sql/statements.js";
import { NOW_AS_PARAMETER, warningsOf } from "../sql/warnings.js";
import { type Frame, typeOf } from "../wire/frames.js";
import type { Settings } from "../wire/server-connection.js";
import type { Batch } from "./batches.js";
import type { ClientConnection } from "./client-connection.js";
import { IDLE_TIMEOUT } from "./idle.js";

const TIMEOUTS = /(lock|statement)_timeout/i;
/** The name of the setting is a parameter or an expression, so it may be any. */
const SETS_ANYTHING = /\bset_config\s*\(\s*(?!\s|'[\w.]+'\s*,)/i;
/** A setting of the user's own stays defined in its server process for good. */
const SETS_CUSTOM = /\b(?:re)?set\s+(?:(?:local|session)\s+)?"?(?:\w+"?\.|%)|\bset_config\b/i;
const SETS_PATH = /\bset(_config\W+|\s+(\w+\s+)?)search_path|^\s*set\s+(\w+\s+)?schema\s+'/i;

/** Each as a Bind message has it, behind its length. */
const NOW_VALUES = ["\0\0\0\x05now()", "\0\0\0\x05NOW()"];
const bindsNow = (frame: Frame): boolean => typeOf(frame) === "B" && NOW_VALUES.some((value) => frame.includes(value));

export class Inspector {
  constructor(
    private readonly control: RunControl,
    private readonly scratch: Scratch,
  ) {}

  readSettings(connection: ClientConnection, settings: Settings): void {
    const sql = Object.entries(settings)
      .map(([name, value]) => `${name}=${value}`)
      .join(" ");
    connection.mayHaveTimeouts = TIMEOUTS.test(sql) || this.scratch.hasTimeouts;
    if (IDLE_TIMEOUT.test(sql) || this.scratch.hasIdleTimeout) connection.watchIdling();
    for (const warning of warningsOf({ sql, statements: [sql] }, [], this.scratch)) this.control.warn(warning);
  }

  /** Gives the SQL of `batch` as the server will get it, after `edits`, and then all that it may run. */
  readBatch(connection: ClientConnection, batch: Batch, edits: readonly Edit[]): Code[] {
    const sql = applyEdits(batch.sql, edits);
    const own = { sql, statements: edits.length > 0 ? statementsOf(sql) : batch.statements };
    for (const statement of own.statements) {
      const refusal = refusalOf(statement);
      if (refusal !== undefined) throw new IllegalStateError(refusal);
    }
    const reached = this.scratch.definitions.reachedBy(own.statements);
    for (const warning of warningsOf(own, reached, this.scratch)) this.control.warn(warning);
    if (batch.frames.some(bindsNow)) this.control.warn(NOW_AS_PARAMETER);
    const code = [own, ...reached];
    for (const { sql } of code) {
      if (SETS_CUSTOM.test(sql)) connection.isReusable = false;
      connection.isListening ||= /\blisten\b/i.test(sql);
      const maySetAnything = this.control.rules.waitsForLocksAsPostgresDoes && SETS_ANYTHING.test(sql);
      const isSeen = this.control.rules.waitsForLocksAsPostgresDoes || sql === own.sql;
      connection.mayHaveTimeouts ||= maySetAnything || (isSeen && TIMEOUTS.test(sql));
      if (maySetAnything || (isSeen && IDLE_TIMEOUT.test(sql))) connection.watchIdling();
    }
    if (!this.scratch.clock.isInCatalog && SETS_PATH.test(sql) && !/ec_clock|\bdefault\b|\bfunction\b/i.test(sql)) {
      this.control.warn(
        "In Postgres, now() reads the real clock after this change of search_path. Use SET search_path as a statement of its own.",
      );
    }
    return code;
  }
}
