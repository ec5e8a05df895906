// What a statement runs by naming a table, view or function that setup made.
import { asWord, statementsOf } from "./statements.js";

export interface Definition {
  readonly kind: "default" | "check" | "trigger" | "rule" | "policy" | "view" | "function";
  /** That of the function or view, or else of the table. */
  readonly name: string;
  readonly sql: string;
}

/** SQL as it was written, and as `statementsOf` gives it. */
export interface Code {
  readonly sql: string;
  readonly statements: readonly string[];
}

export type Reached = Definition & Code;

const WRITES = /\b(insert|(?<!\bfor\s+(no\s+key\s+)?)update|delete|merge|copy|truncate)\b/;
/** What a statement must do for a definition of that kind to run. */
const NEEDS: Partial<Record<Definition["kind"], RegExp>> = {
  default: /\b(insert|copy|default)\b/,
  check: WRITES,
  trigger: WRITES,
  rule: WRITES,
};

export class Definitions {
  private readonly byName = new Map<string, Reached[]>();

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      const name = asWord(definition.name);
      const reached = { ...definition, statements: statementsOf(definition.sql) };
      this.byName.set(name, [...(this.byName.get(name) ?? []), reached]);
    }
  }

  mention(pattern: RegExp): boolean {
    return [...this.byName.values()].some((named) => named.some(({ sql }) => pattern.test(sql)));
  }

  /** All that `statements` may run, at any depth. */
  reachedBy(statements: readonly string[]): Reached[] {
    const reached = new Set<Reached>();
    const visit = (statement: string): void => {
      for (const word of new Set(statement.match(/\w+/g))) {
        for (const definition of this.byName.get(word) ?? []) {
          if (reached.has(definition) || NEEDS[definition.kind]?.test(statement) === false) continue;
          reached.add(definition);
          definition.statements.forEach(visit);
        }
      }
    };
    if (this.byName.size > 0) statements.forEach(visit);
    return [...reached];
  }
}
