// Node evaluates an ES module once for each URL. So each start of a host has a query, which its own files hand down.
import { builtin, shared } from "@ec/core/internal";
import type { Rules } from "../../choices/rules.js";

interface Resolved {
  readonly url: string;
}

type Resolve = (
  specifier: string,
  context: { parentURL?: string },
  next: (specifier: string, context: object) => Resolved,
) => Resolved;

/** `dotenv/config` and its kin fill `process.env` as they load, so each start needs them afresh too. */
export const SETS_ENV: RegExp = /[\\/]dotenv[\w-]*[\\/]([\w-]+[\\/])*config\.[cm]?js$/;

/**
 * As text, since before Node 22.15 it runs on another thread. So it cannot call `ownPackageOf`, and reads the manifest
 * itself. A query that does not end in ".byName" is that of an earlier token or release, which went by the path.
 */
const HAND_DOWN = String.raw`((ours) => (resolved, { parentURL = "" }) => {
  const [query] = /(?<=^file:.*[?&])ec-host=[\w.]+/.exec(parentURL) ?? [];
  const { url } = resolved;
  if (!query || !url.startsWith("file:") || url.includes(query)) return resolved;
  const isOurs = (folder) => {
    try {
      const manifest = process.getBuiltinModule("node:fs").readFileSync(new URL(folder + "package.json"), "utf8");
      return /^@ec\/\w+$/.test(JSON.parse(manifest).name);
    } catch {
      return false;
    }
  };
  const [, folder] = /^([^?]*\/)dist\//.exec(url) ?? [];
  const isShared =
    url.includes("/node_modules/") ||
    (query.endsWith(".byName")
      ? folder !== undefined && (ours[folder] ??= isOurs(folder))
      : /\/(@ec|packages)\/(core|duration|scheduler|sequential|testkit|pool|cluster)\/dist\//.test(url));
  if (isShared && !${SETS_ENV}.test(url)) return resolved;
  return { ...resolved, url: url + (url.includes("?") ? "&" : "?") + query };
})({})`;

/** Two copies of the testkit count their hosts apart. */
const copy = Date.now().toString(36);

export function freshUrl(path: string, id: number, rules: Rules): string {
  const query = `ec-host=${id}.${copy}${rules.knowsOwnPackagesByName ? ".byName" : ""}`;
  return `${(builtin("node:url") as typeof import("node:url")).pathToFileURL(path).href}?${query}`;
}

/** Once for the process: Node cannot take a threaded hook away again. Other imports pass through unchanged. */
export function installResolveHook(): void {
  shared("testkit/resolve-hook", 2, () => {
    const module = builtin("node:module") as {
      register(url: string): void;
      registerHooks?(hooks: { resolve: Resolve }): void;
    };
    if (module.registerHooks) {
      const handDown = new Function(`return ${HAND_DOWN}`)() as (resolved: Resolved, context: object) => Resolved;
      module.registerHooks({ resolve: (specifier, context, next) => handDown(next(specifier, context), context) });
    } else {
      const source = `const handDown = ${HAND_DOWN};
        export const resolve = async (specifier, context, next) => handDown(await next(specifier, context), context);`;
      module.register(`data:text/javascript,${encodeURIComponent(source)}`);
    }
    return true;
  });
}
