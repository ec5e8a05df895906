import { CLOCK_PATH, withClock } from "../database/clock.js";
import { BODY, Fields, type Frame, Framer, frameOf, typeOf } from "../wire/frames.js";
import type { Settings } from "../wire/server-connection.js";

/** What a client sends before its first statement. */
export type Opening =
  | { readonly kind: "encryption" }
  | { readonly kind: "cancel"; readonly pid: number }
  | { readonly kind: "startup"; readonly settings: Settings };

const CANCEL = 80877102;
const ENCRYPTION = [80877103, 80877104];

/** Reads what a client sends. */
export class Requests {
  private readonly framer = new Framer();
  private hasStarted = false;

  read(bytes: Buffer): { openings: Opening[]; frames: Frame[] } {
    const openings: Opening[] = [];
    const frames: Frame[] = [];
    this.framer.push(bytes);
    for (;;) {
      const frame = this.framer.next(this.hasStarted);
      if (frame === undefined) return { openings, frames };
      if (this.hasStarted) frames.push(frame);
      else openings.push(this.open(new Fields(frame, 4)));
    }
  }

  private open(fields: Fields): Opening {
    const code = fields.int32();
    if (code === CANCEL) return { kind: "cancel", pid: fields.int32() };
    if (ENCRYPTION.includes(code)) return { kind: "encryption" };
    const settings: Record<string, string> = {};
    for (let name = fields.text(); name !== ""; name = fields.text()) settings[name] = fields.text();
    this.hasStarted = true;
    return { kind: "startup", settings };
  }
}

const SET_SEARCH_PATH =
  /^(\s*set\s+(?:session\s+|local\s+)?search_path\s*(?:to\b|=)\s*)(?!\s|default\b)([\w\s,"'$-]+?)(\s*;?\s*)$/i;

/** Keeps SQL's clock on the search path, if `frame` is a statement that sets it. */
export function keepClock(frame: Frame): Frame {
  const type = typeOf(frame);
  if (type !== "Q" && type !== "P") return frame;
  const start = type === "Q" ? BODY : frame.indexOf(0, BODY) + 1;
  const end = frame.indexOf(0, start);
  const [, head, path, tail] = SET_SEARCH_PATH.exec(frame.toString("utf8", start, end)) ?? [];
  if (path === undefined || path.includes(CLOCK_PATH)) return frame;
  return frameOf(type, frame.subarray(BODY, start), `${head}${withClock(path)}${tail}`, frame.subarray(end));
}
