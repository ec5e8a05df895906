// What the proxy can tell from the text of a statement.

import { type Token, tokenAt } from "./tokens.js";

/** The statements of `sql` in lower case, with no comments and with empty strings. The body of a DO block is code. */
export function statementsOf(sql: string): string[] {
  let code = "";
  let end = 0;
  for (let token = tokenAt(sql, 0); token !== undefined; token = tokenAt(sql, end)) {
    if (token.start > end) code += " ";
    code += codeOf(token, code);
    end = token.end;
  }
  return code
    .split(";")
    .map((statement) => statement.trim())
    .filter(Boolean);
}

function codeOf({ kind, text }: Token, before: string): string {
  if (kind === "name") return `"${asWord(text.slice(1, -1))}"`;
  if (kind !== "dollars") return kind === "string" ? "''" : text;
  const tag = text.indexOf("$", 1) + 1;
  const isBlock = /(^|[; ])do ?(language \w+ )?$/.test(before.slice(-40));
  return isBlock ? statementsOf(text.slice(tag, -tag)).join(" ") : "''";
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

/** How `statementsOf` spells a name. */
export const asWord = (name: string): string => name.toLowerCase().replace(/\W/g, "_");

/** Whether a rollback, or one to a savepoint just before, leaves no trace of `statements` when they are cut short. */
export function canUndo(statements: string[], isInTransaction: boolean): boolean {
  const lasting =
    /^(commit|end|rollback|abort|copy|fetch|move|prepare|deallocate|discard|vacuum)\b|\bconcurrently\b|\bpg_export_snapshot\b/;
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

/** Whether `statements` end a transaction and begin the next. */
export function beginsAnew(statements: string[]): boolean {
  return /(^|;)(commit|end|abort|rollback(?![^;]*\bto\b))\b(\s+and\s+chain|[\s\S]*;(begin|start)\b)/.test(
    statements.join(";"),
  );
}

/** Whether `statements`, sent outside a transaction, write and commit with no further word from the client. */
export function commitsWrite(statements: string[]): boolean {
  const has = (pattern: RegExp): boolean => statements.some((statement) => pattern.test(statement));
  return (
    has(/^(with\b[\s\S]*[()] ?)?(insert|update|delete|merge)\b/) && (!has(/^(begin|start)\b/) || has(/^(commit|end)\b/))
  );
}
