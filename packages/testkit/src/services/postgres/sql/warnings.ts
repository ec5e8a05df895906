// What in the text of a statement differs from a real server, or from run to run.
import type { Code, Reached } from "./reach.js";
import { asWord } from "./statements.js";

type Rule = readonly [pattern: RegExp, advice: string];

const UNSEEDED =
  "is not seeded, so a failure that depends on it may not repeat. If the SQL is yours, make the value in the client";
const REAL_CLOCK = "reads the real clock. Use now(), which follows virtual time";

const ALWAYS: Rule[] = [
  [/(?<!["\w.]|\bas\s+)(current_timestamp|current_date|current_time|localtimestamp|localtime)\b/g, REAL_CLOCK],
  [/\b(gen_salt|uuidv7|uuid_generate_v1(mc)?|array_shuffle|array_sample|pgp_\w+_encrypt\w*)(?=\s*\()/g, UNSEEDED],
  [
    /\b(pg_backend_pid|txid_current|pg_current_xact_id)(?=\s*\()|\bpg_stat_activity\b/g,
    "differs from run to run, so a failure that depends on it may not repeat. Keep it out of decisions",
  ],
  [
    /\b(idle_session|transaction)_timeout\b(?!\s*(=|to)\s*0\b)/g,
    "does not follow virtual time. If the SQL is yours, leave it unset in tests",
  ],
  [/\bpg_sleep(_for|_until)?(?=\s*\()/g, "waits in real time, and no virtual time passes. Wait in the client"],
  [/(?<=^show\s+)(deadlock_timeout|synchronous_commit)\b/g, "shows the testkit's value, and not the server's"],
];

const WITHOUT_SUPERUSER: Rule[] = [
  [
    /\bpg_catalog\.(now|timeofday|(transaction|statement|clock)_timestamp)(?=\s*\()/g,
    "reads the real clock. Give postgres() the url of a superuser, for whom it follows virtual time",
  ],
  [/\b(gen_random_uuid|gen_random_bytes|uuidv4|uuid_generate_v4)(?=\s*\()/g, UNSEEDED],
  [/(?<=^show\s+)search_path\b|\bcurrent_schemas(?=\s*\()/g, "also shows the schema of the testkit's clock"],
];

const DAY = "'(?:now|today|tomorrow|yesterday)'";
const HAS_DAY = new RegExp(DAY, "i");
const TIME_AS_TEXT = new RegExp(
  String.raw`${DAY}(?=\s*(?:::text\)?)?(?:::|as\s)\s*(?:time|date))|(?<=\b(?:timestamp(?:tz)?|date|time|zone)\s+)${DAY}|'now\(\)'`,
  "gi",
);
/** With no cast, it is the column that makes such a word a time. */
const BESIDE_COLUMN = new RegExp(String.raw`\b(\w+)"?\s*(?:[<>!=]+|\sbetween)\s*(${DAY})(?!\s*::)`, "gi");

export const NOW_AS_PARAMETER: string = `In Postgres, the parameter 'now()' ${REAL_CLOCK}.`;

/** What setup has left that a run must be told of when it meets it. */
export interface Surroundings {
  readonly isSuperuser: boolean;
  /** Each a table and a column in which setup has stored the real time. */
  readonly realTimes: readonly string[][];
  /** The names of the columns that hold a date or a time. */
  readonly timeColumns: readonly string[];
  /** The user's names that hide those of pg_catalog. */
  readonly hidingNames: readonly string[];
}

/** Warnings about what `code` uses, itself or through `reached`. */
export function warningsOf(code: Code, reached: readonly Reached[], surroundings: Surroundings): string[] {
  return [
    ...warningsIn(code, "", surroundings),
    ...reached.flatMap((inner) => warningsIn(inner, `, in a ${inner.kind} of ${inner.name},`, surroundings)),
  ];
}

function warningsIn({ sql, statements }: Code, place: string, surroundings: Surroundings): string[] {
  const { isSuperuser, realTimes, timeColumns, hidingNames } = surroundings;
  // A superuser's trigger redirects such a default as it is made.
  const unhandled = isSuperuser ? sql.replace(/\bdefault\s*\('now'::text\)::/gi, "") : sql;
  const texts: string[] = unhandled.match(TIME_AS_TEXT) ?? [];
  for (const [, column = "", text = ""] of HAS_DAY.test(sql) ? sql.matchAll(BESIDE_COLUMN) : []) {
    if (timeColumns.includes(column.toLowerCase())) texts.push(text);
  }
  const warnings = texts.map((text) => `In Postgres, ${text}${place} ${REAL_CLOCK}.`);
  for (const statement of statements) {
    for (const [pattern, advice] of isSuperuser ? ALWAYS : [...ALWAYS, ...WITHOUT_SUPERUSER]) {
      for (const name of statement.match(pattern) ?? [])
        warnings.push(`In Postgres, ${name.toUpperCase()}${place} ${advice}.`);
    }
    if (realTimes.length + hidingNames.length === 0) continue;
    const words = new Set(statement.match(/\w+/g));
    for (const [table = "", column = ""] of realTimes) {
      // Merely to pass the value on decides nothing.
      const isCompared = new RegExp(String.raw`\b(where|having|case)\b[\s\S]*\b${asWord(column)}\b`);
      if (!words.has(asWord(table)) || !isCompared.test(statement.replace(/\breturning\b[\s\S]*/, ""))) continue;
      warnings.push(
        `In Postgres, setup has stored the real time in ${table}.${column}, and the run's clock is virtual. Have setup use now() or a fixed date.`,
      );
    }
    for (const name of hidingNames.filter((name) => words.has(name))) {
      warnings.push(
        `In Postgres, your "${name}"${place} hides the built-in one, unlike on a real server. Give postgres() the url of a superuser.`,
      );
    }
  }
  return warnings;
}
