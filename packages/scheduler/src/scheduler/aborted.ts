/** Whether a task that failed with `error` only gave up because of `signal`. Node's own functions wrap the reason. */
export function isFromAbort(error: unknown, signal: AbortSignal | undefined): boolean {
  return Boolean(signal?.aborted && [error, (error as Error | undefined)?.cause].includes(signal.reason));
}
