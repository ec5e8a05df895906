/** A node in the graph of what waits for what: a future, a lane, or a group of them. Leaves have none of these. */
export interface Dependency {
  /** What must move before this can, if that is known. */
  waitsFor?(): Dependency | undefined;
  /** This needs each of them. */
  readonly all?: Iterable<Dependency>;
  /** This needs one of them. */
  readonly any?: Iterable<Dependency>;
  /** Only the event loop can advance it. */
  readonly isForeign?: true;
}

export const FOREIGN: Dependency = { isForeign: true };

const DEEPEST_GROUP = 200;

/** Whether `start` cannot end unless a blocker does. When in doubt, it can. */
export function hangsOn(start: Dependency, isBlocker: (dependency: Dependency) => boolean): boolean {
  let verdicts: Map<Dependency, boolean> | undefined;

  function chainHangs(first: Dependency, depth: number): boolean {
    // Brent's cycle check: a chain can have millions of links, too many to remember.
    let landmark: Dependency | undefined;
    let node: Dependency | undefined = first;
    for (let length = 1; node !== undefined && node !== landmark; length++) {
      if (isBlocker(node)) return true;
      if (node.all ?? node.any) return depth < DEEPEST_GROUP && groupHangs(node, depth + 1);
      if ((length & (length - 1)) === 0) landmark = node;
      node = node.waitsFor?.();
    }
    return false;
  }

  function groupHangs(group: Dependency, depth: number): boolean {
    verdicts ??= new Map();
    const known = verdicts.get(group);
    if (known !== undefined) return known;
    verdicts.set(group, false);
    // One hanging member decides for `all`, one free member for `any`.
    const decisive = group.all !== undefined;
    let verdict = !decisive;
    for (const member of group.all ?? group.any ?? []) {
      if (chainHangs(member, depth) !== decisive) continue;
      verdict = decisive;
      break;
    }
    verdicts.set(group, verdict);
    return verdict;
  }

  return chainHangs(start, 0);
}
