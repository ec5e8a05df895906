import { createHash } from "node:crypto";
import type { Word } from "../resp.js";

export const shaOf = (script: Buffer): string => createHash("sha1").update(script).digest("hex");

/** A run's own script cache. The server's outlives the run and is other people's too, so it is never asked or emptied. */
export class Scripts {
  /** How many scripts have been given a seed for `math.random`. */
  seeded = 0;
  private bySha = new Map<string, Buffer>();

  add(script: Buffer): void {
    this.bySha.set(shaOf(script), script);
  }

  get(sha: Word): Buffer | undefined {
    return this.bySha.get(String(sha).toLowerCase());
  }

  clear(): void {
    this.bySha.clear();
  }

  copy(): Scripts {
    const copy = new Scripts();
    copy.seeded = this.seeded;
    copy.bySha = new Map(this.bySha);
    return copy;
  }
}
