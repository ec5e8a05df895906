import { pump } from "../platform/pump.js";
import { afterReal } from "../platform/real-timers.js";
import { enterScope, hasAsyncScopes, type Scope, setScopeEverywhere } from "../platform/scope.js";
import { type Catcher, setStepping } from "../platform/uncaught.js";

/** A run that is waiting is asked again now and then. A dormant one is too, but keeps no process alive. A held one is woken. */
export type Progress = "stepped" | "waiting" | "dormant" | "held" | "ended";

interface Waiting {
  paused(): void;
  beforeTime(): Progress | undefined;
}

/** What is in flight on loopback arrives within a turn or two, and a timer would take a millisecond. */
const QUICK_LOOKS = 3;
const LONGEST_PAUSE = 16;

/** Takes the steps of a run on the real event loop, and pauses while it waits for the real world. */
export class Driver {
  private isWoken = false;
  private resume: (() => void) | undefined = undefined;

  constructor(private readonly run: Scope & Catcher & { readonly outside: Waiting }) {}

  drive(step: () => Progress): Promise<void> {
    const { run } = this;
    let progress: Progress = "stepped";
    let looks = 0;
    const takeStep = (): boolean => {
      setStepping(run);
      progress = step();
      this.isWoken = false;
      if (progress === "stepped") looks = 0;
      return progress === "stepped";
    };
    return new Promise((resolve) => {
      const onYield = (isDone: boolean): void => {
        setStepping(undefined);
        if (!isDone) return;
        setScopeEverywhere(undefined);
        if (progress === "ended") resolve();
        else if (this.isWoken) go();
        else if (progress === "held") this.resume = go;
        else {
          run.outside.paused();
          if (this.isWoken || (++looks <= QUICK_LOOKS && progress === "waiting" && hasAsyncScopes())) go();
          else this.pause(go, Math.min(looks / 8, LONGEST_PAUSE), progress === "waiting");
        }
      };
      const go = (): void => {
        setScopeEverywhere(run);
        // Our own immediates must not pass for real work of the run.
        enterScope(undefined, () => pump(takeStep, onYield));
      };
      go();
    });
  }

  /** Something has happened that may let the run go on. */
  wake(): void {
    this.isWoken = true;
    const { resume } = this;
    this.resume = undefined;
    resume?.();
  }

  private pause(go: () => void, millis: number, keepsAlive: boolean): void {
    const look = (): void => {
      // Without async scopes a step would take in the code of sim.real, so it must not be tried on the off chance.
      const progress = hasAsyncScopes() ? undefined : this.run.outside.beforeTime();
      if (progress === "waiting" || progress === "dormant") cancel = afterReal(LONGEST_PAUSE, look);
      else this.wake();
    };
    let cancel = afterReal(millis, look, keepsAlive);
    this.resume = () => {
      cancel();
      go();
    };
  }
}
