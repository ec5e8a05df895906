import { captureStack, isLibraryFile, outerFrames } from "../platform/stacks.js";

/** Whose code set a timer: the test's own file, other code of the user's, or a package. */
export type Origin = "test" | "app" | "library";

/** The file that set a timer, or a stack that will tell if anybody asks. */
export type Caller = string | Error | undefined;

const MOST_REMEMBERED = 10_000;
const MOST_STACKS_IN_A_RUN = 100;
const DEPTH = 14;

/** A stack costs several times as much as a virtual timer, and callbacks with one text come from one file. */
const fileBySource = new Map<string, string>();

function fileOf(stack: Error): string {
  return outerFrames(stack.stack)[0]?.file ?? "";
}

/** Notes who sets the timers of one run, so that its teardown can tell a library's from the test's. */
export class Callers {
  private stacksLeft = MOST_STACKS_IN_A_RUN;
  private testFile: string | undefined = undefined;

  /** @param entry - The stack of the call of `simulate` or `explore`. */
  constructor(private readonly entry: Error) {}

  /** Call it from the patched function. */
  trace(callback: unknown): Caller {
    const source = typeof callback === "function" ? Function.prototype.toString.call(callback) : "";
    // Bound functions and a promise's `resolve` all read alike.
    if (source === "" || source.includes("[native code]"))
      return this.stacksLeft-- > 0 ? captureStack(DEPTH) : undefined;
    // So do the shortest callbacks.
    if (source.length < 40 && this.stacksLeft-- > 0) return captureStack(DEPTH);
    let file = fileBySource.get(source);
    if (file === undefined) {
      if (fileBySource.size === MOST_REMEMBERED) fileBySource.clear();
      file = fileOf(captureStack(DEPTH));
      fileBySource.set(source, file);
    }
    return file;
  }

  /** When in doubt it is the test, whose timers are dropped. */
  originOf(caller: Caller): Origin {
    const file = typeof caller === "object" ? fileOf(caller) : caller;
    if (!file) return "test";
    if (isLibraryFile(file)) return "library";
    this.testFile ??= fileOf(this.entry);
    return file === this.testFile || this.testFile === "" ? "test" : "app";
  }
}
