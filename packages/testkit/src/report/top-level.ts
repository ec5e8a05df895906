// Which operations are the body's own calls, going by their stacks.
import { isOwnFile } from "../platform/own-files.js";
import { isLibraryFile, pathOf } from "../platform/stacks.js";

interface Start {
  readonly step: number;
  readonly fromBody: string[] | undefined;
}

/**
 * Those that the body started beside another, by a call of its own. When it calls `a()` and `b()`, and `a` starts two
 * things at once, the stacks of those two part later than do those of `a` and `b`.
 */
export function topLevelCalls(starts: Start[]): Set<Start> {
  const heads = new Set<Start>();
  const groups = new Map<number, Start[]>();
  for (const start of starts.filter(({ fromBody }) => fromBody)) {
    if (!groups.has(start.step)) groups.set(start.step, []);
    groups.get(start.step)?.push(start);
  }
  for (const group of groups.values()) {
    const partings = group.map((start, at) => parting(group[at - 1]?.fromBody, start.fromBody));
    // In a loop the stacks come round again.
    const keys = group.map(({ fromBody }) => String(fromBody));
    const isLoop = new Set(keys).size < keys.length;
    const outermost = isLoop ? 0 : partings.slice(1).reduce((a, b) => Math.min(a, b), Infinity);
    let headKey: string | undefined;
    for (const [at, start] of group.entries()) {
      if (at > 0 && keys[at] !== headKey && (partings[at] as number) > outermost) continue;
      heads.add(start);
      headKey = keys[at];
    }
  }
  return heads;
}

function parting(a: string[] = [], b: string[] = []): number {
  const at = a.findIndex((frame, index) => frame !== b[index]);
  return at === -1 ? a.length : at;
}

/** The user's frames, outermost first, if the body is waiting for the running code alone and not for one of several. */
export function framesFromBody(): string[] | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 100 });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const end = Array.isArray(sites) ? sites.findIndex((site) => site.getFunctionName()?.startsWith("ecAwaitBody")) : -1;
  if (end === -1) return undefined;
  const inside = sites.slice(0, end);
  // Promise.all and its kin are the async frames that have no file.
  if (inside.some((site) => site.isAsync?.() && !site.getFileName())) return undefined;
  return inside.reverse().flatMap((site) => {
    const file = pathOf(site.getFileName() ?? "");
    return !file || isOwnFile(file) || isLibraryFile(file)
      ? []
      : [`${file}:${site.getLineNumber()}:${site.getColumnNumber()}`];
  });
}
