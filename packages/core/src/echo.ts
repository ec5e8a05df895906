/** Whether `error` is only the abort with `reason` coming back. axios calls that a `CanceledError`. */
export function isEcho(error: unknown, reason: unknown): boolean {
  const name = (error as Error | undefined)?.name;
  if (name === "AbortError" || name === "CanceledError") return true;
  // Causes can form a cycle.
  const chain = new Set<unknown>();
  for (let link = error; link !== undefined && !chain.has(link); link = (link as Error | null)?.cause) chain.add(link);
  return chain.has(reason);
}
