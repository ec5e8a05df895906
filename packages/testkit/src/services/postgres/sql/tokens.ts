// Cuts SQL into tokens, as far as is needed to tell code from strings and comments.

export interface Token {
  readonly kind: "word" | "name" | "string" | "dollars" | "sign";
  /** A word is in lower case. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s+|--[^\n]*/y;
const COMMENT_MARK = /\/\*|\*\//g;
const DOLLAR_TAG = /\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/iy;
const PATTERNS: [Token["kind"], RegExp][] = [
  ["string", /e'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'|'[^']*(?:''[^']*)*'/iy],
  ["name", /"[^"]*(?:""[^"]*)*"/y],
  ["word", /[\w\u0080-\uffff][\w$\u0080-\uffff]*/y],
];

function matchAt(pattern: RegExp, sql: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(sql)?.[0];
}

function endOfComment(sql: string, start: number): number {
  let depth = 0;
  COMMENT_MARK.lastIndex = start;
  for (let mark = COMMENT_MARK.exec(sql); mark !== null; mark = COMMENT_MARK.exec(sql)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return COMMENT_MARK.lastIndex;
  }
  return sql.length;
}

/** The first token at or after `from`. */
export function tokenAt(sql: string, from: number): Token | undefined {
  let start = from;
  for (;;) {
    const next = sql.startsWith("/*", start)
      ? endOfComment(sql, start)
      : start + (matchAt(SPACE, sql, start)?.length ?? 0);
    if (next === start) break;
    start = next;
  }
  if (start >= sql.length) return undefined;
  const tag = matchAt(DOLLAR_TAG, sql, start);
  const close = tag === undefined ? -1 : sql.indexOf(tag, start + tag.length);
  if (tag !== undefined && close >= 0) {
    return { kind: "dollars", text: sql.slice(start, close + tag.length), start, end: close + tag.length };
  }
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, sql, start);
    if (text === undefined) continue;
    return { kind, text: kind === "word" ? text.toLowerCase() : text, start, end: start + text.length };
  }
  return { kind: "sign", text: sql.charAt(start), start, end: start + 1 };
}

/** The tokens of the first statement at or after `from`, with its semicolon. It is empty at the end of `sql`. */
export function statementAt(sql: string, from: number): Token[] {
  const tokens: Token[] = [];
  let parentheses = 0;
  // The body of a function may be `begin atomic … end`, with semicolons inside.
  let blocks = 0;
  for (let token = tokenAt(sql, from); token !== undefined; token = tokenAt(sql, token.end)) {
    const { text } = token;
    if ((text === "atomic" && tokens.at(-1)?.text === "begin") || (text === "case" && blocks > 0)) blocks++;
    else if (text === "end" && blocks > 0) blocks--;
    parentheses += Number(text === "(") - Number(text === ")");
    tokens.push(token);
    if (text === ";" && parentheses <= 0 && blocks === 0) break;
  }
  return tokens;
}

export function* statementsIn(sql: string): Generator<Token[]> {
  for (let tokens = statementAt(sql, 0); tokens.length > 0; tokens = statementAt(sql, tokens.at(-1)?.end ?? 0)) {
    yield tokens;
  }
}
