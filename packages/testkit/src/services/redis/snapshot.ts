import { FAR } from "./lua.js";
import { textOf, type Word } from "./resp.js";
import type { ServerConnection } from "./server-connection.js";

interface Entry {
  readonly key: Buffer;
  readonly dump: Buffer;
  /** In milliseconds, or negative for ever. */
  readonly life: number;
}

/** What `setup` left. */
export type Snapshot = readonly Entry[];

export async function takeSnapshot(link: ServerConnection): Promise<Snapshot> {
  const keys = ((await link.call("KEYS", "*")).items ?? []).flatMap(({ content }) => content ?? []);
  const lives = await link.callAll(keys.map((key) => ["PTTL", key]));
  const dumps = await link.callAll(keys.map((key) => ["DUMP", key]));
  return keys.flatMap((key, index) => {
    const dump = dumps[index]?.content;
    const left = Number(textOf(lives[index]));
    // Whole seconds, so that it does not matter how long the rest of setup took.
    const life = left < 0 ? left : Math.max(1, Math.ceil(left / 1000)) * 1000;
    return dump === undefined ? [] : [{ key, dump, life }];
  });
}

/** Each key's life starts again at the virtual time `now`. */
export async function restore(link: ServerConnection, snapshot: Snapshot, now: number): Promise<void> {
  const fill = ({ key, dump, life }: Entry): Word[] => [
    "RESTORE",
    key,
    life < 0 ? 0 : now + life + FAR,
    dump,
    "ABSTTL",
  ];
  await link.callAll([["FLUSHDB"], ...snapshot.map(fill)]);
}
