import type { Operation } from "../loop/operation.js";
import type { Installer } from "../platform/retain.js";
import type { RunContext } from "./context.js";
import type { RunBlindSpots } from "./runner.js";

/** Simulates one side of the world. It is loaded only when an option asks for it, and its patches change nothing elsewhere. */
export interface Plugin<Given = void, Hooks extends PluginHooks = PluginHooks> extends Installer {
  /** Called outside the run, before its first step. */
  attach(run: RunContext, given: Given): Hooks | Promise<Hooks>;
}

/** What a plugin adds to one run. */
export interface PluginHooks {
  /** Whether `sim.host` has loaded a file. */
  readonly hadFileHost?: boolean;
  /** Called before each step. Returns whether it set something going, which must settle first. */
  beforeStep?(): boolean;
  /** Whether `operation` is left out of the search. It then takes no time, and goes first once it is ready. */
  asksNoChoice?(operation: Operation): boolean;
  /** What varied out of the run's sight. It is asked at the verdict. */
  blindSpots?(): RunBlindSpots[];
  /** What may explain a failure. It is asked at the verdict. */
  hints?(): string[];
  /** Called inside the run at its verdict, before the teardown. */
  conclude?(): void;
  /** Called outside the run, after the teardown, however the run went. */
  release?(): Promise<void> | void;
}
