// The tables, rows and columns of SQL statements, as the timeline writes them: `select … where id = $1 [7]; commit`.
import type { Action, Touch } from "./touch.js";

const TOKEN = /\/\*.*?\*\/|'(?:''|[^'])*'|"[^"]*"|\$\d+|-?\d+(?:\.\d+)?\b|[\p{L}\d_\\]+|[<>!]=|\S/gsu;
const LONGEST = 20_000;

export function touchesOfSql(text: string): Action[] {
  const statements: string[][] = [[]];
  for (const [word] of text.slice(0, LONGEST).matchAll(TOKEN)) {
    // Values lose their capitals too, since a comparison may ignore them.
    const token = word.startsWith('"') ? word : word.toLowerCase();
    const tokens = statements.at(-1) as string[];
    // The arguments of a statement that ends in a semicolon come after it.
    if (token === "[" && tokens.length === 0 && statements.length > 1) statements.pop();
    if (token === ";") statements.push([]);
    // Schemas and aliases are dropped.
    else if (token === ".") tokens.pop();
    else if (!token.startsWith("/*")) statements.at(-1)?.push(token);
  }
  return statements.flatMap(touchesOfStatement);
}

function touchesOfStatement(tokens: string[]): Action[] {
  const [first] = tokens;
  if (first === "begin" || first === "start") return ["begin"];
  if (first === "commit" || first === "end" || (first === "rollback" && !tokens.includes("to"))) return ["end"];
  const valueAt = valuesIn(tokens);
  const tables = tokens.flatMap((_, at) => {
    const verb = verbAt(tokens, at);
    if (verb === undefined) return [];
    const name = tokens.slice(at + 1, at + 6).find((word) => !/^(only|if|not|exists|lateral)$/.test(word));
    return name !== undefined && /^["\p{L}_]/u.test(name) ? [{ name: bare(name), verb }] : [];
  });
  return tables.map(({ name, verb }): Touch => {
    // With several tables there is no telling whose a column is.
    const pairs = tables.length > 1 ? [] : verb === "add" ? inserted(tokens) : conditions(tokens);
    const row = new Map<string, string>();
    for (const [column, token] of pairs) {
      const value = valueAt(token);
      if (value !== undefined) row.set(bare(column), value);
    }
    return { subject: `table ${name}`, verb, row, columns: columnsOf(tokens, verb) };
  });
}

/** What is done to the table that is named after the token at `at`, if one is. */
function verbAt(tokens: string[], at: number): Touch["verb"] | undefined {
  const [before = "", token] = [tokens[at - 1], tokens[at]];
  if (token === "from" && before !== "distinct") return before === "delete" ? "write" : "read";
  if (token === "join") return "read";
  if (token === "into") return before === "insert" && !tokens.includes("update") ? "add" : "write";
  if (token === "update") return /^(for|do|key|on|then)$/.test(before) ? undefined : "write";
  return token === "table" && /^(create|alter|drop|truncate)$/.test(before) ? "write" : undefined;
}

/** Gives the value of a literal or of a parameter. */
function valuesIn(tokens: string[]): (token: string | undefined) => string | undefined {
  const opening = tokens.at(-1) === "]" ? tokens.lastIndexOf("[") : -1;
  const args = opening === -1 ? [] : split(tokens.slice(opening + 1, -1));
  return (token = "") => {
    const value = token.startsWith("$") ? args[Number(token.slice(1)) - 1] : token;
    return value !== undefined && /^['\d-]/.test(value) ? value.replace(/^'|'$/g, "") : undefined;
  };
}

/** Each `column = value` and `column in (value)` that every row must meet. */
function conditions(tokens: string[]): [string, string | undefined][] {
  const clause = tokens.includes("where") ? tokens.slice(tokens.indexOf("where")) : [];
  if (clause.includes("or")) return [];
  return clause.flatMap((column, at): [string, string | undefined][] => {
    if (column === ")") return [];
    if (clause[at + 1] === "=") return [[column, clause[at + 2]]];
    return clause[at + 1] === "in" && clause[at + 4] === ")" ? [[column, clause[at + 3]]] : [];
  });
}

/** The columns of an insert of one row, with their values. */
function inserted(tokens: string[]): [string, string | undefined][] {
  const at = tokens.indexOf("values");
  const end = tokens.indexOf(")", at);
  if (at === -1 || tokens[at - 1] !== ")" || tokens[end + 1] === ",") return [];
  const values = split(tokens.slice(at + 2, end));
  return split(tokens.slice(tokens.indexOf("(") + 1, at - 1)).map((column, index) => [column, values[index]]);
}

function columnsOf(tokens: string[], verb: Touch["verb"]): Set<string> | undefined {
  if (verb === "read") {
    const hasStar = tokens.some((token, at) => token === "*" && tokens[at - 1] !== "(");
    return hasStar ? undefined : new Set(tokens.map(bare));
  }
  if (tokens[0] !== "update") return undefined;
  const changes = tokens.includes("where") ? tokens.slice(0, tokens.indexOf("where")) : tokens;
  return new Set(changes.filter((_, at) => changes[at + 1] === "=").map(bare));
}

function split(tokens: string[]): string[] {
  const items = [""];
  for (const token of tokens) items.push(token === "," ? "" : `${items.pop()}${token}`);
  return items;
}

function bare(name: string): string {
  return name.replaceAll('"', "");
}
