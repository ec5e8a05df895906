// What the proxy can tell from the text of a statement.
import type { Definition } from "../database/scratch.js";

const NOT_CODE =
  /--[^\n]*|\/\*[\s\S]*?\*\/|\be'(?:[^'\\]|\\[\s\S]|'')*'|'[^']*'|"[^"]*"|(?<![\w$])(\$(?:[a-z_]\w*)?\$)[\s\S]*?\1/g;

/** The statements of `sql` in lower case, with no comments and with empty strings. The body of a DO block is code. */
export function statementsOf(sql: string): string[] {
  const code = sql.toLowerCase().replace(NOT_CODE, (text, tag: string | undefined, at: number, whole: string) => {
    if (text.startsWith('"')) return text.replace(/[^\w"]/g, "_");
    if (text.startsWith("--") || text.startsWith("/*")) return " ";
    const isBlock =
      tag !== undefined && /(^|[;\s])do\s+(language\s+\w+\s+)?$/.test(whole.slice(Math.max(0, at - 40), at));
    return isBlock ? statementsOf(text.slice(tag.length, -tag.length)).join(" ") : "''";
  });
  return code
    .split(";")
    .map((statement) => statement.trim())
    .filter(Boolean);
}

const REFUSED: [RegExp, string][] = [
  [
    /\bpg_sleep(_for|_until)?(?=\s*\()/,
    "it waits in real time. Wait in the client; the search needs no pause to find a race",
  ],
  [/\bpg_(cancel|terminate)_backend(?=\s*\()/, "it takes effect at a real time. Use the driver's cancel, or faults"],
  [
    /^(create|alter|drop)\s+(database|role|user(?!\s+mapping)|group|tablespace|subscription|system)\b/,
    "it changes the server outside the scratch database",
  ],
  [/^prepare\s+transaction\b/, "its locks would outlast the run"],
];

/** Why a run cannot have `statement`, if it cannot. */
export function refusalOf(statement: string): string | undefined {
  for (const [pattern, reason] of REFUSED) {
    const [name] = pattern.exec(statement) ?? [];
    if (name !== undefined) return `a run on Postgres cannot use ${name.toUpperCase()}: ${reason}.`;
  }
  return undefined;
}

const OUTSIDE_THE_SEARCH: [RegExp, string][] = [
  [
    /(?<!")\b(current_timestamp|current_date|current_time|localtimestamp|localtime)\b|\b(timeofday|pg_catalog\.now)(?=\s*\()/g,
    "reads the real clock. Use now(), which follows virtual time",
  ],
  [
    /\b(random|random_normal|gen_random_uuid|gen_random_bytes|gen_salt|uuidv[47]|uuid_generate_v(1|1mc|4)|array_shuffle|array_sample)(?=\s*\()/g,
    "is not seeded, so a failure that depends on it may not repeat. If the SQL is yours, make the value in the client",
  ],
  [
    /\b(pg_backend_pid|txid_current|pg_current_xact_id)(?=\s*\()|\bpg_stat_activity\b/g,
    "differs from run to run, so a failure that depends on it may not repeat. Keep it out of decisions",
  ],
  [
    /\b(idle_session|transaction)_timeout\b/g,
    "does not follow virtual time. If the SQL is yours, leave it unset in tests",
  ],
];

/** Warnings about what `statement` uses, itself or through `definitions`. */
export function warningsOf(statement: string, definitions: readonly Definition[] = [], place = ""): string[] {
  const own = OUTSIDE_THE_SEARCH.flatMap(([pattern, advice]) =>
    (statement.match(pattern) ?? []).map((name) => `In Postgres, ${name.toUpperCase()}${place} ${advice}.`),
  );
  const words = definitions.length > 0 ? new Set(statement.match(/\w+/g)) : undefined;
  const used = definitions.filter(
    ({ kind, name }) => words?.has(name.toLowerCase()) && (kind !== "default" || words.has("insert")),
  );
  return [
    ...own,
    ...used.flatMap(({ kind, name, sql }) => warningsOf(statementsOf(sql).join(";"), [], `, in a ${kind} of ${name},`)),
  ];
}

/** Whether a rollback, or one to a savepoint just before, leaves no trace of `statements` when they are cut short. */
export function canUndo(statements: string[], isInTransaction: boolean): boolean {
  const lasting = /^(commit|end|rollback|abort|copy|fetch|move|prepare|deallocate|discard|vacuum)\b|\bconcurrently\b/;
  const unfit = isInTransaction
    ? /^(begin|start|savepoint|release|set\s+transaction|set\s+(local\s+)?transaction_)/
    : /^call\b|^do\b[\s\S]*\bcommit\b/;
  // A session's advisory locks survive a rollback, so only the one that is being waited for may be among them.
  const sessionLocks = statements.map((statement) => statement.match(/\bpg_(try_)?advisory_(un)?lock/g)?.length ?? 0);
  const isLockLast = sessionLocks.every((count, index) => count <= Number(index === statements.length - 1));
  return isLockLast && !statements.some((statement) => lasting.test(statement) || unfit.test(statement));
}

/** Whether `statements` free locks and then do more, at the same real time as a waiter that they have woken. */
export function goesOnAfterRelease(statements: string[]): boolean {
  const release = statements.findIndex((statement) => /^(commit|end|rollback|abort)\b|advisory_unlock/.test(statement));
  const harmless = /^(begin|start|commit|end|rollback|savepoint|release|set|reset)\b/;
  return release >= 0 && statements.slice(release + 1).some((statement) => !harmless.test(statement));
}
