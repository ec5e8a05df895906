// Reads a script as psql does, so that the output of pg_dump can be run.
import { statementAt, tokenAt } from "./tokens.js";

/** What goes to the server as one query. */
export interface Piece {
  readonly sql: string;
  /** Where it begins in the script. */
  readonly start: number;
  /** The rows, if its last statement is COPY FROM STDIN. */
  readonly data?: string;
}

const END_OF_DATA = /(?<=\n)\\\.\r?(\n|$)/g;

export const isDump = (script: string): boolean => /^-- PostgreSQL database dump\r?$/m.test(script);

export const lineAt = (script: string, at: number): number => script.slice(0, at).split("\n").length;

/** A dump comes statement by statement. Other SQL stays together, and so in one transaction, up to each COPY. */
export function* piecesOf(script: string): Generator<Piece> {
  const isOneByOne = isDump(script);
  let [start, at] = [0, 0];
  const endOfLine = (from: number): number => script.indexOf("\n", from) + 1 || script.length;
  for (let first = tokenAt(script, at); first !== undefined; first = tokenAt(script, at)) {
    if (first.text === "\\") {
      const [command = ""] = script.slice(first.start, endOfLine(first.start)).split(/\s/);
      // These two only guard psql against the other commands.
      if (command !== "\\restrict" && command !== "\\unrestrict") {
        const hint = command === "\\connect" ? "Run pg_dump without --create" : "Make setup a function that runs psql";
        throw new Error(`line ${lineAt(script, first.start)} has ${command}, which only psql knows. ${hint}.`);
      }
      yield { sql: script.slice(start, at), start };
      start = at = endOfLine(first.start);
      continue;
    }
    const tokens = statementAt(script, at);
    at = tokens.at(-1)?.end ?? script.length;
    if (isOneByOne) start = first.start;
    if (first.text === "copy" && tokens.some(({ text }, i) => text === "stdin" && tokens[i - 1]?.text === "from")) {
      END_OF_DATA.lastIndex = endOfLine(at);
      const end = END_OF_DATA.exec(script)?.index;
      if (end === undefined) throw new Error(`the rows of the COPY on line ${lineAt(script, at)} do not end with \\.`);
      yield { sql: script.slice(start, at), start, data: script.slice(endOfLine(at), end) };
      start = at = endOfLine(end);
    } else if (isOneByOne) {
      yield { sql: script.slice(start, at), start };
      start = at;
    }
  }
  yield { sql: script.slice(start), start };
}
