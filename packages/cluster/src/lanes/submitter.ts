import type { Future } from "@ec/core";
import { attempt, Completer, observe, watch } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { Admission, LaneStats, Rates, TaskSnapshot } from "@ec/sequential";
import { inspectLane, readPause } from "@ec/sequential/internal";
import { needsUpgrade } from "../errors.js";
import type { Hold } from "../hold.js";
import { storedKey } from "../store/names.js";
import type { JobKind, Work } from "./job.js";
import { type Keys, type LaneName, shutDown } from "./keys.js";
import { type KeyName, NO_TASKS } from "./lane-state.js";
import { checkTask, type TaskOptions, withRate } from "./options.js";
import { SeveralKeys } from "./several-keys.js";
import { type Transaction, transactionOf } from "./transactions.js";

export type Task<T> = (hold: Hold) => T | PromiseLike<T>;

const workOf =
  (task: Task<unknown>): Work =>
  (turn, job) =>
    turn.begin(job.charges, task);

/** What the two kinds of handle share. */
export class Submitter {
  constructor(
    private readonly keys: Keys,
    private lane: LaneName,
  ) {}

  /** While the lane has work, that of the work, which may have come through another handle. */
  get rate(): Rates | undefined {
    return (this.keys.stateOf(this.lane)?.find(undefined) ?? this.lane).settings.rate;
  }

  set rate(rate: Rates | undefined) {
    const settings = withRate(this.lane.settings, rate);
    const key = this.keys.stateOf(this.lane)?.find(undefined);
    this.keys.checkSupport(settings);
    key?.changeRates(withRate(key.settings, rate));
    this.lane = { ...this.lane, settings };
  }

  run<R>(name: KeyName, kind: JobKind, task: Task<unknown>, options: TaskOptions | undefined): Future<R> {
    checkTask(task, options);
    return this.keys.submit(this.lane, [name], options?.label, ([key]) => key.run(kind, workOf(task), options));
  }

  runAll<T>(names: readonly string[], task: Task<T>, options: TaskOptions | undefined): Future<T> {
    checkTask(task, options);
    // With no key it still counts as work to wait for, under a key that is nobody else's.
    if (names.length < 2 || options?.signal?.aborted)
      return this.run(names[0] ?? crypto.randomUUID(), "plain", task, options);
    return this.keys.submit(this.lane, names, options?.label, (keys, state) =>
      new SeveralKeys(keys, state).submit(task, options),
    );
  }

  enqueue<T>(name: KeyName, task: Task<T>, options: TaskOptions | undefined): Future<Admission<T>> {
    checkTask(task, options);
    return this.keys.submit(this.lane, [name], options?.label, ([key]) => key.enqueue(workOf(task), options));
  }

  transaction<T>(name: KeyName, task: Transaction<T>, options: TaskOptions | undefined): Future<T> {
    const { connector } = this.keys.tickets.membership;
    const transact = connector.transact?.bind(connector);
    if (transact === undefined) {
      throw new TypeError(
        "transaction needs postgresStore. On this store use run, and have the resource check hold.token.",
      );
    }
    checkTask(task, options);
    const work = transactionOf(transact, task, this.keys.settings);
    return this.keys.submit(this.lane, [name], options?.label, ([key]) => key.run("fenced", work, options));
  }

  pauseFor(name: KeyName, duration: DurationInput): Future<void> {
    const length = readPause(duration);
    const { membership, clock } = this.keys.tickets;
    clock.checkCaller();
    const endsAt = clock.now() + Number(length) / 1e6;
    const done = new Completer<void>();
    if (!membership.isLegacy) this.keys.stateOf(this.lane)?.find(name)?.pauseFor(length);
    const pause = async (): Promise<void> => {
      if (membership.isClosed) throw shutDown();
      if (membership.isLegacy) throw needsUpgrade("pauseFor");
      const key = storedKey(this.lane.prefix, name);
      await clock.retainWhile(membership.call((session) => session.pause(key, Math.max(0, endsAt - clock.now()))));
    };
    watch(observe(attempt(pause)), (ended) => (ended.ok ? done.succeed() : done.fail(ended.error, this.keys.settings)));
    return done.future;
  }

  sizeOf(name: KeyName): number {
    return this.keys.stateOf(this.lane)?.find(name)?.size ?? 0;
  }

  stats(name?: KeyName): LaneStats {
    return this.keys.stateOf(this.lane)?.stats(name) ?? { ...NO_TASKS };
  }

  inspect<K>(): TaskSnapshot<K>[] {
    return (this.keys.stateOf(this.lane)?.keys() ?? []).flatMap(({ lane }) => inspectLane<K>(lane));
  }

  whenIdle(): Future<void> {
    return this.keys.whenIdle(this.lane);
  }
}
