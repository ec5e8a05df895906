// CURRENT_TIMESTAMP and its kin are keywords, which no function can replace. So their text becomes a call of a function
// with the same name, which also gives a column of the result the same name.
import type { Edit } from "./edits.js";
import { statementsIn, type Token } from "./tokens.js";

/** Each keyword, and its type. */
export const CLOCK_KEYWORDS: Readonly<Record<string, string>> = {
  current_timestamp: "timestamptz",
  current_date: "date",
  current_time: "timetz",
  localtimestamp: "timestamp",
  localtime: "time",
};

export const ANY_KEYWORD: string = Object.keys(CLOCK_KEYWORDS).join("|");
const MENTION = new RegExp(ANY_KEYWORD, "i");
const CALL = new RegExp(String.raw`(?:(?:pg_catalog|ec_clock)\.)?"(${ANY_KEYWORD})"(?:\(\)|(?=\s*\(\s*\d))`, "g");

/** The edits that turn the keywords of `sql` into calls of the functions in `schema`. */
export function clockEdits(sql: string, schema: string): Edit[] {
  if (!MENTION.test(sql)) return [];
  return [...statementsIn(sql)].flatMap((tokens) =>
    tokens.flatMap(({ kind, text, start, end }, index): Edit[] => {
      if (kind === "dollars" && isBody(tokens, index)) {
        const tag = text.indexOf("$", 1) + 1;
        const edits = clockEdits(text.slice(tag, -tag), schema);
        return edits.map((edit) => ({ ...edit, start: edit.start + start + tag, end: edit.end + start + tag }));
      }
      if (kind !== "word" || !Object.hasOwn(CLOCK_KEYWORDS, text) || isLabel(tokens[index - 1])) return [];
      return [{ start, end, text: `${schema}."${text}"${tokens[index + 1]?.text === "(" ? "" : "()"}` }];
    }),
  );
}

/** Puts the keywords back into a definition that the server shows. */
export function withKeywords(definition: string): string {
  return definition
    .replace(CALL, (_, keyword: string) => keyword.toUpperCase())
    .replace(/(ec_clock\.)?ec_now_as_text\(\)/g, "'now'::text");
}

/** Whether a word after `before` names a column. */
function isLabel(before: Token | undefined): boolean {
  return (
    before !== undefined && (before.kind === "string" || before.kind === "name" || /^(as$|\.|\d)/.test(before.text))
  );
}

function isBody(tokens: Token[], index: number): boolean {
  const words = tokens.map(({ text }) => text);
  const language = words.includes("language") ? words[words.lastIndexOf("language") + 1] : "plpgsql";
  if (!/^['"]?(plpg)?sql['"]?$/i.test(language ?? "")) return false;
  return (
    words[0] === "do" ||
    (words[index - 1] === "as" && /^create (or replace )?(function|procedure) /.test(words.join(" ")))
  );
}
