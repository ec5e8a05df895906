/** Writes what a task printed. As with `console.log`, a closed pipe loses the text and does not end the process. */
export function print(name: "stdout" | "stderr", chunk: string | Uint8Array): void {
  process[name].write(chunk, afterWrite[name]);
}

const afterWrite = {
  stdout: (error?: Error | null) => error && expectError(process.stdout),
  stderr: (error?: Error | null) => error && expectError(process.stderr),
};

/** A stream tells the callback of a failed write first, and emits the error next. */
function expectError(stream: NodeJS.WriteStream): void {
  if (!stream.listeners("error").includes(ignore)) stream.once("error", ignore);
}

function ignore(): void {}
