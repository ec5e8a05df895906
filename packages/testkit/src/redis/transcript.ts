// Commands and replies as the timeline shows them.
import { keywordsOf } from "./plan.js";
import { isError, Reader, textOf, type Value } from "./resp.js";

/** What clients send by themselves as they connect. It includes passwords. */
const HANDSHAKE = new Set(["AUTH", "HELLO", "CLIENT", "INFO", "SELECT", "COMMAND"]);

export function isHandshake(words: Buffer[]): boolean {
  return HANDSHAKE.has(keywordsOf(words.slice(0, 1))[0] ?? "");
}

/** Of one connection. */
export class Transcript {
  private readonly requests = new Reader();
  private readonly replies = new Reader();
  /** For each value on its way to the client, whether it is of interest. */
  private readonly interest: boolean[] = [];

  sent(isOfInterest: boolean): void {
    this.interest.push(isOfInterest);
  }

  describeRequest(bytes: Buffer): string | undefined {
    let commands: Buffer[][];
    try {
      commands = this.requests.commands(bytes);
    } catch {
      // The gate fails the run when the same bytes reach it.
      return undefined;
    }
    const shown = commands.filter((words) => !isHandshake(words));
    const texts = shown.map(([name, ...rest]) => [String(name).toUpperCase(), ...rest.map(showWord)].join(" "));
    return texts.join("; ") || undefined;
  }

  describeReply(bytes: Buffer): string | undefined {
    const values = this.replies.values(bytes).filter(() => this.interest.shift());
    return values.map(showValue).join("; ") || undefined;
  }
}

function showWord(word: Buffer): string {
  const text = word.toString();
  if (text.includes("\uFFFD")) return `<${word.length} bytes>`;
  return /^[^\s\p{Cc};]+$/u.test(text) ? text : JSON.stringify(text.replace(/\s*\n\s*/g, " "));
}

function showValue(value: Value): string {
  if (value.items !== undefined) return `[${value.items.map(showValue).join(", ")}]`;
  if (value.content === undefined) return "nil";
  return value.type === "+" || isError(value) ? textOf(value) : showWord(value.content);
}
