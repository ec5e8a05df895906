// Finds the line behind a step. A driver writes long after it was called, so the step's own stack seldom has that line.
import { packageSite, userSite } from "../platform/stacks.js";

/** The stacks at which the running code was set going, latest first. */
export interface Trail {
  readonly stack: { readonly stack?: string | undefined };
  readonly earlier: Trail | undefined;
}

type Search = (trail: Trail | undefined) => string | undefined;

const lastUserSite = /* @__PURE__ */ searchWith(userSite);
const lastPackageSite = /* @__PURE__ */ searchWith(packageSite);

/** The last line of the user's on a trail, or else the last of a package that is not a driver or a query builder. */
export function siteOf(trail: Trail | undefined): string | undefined {
  return lastUserSite(trail) ?? lastPackageSite(trail);
}

function searchWith(read: (stack: string | undefined) => string | undefined): Search {
  // Trails are long and share their older parts, so each stack is read once.
  const known = new WeakMap<Trail, string | undefined>();
  return (latest) => {
    const passed: Trail[] = [];
    let site: string | undefined;
    for (let trail = latest; trail !== undefined && site === undefined; trail = trail.earlier) {
      if (known.has(trail)) {
        site = known.get(trail);
        break;
      }
      passed.push(trail);
      site = read(trail.stack.stack);
    }
    for (const trail of passed) known.set(trail, site);
    return site;
  };
}
