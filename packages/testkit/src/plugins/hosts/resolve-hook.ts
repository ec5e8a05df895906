// Node evaluates an ES module once for each URL. So each start of a host has a query, which its own files hand down.
import { builtin, shared } from "@ec/core/internal";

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

/** As text, since before Node 22.15 it runs on another thread. */
const HAND_DOWN = String.raw`(resolved, { parentURL = "" }) => {
  const [query] = /(?<=^file:.*[?&])ec-host=[\w.]+/.exec(parentURL) ?? [];
  const isShared = /\/node_modules\/|\/(@ec|packages)\/(core|duration|scheduler|sequential|testkit|pool|cluster)\/dist\//;
  const { url } = resolved;
  if (!query || !url.startsWith("file:") || (isShared.test(url) && !${SETS_ENV}.test(url)) || url.includes(query)) return resolved;
  return { ...resolved, url: url + (url.includes("?") ? "&" : "?") + query };
}`;

/** Two copies of the testkit count their hosts apart. */
const copy = Date.now().toString(36);

export function freshUrl(path: string, id: number): string {
  return `${(builtin("node:url") as typeof import("node:url")).pathToFileURL(path).href}?ec-host=${id}.${copy}`;
}

/** Once for the process: Node cannot take a threaded hook away again. Other imports pass through unchanged. */
export function installResolveHook(): void {
  shared("testkit/resolve-hook", 1, () => {
    const module = builtin("node:module") as {
      register(url: string): void;
      registerHooks?(hooks: { resolve: Resolve }): void;
    };
    if (module.registerHooks) {
      const handDown = new Function(`return ${HAND_DOWN}`)() as (resolved: Resolved, context: object) => Resolved;
      module.registerHooks({ resolve: (specifier, context, next) => handDown(next(specifier, context), context) });
    } else {
      const source = `export const resolve = async (specifier, context, next) => (${HAND_DOWN})(await next(specifier, context), context);`;
      module.register(`data:text/javascript,${encodeURIComponent(source)}`);
    }
    return true;
  });
}
