import { builtin } from "@ec/core/internal";

const { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync } = builtin(
  "node:fs",
) as typeof import("node:fs");
const { tmpdir } = builtin("node:os") as typeof import("node:os");
const { join } = builtin("node:path") as typeof import("node:path");

export const KEPT_BYTES = 64 * 1024;

/**
 * What a process prints, in a file with no name. Unlike a pipe, that never fills up, and all that was printed before an
 * answer can be read as soon as the answer is there.
 */
export class Output {
  readonly descriptor: number;
  private last: string | undefined = undefined;

  constructor() {
    const folder = mkdtempSync(join(tmpdir(), "ec-output-"));
    try {
      this.descriptor = openSync(join(folder, "output"), "a+");
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  /** The end of it. */
  get text(): string {
    if (this.last !== undefined) return this.last;
    const { size } = fstatSync(this.descriptor);
    const bytes = Buffer.alloc(Math.min(size, KEPT_BYTES));
    return bytes.toString("utf8", 0, readSync(this.descriptor, bytes, 0, bytes.length, size - bytes.length));
  }

  close(): void {
    if (this.last !== undefined) return;
    this.last = this.text;
    closeSync(this.descriptor);
  }
}

/** Its last lines, indented, for a message. */
export function quoteOutput(text: string): string {
  const lines = text.trimEnd().split("\n");
  if (text.trim() === "") return " It printed nothing.";
  const shown = lines.slice(-30).map((line) => `\n    ${line.length > 300 ? `${line.slice(0, 299)}…` : line}`);
  return ` ${lines.length > shown.length ? "The end of its output" : "Its output"}:${shown.join("")}`;
}
