// Reads lock_timeout and statement_timeout, and keeps the server's timers from running out in real time. It masks each
// value by adding about 23 days to it. The user's value can always be read from the masked one, so the proxy need not
// follow what commits, rollbacks and RESET do to a setting.
import type { Rules } from "../../../choices/rules.js";
import type { Edit } from "../sql/edits.js";
import type { Code } from "../sql/reach.js";
import { statementsIn } from "../sql/tokens.js";
import { rowsIn } from "../wire/admin.js";
import type { Batch } from "./batches.js";
import { type ClientConnection, type Limits, NO_LIMITS } from "./client-connection.js";

type Name = "lock" | "statement";
const NAMES: readonly Name[] = ["lock", "statement"];

const MASK = 2_000_000_000;
/** A longer limit needs no mask. */
const LONGEST = 100_000_000;

const MILLIS_PER_UNIT: Record<string, number> = { "": 1, ms: 1, s: 1000, min: 60_000, h: 3_600_000, d: 86_400_000 };
const SETTING = /(?:^|;)\s*set\s+(?:local\s+|session\s+)?(lock|statement)_timeout\s*(?:=|to)\s*'?([\d.]+\s*[a-z]*)/gi;
/** SET or set_config, anywhere. The value is missing if it is computed. */
const INNER_SETTING =
  /\bset(?:\s+(?:local\s+|session\s+)?|_config\s*\(\s*'+)(lock|statement)_timeout'*\s*(?:=|to|,)\s*(?:'*([\d.]+ ?(?:ms|s|min|h|d)?)\b)?/gi;
const READS_LIMITS =
  /\b(show\s+"?|current_setting\W+)(lock|statement)_timeout|\bshow\s+all\b|\bpg_settings\b|\bfrom\s+current\b|\bcurrent_setting\s*\(\s*\$/i;
const NEVER_WAITS = /^(set|reset|show|begin|start|commit|end|rollback|savepoint|release)$/;

export function readMillis(text = ""): number {
  return Number.parseFloat(text) * (MILLIS_PER_UNIT[text.replace(/[\d.\s]/g, "")] ?? 0) || Infinity;
}

export const masked = (millis: number): number => (millis <= LONGEST ? MASK + Math.ceil(millis) : millis);
const unmasked = (millis: number): number => (millis > MASK && millis <= MASK + LONGEST ? millis - MASK : millis);

/** For the rest of the transaction, if there is one. */
export function setLimit({ backend }: ClientConnection, name: Name, millis: number): string {
  return `set ${backend.status === "I" ? "" : "local"} ${name}_timeout = ${millis}`;
}

/** The limits that `batch` runs into if it waits. It leaves the server's settings as the batch needs them. */
export async function limitsOf(
  connection: ClientConnection,
  batch: Batch,
  code: readonly Code[],
  rules: Rules,
): Promise<Limits> {
  if (!connection.mayHaveTimeouts) return NO_LIMITS;
  const canAsk = batch.isFresh && connection.backend.status !== "E";
  if (!rules.waitsForLocksAsPostgresDoes) return canAsk ? unmaskedLimits(connection, batch.sql) : NO_LIMITS;
  if (canAsk)
    connection.limits = await mask(
      connection,
      code.some(({ sql }) => READS_LIMITS.test(sql)),
    );

  const limits = { ...connection.limits };
  const { settings, rest } = splitSettings(batch.sql);
  for (const { name, millis, isInTime } of settings) if (isInTime) limits[name] = millis;
  // The server's statement timer starts with the statement, so only lock_timeout can be set from inside.
  for (const sql of [rest, ...code.slice(1).map(({ sql }) => sql)]) {
    for (const [, name = "", value] of sql.matchAll(INNER_SETTING)) {
      if (name.toLowerCase() !== "lock") continue;
      limits.lock = value === undefined ? Number.NaN : readMillis(value);
      limits.isReal = true;
    }
  }
  return limits;
}

/** Masks the limits that `sql` sets for its own later statements. */
export function maskingEdits(sql: string): Edit[] {
  return splitSettings(sql).settings.flatMap(({ millis, isInTime, start, end }) =>
    isInTime && millis <= LONGEST ? [{ start, end, text: String(masked(millis)) }] : [],
  );
}

async function show(connection: ClientConnection): Promise<Record<Name, number>> {
  const [lock, statement] = rowsIn(await connection.aside("show lock_timeout", "show statement_timeout")).flat();
  return { lock: readMillis(lock), statement: readMillis(statement) };
}

/** @param isRead - Whether the next statement looks at the settings, and so must find the user's values. */
async function mask(connection: ClientConnection, isRead: boolean): Promise<Limits> {
  const shown = await show(connection);
  const limits = { lock: unmasked(shown.lock), statement: unmasked(shown.statement), isReal: isRead };
  const changes = NAMES.flatMap((name) => {
    const wanted = isRead ? limits[name] : masked(limits[name]);
    return wanted === shown[name] ? [] : [setLimit(connection, name, wanted)];
  });
  if (changes.length > 0) await connection.aside(...changes);
  return limits;
}

/** For the tokens of earlier releases. */
async function unmaskedLimits(connection: ClientConnection, sql: string): Promise<Limits> {
  const limits = await show(connection);
  for (const [, name = "", value] of sql.matchAll(SETTING)) limits[name.toLowerCase() as Name] = readMillis(value);
  return { ...limits, isReal: true };
}

interface Setting {
  readonly name: Name;
  readonly millis: number;
  /** Where its value is. */
  readonly start: number;
  readonly end: number;
  /** Whether a statement that may wait comes after it. */
  isInTime: boolean;
}

/** The SET statements of `sql` that give a limit, and the text of those statements that may wait. */
function splitSettings(sql: string): { settings: Setting[]; rest: string } {
  const settings: Setting[] = [];
  let rest = "";
  for (const tokens of /(lock|statement)_timeout/i.test(sql) ? statementsIn(sql) : []) {
    const words = tokens.filter(({ text }) => !/^(local|session|;)$/.test(text));
    const [verb, setting, , value, more] = words;
    const [, name] = /^(lock|statement)_timeout$/.exec(setting?.text ?? "") ?? [];
    if (verb?.text === "set" && name !== undefined && value !== undefined && more === undefined) {
      const millis = readMillis(value.text.replaceAll("'", ""));
      settings.push({ name: name as Name, millis, start: value.start, end: value.end, isInTime: false });
    } else if (verb !== undefined && !NEVER_WAITS.test(verb.text)) {
      for (const earlier of settings) earlier.isInTime = true;
      rest += `${sql.slice(verb.start, tokens.at(-1)?.end)}\n`;
    }
  }
  return { settings, rest };
}
