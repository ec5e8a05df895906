import { builtin } from "@ec/core/internal";
import { enterScope } from "../../platform/scope.js";
import { type Command, NodeProcess } from "./node-process.js";
import { Reaper } from "./reaper.js";

const { availableParallelism } = builtin("node:os") as typeof import("node:os");

interface Habit {
  /** The command with which a process of this name was last started. */
  readonly command: string;
  spare: NodeProcess | undefined;
  /** Set once a spare has been of no use. */
  isWasteful: boolean;
}

/**
 * Starts the processes of one search, and ends them all. Most of a run's time goes into loading modules, so when two runs
 * have started the same command, it is started again at once for the next. Such a spare has served no run, and it changes
 * nothing until its turn comes.
 */
export class Launcher {
  private readonly reaper = new Reaper();
  private readonly alive = new Set<NodeProcess>();
  private readonly habits = new Map<string, Habit>();

  /** @param isAhead - Whether another process has its first order before this one. */
  launch(command: Command, isAhead: boolean): NodeProcess {
    const { name, restarts, wantsDetail } = command.birth;
    if (restarts > 0 || wantsDetail || command.isInspected || availableParallelism() < 2)
      return this.start(command, isAhead);
    const text = JSON.stringify(command);
    const habit = this.habits.get(name);
    if (habit?.command !== text) {
      habit?.spare?.kill();
      this.habits.set(name, { command: text, spare: undefined, isWasteful: habit?.isWasteful ?? false });
      return this.start(command, isAhead);
    }
    const process = habit.spare ?? this.start(command, isAhead);
    habit.spare = habit.isWasteful ? undefined : this.start(command, true);
    return process;
  }

  /** For a process that has read, while it was ahead, what has changed since. */
  relaunch(command: Command): NodeProcess {
    this.neverAhead(command.birth.name);
    return this.start(command, false);
  }

  neverAhead(name: string): void {
    const habit = this.habits.get(name);
    habit?.spare?.kill();
    if (habit !== undefined) Object.assign(habit, { spare: undefined, isWasteful: true });
  }

  async close(): Promise<void> {
    for (const process of this.alive) process.kill();
    await Promise.all([...this.alive].map(({ ended }) => ended));
    await enterScope(undefined, () => this.reaper.close());
  }

  private start(command: Command, isAhead: boolean): NodeProcess {
    return enterScope(undefined, () => {
      const process = new NodeProcess(command, isAhead, this.reaper);
      this.alive.add(process);
      void process.ended.then(() => this.alive.delete(process));
      return process;
    });
  }
}
