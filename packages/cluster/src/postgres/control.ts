// Finds the statements that begin or end a transaction in the text of a query.

const MAY_CONTROL = /\b(begin|start|commit|end|abort|rollback|prepare)\b/i;
const BEGINS = /^\s*(begin|start\s+transaction)\b/i;
const ENDS = /^(commit|end|abort|rollback(?!( work| transaction)? to( |$))|prepare transaction(?= '))(?= |$)/;
/** A line comment, the start of a block comment, of a string or of a quoted name, a word, or a semicolon. */
const TOKEN =
  /--[^\n\r]*|\/\*|e?'|"|\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$|[a-z_\u0080-\uffff][\w$\u0080-\uffff]*|;/gi;
/** Enough for `rollback transaction to`, and for `create or replace function`. */
const HEAD_WORDS = 4;

/**
 * The first statement of `text` that would end the transaction, or a BEGIN at its very start, as query builders send it.
 * Any other BEGIN has no effect.
 */
export function controlIn(text: string): string | undefined {
  if (!MAY_CONTROL.test(text)) return undefined;
  let found = BEGINS.exec(text)?.[1];
  for (const head of headsOf(text)) found ??= ENDS.exec(head)?.[1];
  return found?.toUpperCase();
}

/** The first words of each statement, in lower case. */
function* headsOf(text: string): Generator<string> {
  let head: string[] = [];
  let previous = "";
  // A function's BEGIN ATOMIC … END has semicolons inside, and its END follows the last of them.
  let isInBody = false;
  for (const token of tokensOf(text)) {
    if (token === ";" && !isInBody) {
      yield head.join(" ");
      head = [];
    } else if (head.length < HEAD_WORDS) head.push(token);
    if (token === "atomic" && previous === "begin" && head[0] === "create") isInBody = true;
    else if (token === "end" && (previous === ";" || previous === "atomic")) isInBody = false;
    previous = token;
  }
  yield head.join(" ");
}

/** Words, semicolons, `'` for a string and `"` for a quoted name. */
function* tokensOf(text: string): Generator<string> {
  for (let at = 0; ; ) {
    TOKEN.lastIndex = at;
    const [token] = TOKEN.exec(text) ?? [];
    if (token === undefined) return;
    at = TOKEN.lastIndex;
    if (token === "/*") at = endOfComment(text, at);
    else if (token === "'" || token === '"' || token.startsWith("$")) {
      // A doubled quote reads as two strings in a row, which does no harm.
      const end = text.indexOf(token, at);
      at = end < 0 ? text.length : end + token.length;
      yield token === '"' ? token : "'";
    } else if (token === "e'" || token === "E'") {
      at = endOfEscapeString(text, at);
      yield "'";
    } else if (!token.startsWith("--")) yield token.toLowerCase();
  }
}

/** Block comments nest. */
function endOfComment(text: string, start: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const [found] = mark.exec(text) ?? [];
    if (found === undefined) return text.length;
    depth += found === "/*" ? 1 : -1;
  }
  return mark.lastIndex;
}

function endOfEscapeString(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === "\\" || text.startsWith("''", at)) at++;
    else if (text[at] === "'") return at + 1;
  }
  return text.length;
}
