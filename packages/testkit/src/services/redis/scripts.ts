import { createHash } from "node:crypto";
import type { Word } from "./resp.js";

/** A run's own script cache. The server's outlives the run and is other people's too, so it is never asked or emptied. */
export class Scripts {
  private readonly bySha = new Map<string, Buffer>();

  add(script: Buffer): void {
    this.bySha.set(createHash("sha1").update(script).digest("hex"), script);
  }

  get(sha: Word): Buffer | undefined {
    return this.bySha.get(String(sha).toLowerCase());
  }

  clear(): void {
    this.bySha.clear();
  }
}
