import type { Future } from "@ec/core";
import { Completer, type Nanos } from "@ec/core/internal";
import type { LaneStats } from "@ec/sequential";
import { idlenessOf, type Lane, type Task } from "@ec/sequential/internal";
import type { Key, KeyGroup } from "./key.js";
import type { SeveralKeys } from "./several-keys.js";

/** `undefined` in a lane without keys, and `null` for a schedule. */
export type KeyName = string | null | undefined;

/** Emptied when its key goes idle: the engine keeps what has left a map until its next full collection. */
interface Slot {
  key: Key | undefined;
}

export const NO_TASKS: LaneStats = { waiting: 0, running: 0, completed: 0, failed: 0, rejected: 0 };

/** All that this process has of one lane of the cluster: its counts, and the keys that have work. */
export class LaneState implements KeyGroup {
  readonly totals = { ...NO_TASKS };
  started = 0;
  /** The tasks of several keys that wait for the store. */
  readonly joints = new Set<SeveralKeys>();
  private readonly slots = new Map<KeyName, Slot>();
  private idle: Completer<void> | undefined = undefined;

  constructor(
    readonly id: string,
    private readonly name: string,
    private readonly onEmpty: (state: LaneState) => void,
  ) {}

  nameOf(key: unknown): string {
    return typeof key === "string" ? `${this.name} ${key}` : this.name;
  }

  find(name: KeyName): Key | undefined {
    return this.slots.get(name)?.key;
  }

  add(name: KeyName, key: Key): Key {
    this.slots.set(name, { key });
    return key;
  }

  keys(): Key[] {
    return Array.from(this.slots.values(), ({ key }) => key as Key);
  }

  onIdle(lane: Lane): void {
    const slot = this.slots.get(lane.key as KeyName);
    if (slot?.key?.lane !== lane) return;
    slot.key = undefined;
    this.slots.delete(lane.key as KeyName);
    if (this.slots.size > 0) return;
    const { idle } = this;
    this.idle = undefined;
    this.onEmpty(this);
    idle?.succeed();
  }

  /** For a lane that has work. */
  whenIdle(): Future<void> {
    this.idle ??= new Completer();
    this.idle.dependOn(idlenessOf(this));
    return this.idle.future;
  }

  /** To the local lanes, a task that waits for the store has its place already. */
  stats(name?: KeyName): LaneStats {
    const lane = name === undefined ? undefined : this.find(name)?.lane;
    const counts = name === undefined ? this.totals : (lane?.stats() ?? NO_TASKS);
    const running = name === undefined ? this.started : [...(lane?.lines.running ?? [])].filter(hasStarted).length;
    return { ...counts, waiting: counts.waiting + counts.running - running, running };
  }

  /** Fails the tasks that have waited since `time` or longer. Gives how many, and since when the oldest of the rest has. */
  giveUp(time: Nanos, error: () => Error): { failed: number; oldest: Nanos } {
    const result = { failed: 0, oldest: Infinity as Nanos };
    const isOverdue = (since: Nanos): boolean => {
      if (since <= time) result.failed++;
      else if (since < result.oldest) result.oldest = since;
      return since <= time;
    };
    for (const { lane } of this.keys()) {
      const { admitted, waiting, blocked } = lane.lines;
      for (const task of [...admitted, ...waiting.toArray(), ...blocked.toArray()]) {
        if (task.phase !== "running" && task.phase !== "ended" && isOverdue(task.since as Nanos))
          lane.drop(task, error(), false);
      }
    }
    for (const joint of this.joints) if (isOverdue(joint.since)) joint.giveUp(error());
    return result;
  }
}

function hasStarted({ party }: Task): boolean {
  return party?.hasStarted ?? true;
}
