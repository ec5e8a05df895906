// Commands and replies as the timeline shows them.
import type { Describer, Description } from "../../contracts/service.js";
import { isError, keywordsOf, Reader, textOf, type Value } from "./resp.js";

/** What clients send by themselves as they connect. It includes passwords. */
const HANDSHAKE = new Set(["AUTH", "HELLO", "CLIENT", "INFO", "SELECT", "COMMAND"]);

export function isHandshake(words: Buffer[]): boolean {
  return HANDSHAKE.has(keywordsOf(words.slice(0, 1))[0] ?? "");
}

/** Of one connection. */
export class TrafficLog {
  private readonly requests = new Reader();
  private readonly replies = new Reader();
  /** For each value on its way to the client, whether it is of interest. */
  private readonly interest: boolean[] = [];
  /** The last command, if it was reworded. Those come one at a time on connections of their own. */
  private description: Description | undefined = undefined;
  /** Set once it has subscribed to a channel whose messages are reworded. */
  private channel: Description | undefined = undefined;

  constructor(private readonly describer: Describer<Buffer[]>) {}

  sent(isOfInterest: boolean): void {
    this.interest.push(isOfInterest);
  }

  describeRequest(bytes: Buffer): string | undefined {
    let commands: Buffer[][];
    try {
      commands = this.requests.commands(bytes);
    } catch {
      // The proxy fails the run when the same bytes reach it.
      return undefined;
    }
    const shown = commands.filter((words) => !isHandshake(words));
    return shown.flatMap((words) => this.tellCommand(words) ?? []).join("; ") || undefined;
  }

  describeReply(bytes: Buffer): string | undefined {
    const values = this.replies.values(bytes).filter(() => this.interest.shift());
    return values.flatMap((value) => this.tellValue(value) ?? []).join("; ") || undefined;
  }

  private tellCommand(words: Buffer[]): string | undefined {
    const [name, ...rest] = words;
    if (this.channel !== undefined) return undefined;
    this.description = this.describer.request(words);
    if (this.description === undefined) return [String(name).toUpperCase(), ...rest.map(showWord)].join(" ");
    this.channel = this.describer.channel(String(rest[0]));
    return this.description.request;
  }

  private tellValue(value: Value): string | undefined {
    if (this.description === undefined) return showValue(value);
    if (isError(value)) return textOf(value).startsWith("NOSCRIPT") ? undefined : showValue(value);
    const text = String((value.items?.at(-1) ?? value).content ?? "");
    return (this.channel ?? this.description).reply(text);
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
