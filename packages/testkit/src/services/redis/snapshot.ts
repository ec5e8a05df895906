import { keyspaceEvents } from "./expiry.js";
import { textOf, type Word } from "./resp.js";
import { FAR } from "./rewrite/stored-time.js";
import type { ServerConnection } from "./server-connection.js";

interface Entry {
  readonly key: Buffer;
  readonly dump: Buffer;
  /** In milliseconds, or negative for ever. */
  readonly life: number;
}

/** What `setup` left. */
export interface Snapshot {
  readonly entries: readonly Entry[];
  /** The server's `notify-keyspace-events`, if a run may change them. */
  readonly events: string | undefined;
  /** Whether fields of a hash expire. A dump has their real deadlines. */
  readonly hasFieldDeadlines: boolean;
}

export async function takeSnapshot(
  link: ServerConnection,
  { database, ownsServer }: { readonly database: number; readonly ownsServer: boolean },
): Promise<Snapshot> {
  const counts = textOf(await link.call("INFO", "keyspace"));
  return {
    entries: await readEntries(link),
    events: ownsServer ? await keyspaceEvents(link) : undefined,
    hasFieldDeadlines: new RegExp(`^db${database}:.*(subexpiry|volatile_items)=[1-9]`, "m").test(counts),
  };
}

async function readEntries(link: ServerConnection): Promise<Entry[]> {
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
export async function restore(link: ServerConnection, { entries, events }: Snapshot, now: number): Promise<void> {
  const fill = ({ key, dump, life }: Entry): Word[] => [
    "RESTORE",
    key,
    life < 0 ? 0 : now + life + FAR,
    dump,
    "ABSTTL",
  ];
  const settings = events === undefined ? [] : [["CONFIG", "SET", "notify-keyspace-events", events]];
  await link.callAll([...settings, ["FLUSHDB"], ...entries.map(fill)]);
}
