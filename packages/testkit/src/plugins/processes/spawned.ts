// One spawned process, from its start to its end, as the test's run has it. Whatever reaches it is an order, and the run
// stands still until the process has answered. Its effects are then repeated here, as if a host had had them.
import { type Future, IllegalStateError } from "@ec/core";
import { bindContext, Completer, formatNanos, NANOS_PER_MILLI } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import type { ProcessExit } from "../../contracts/hosting.js";
import { Operation } from "../../loop/operation.js";
import { enterScope } from "../../platform/scope.js";
import { withStack } from "../../platform/stacks.js";
import { noteUnseenFile } from "../../real-io/unseen-files.js";
import type { Exchanges } from "../../services/lifecycle/exchanges.js";
import type { Host } from "../hosts/host.js";
import type { HostProcess } from "../hosts/process.js";
import type { Network } from "../network/network.js";
import type { Launcher } from "./launcher.js";
import { MirroredOperations } from "./mirrored-operations.js";
import { MirroredSockets } from "./mirrored-sockets.js";
import type { Command, NodeProcess } from "./node-process.js";
import { isTestInspected } from "./options.js";
import { quoteOutput } from "./output.js";
import { hasRealSocket } from "./proc-files.js";
import type { Action, Doubts, Effect, Order, Question } from "./protocol.js";

/** A process may be silent for this many times `realPatience`. */
const PATIENCE_FACTOR = 5;
/** One that does not listen has started after this many nanoseconds. */
const START_TIME = 1e9;
/** After one of these, any end is one that the test asked for. */
const STOP_SIGNALS = ["SIGTERM", "SIGINT", "SIGQUIT", "SIGKILL"];

/** What the processes of one run share. */
export interface Surroundings {
  readonly run: RunContext;
  readonly network: Network;
  readonly launcher: Launcher;
  /** Two processes never work at once, since they may share files. */
  readonly exchanges: Exchanges;
}

type InContext = (action: () => void) => void;

export class Spawned {
  /** Resolves when it has started. Its host rejects a start that fails. */
  readonly started: Promise<void>;
  hasBegun = false;
  doubts: Doubts | undefined = undefined;
  private child: NodeProcess;
  private readonly exit = new Completer<ProcessExit>();
  private readonly sockets: MirroredSockets;
  private readonly operations: MirroredOperations;
  /** For the timeline: the async context of each order. */
  private readonly contexts: InContext[] = [];
  private readonly signals = new Set<string>();
  private readonly startTimer: Operation;
  private onStarted: (() => void) | undefined = undefined;
  private hasHadItsSecond = false;
  private hasAddon = false;
  private orders = 0;

  /** Call it in the scope of `process`. */
  constructor(
    private readonly around: Surroundings,
    private readonly host: Host,
    readonly process: HostProcess,
    private readonly command: Command,
    isAhead: boolean,
  ) {
    const { run, network, launcher } = around;
    const order = (action: Action): void => this.order(action);
    this.process.isStartingAlone = command.birth.restarts === 0;
    this.sockets = new MirroredSockets(network, process, order);
    this.operations = new MirroredOperations(run, order);
    this.child = launcher.launch(command, isAhead);
    this.started = new Promise((resolve) => {
      this.onStarted = resolve;
    });
    const secondHasPassed = (): unknown => Object.assign(this, { hasHadItsSecond: true });
    this.startTimer = new Operation("timer", "the time to start", secondHasPassed, "housekeeping");
    process.onDeath.push(() => this.die());
  }

  get exited(): Future<ProcessExit> {
    return this.exit.future;
  }

  get output(): string {
    return this.child.output.text;
  }

  get isStarting(): boolean {
    return this.onStarted !== undefined;
  }

  /** Lets it do its first work. That waits until it is known who else is starting. */
  begin(): void {
    const { run } = this.around;
    this.hasBegun = true;
    enterScope(this.process.scope, () => {
      run.start(this.startTimer, START_TIME);
      this.order({ do: "begin", seed: `${this.host.name} ${run.cryptoDice?.fraction()}` });
    });
  }

  /** Between steps. Returns whether it has just been found to have started. */
  checkStarted(): boolean {
    const { onStarted, process } = this;
    if (onStarted === undefined || !this.hasBegun) return false;
    const isQuiet = !this.operations.isBusy && !this.around.network.hasTraffic(process);
    // Others may keep a server busy for ever.
    if (!(process.isListening ? isQuiet || this.hasHadItsSecond : isQuiet && this.hasHadItsSecond)) return false;
    this.endStart();
    onStarted();
    return true;
  }

  kill(signal: string): void {
    const { run } = this.around;
    if (this.process.isDead) return;
    this.signals.add(signal);
    this.process.wasCrashed ||= STOP_SIGNALS.includes(signal);
    if (signal === "SIGKILL") this.ended({ code: null, signal });
    else run.control.io(`${signal} reaches ${this.host.name}`, () => this.order({ do: "signal", signal }));
  }

  /** At the verdict. */
  checkAddons(): void {
    if (!this.hasAddon || this.process.isDead || this.command.isInspected || !hasRealSocket(this.child.pid)) return;
    this.around.run.control.warn(
      `A native addon in process "${this.host.name}" has a real socket, whose traffic the search cannot order or stop. ` +
        "Use a driver that is written in JavaScript, such as pg, or Prisma with a driver adapter.",
    );
  }

  private order(action: Action): void {
    const { run, exchanges } = this.around;
    if (this.process.isDead) return;
    const stage = this.process.isStartingAlone ? "starting alone" : this.isStarting ? "starting" : "started";
    const now = String(run.loop.now);
    const order: Order = { ...action, number: this.orders++, now, stage, hasOtherSteps: run.loop.hasReady() };
    const inRun = bindContext((work: () => void) => enterScope(this.process.scope, work));
    if (this.command.birth.wantsDetail) this.contexts[order.number] = inRun;
    exchanges.add(() => this.exchange(order, inRun));
  }

  private async exchange(order: Order, inRun: InContext): Promise<void> {
    const { process, command } = this;
    const patience = Number(command.birth.conditions.realPatience) / NANOS_PER_MILLI;
    const limit = command.isInspected || isTestInspected() ? Infinity : PATIENCE_FACTOR * patience;
    if (!process.isDead) this.child.send(order);
    while (!process.isDead) {
      const news = await this.child.next(limit);
      if (process.isDead) return;
      if (news === "spins") return inRun(() => this.spins(limit));
      if ("exit" in news) return inRun(() => this.ended(news.exit, news.error));
      const { effects, question, isDone } = news.report;
      if (effects[0]?.is === "stale") {
        this.child.kill();
        this.child = this.around.launcher.relaunch(command);
        return this.exchange(order, inRun);
      }
      for (const effect of effects) {
        const inContext = this.contexts[effect.origin?.order ?? -1] ?? inRun;
        inContext(() => withStack(effect.origin?.stack, () => this.repeat(effect)));
      }
      if (question !== undefined) inRun(() => this.child.send({ answer: this.answer(question) }));
      if (isDone) return;
    }
  }

  private repeat(effect: Effect): void {
    const { run, network, launcher } = this.around;
    if (effect.is === "started") this.operations.start(effect);
    else if (effect.is === "cleared") this.operations.clear(effect.operation);
    else if (effect.is === "send") this.sockets.send(effect.socket, effect.kind, effect.bytes);
    else if (effect.is === "connect") this.sockets.connect(effect.socket, effect.to, effect.from);
    else if (effect.is === "unlisten") this.sockets.unlisten(effect.listener);
    else if (effect.is === "refuse") network.refuse(effect.what.replace(/^the run/, `process "${this.host.name}"`));
    else if (effect.is === "unsupported") run.fail(new IllegalStateError(`process "${this.host.name}" ${effect.text}`));
    else if (effect.is === "woke") run.observer.woke?.(effect.promise);
    else if (effect.is === "doubts") this.doubts = effect;
    else if (effect.is === "addon") this.hasAddon = true;
    else if (effect.is === "sqlite") {
      noteUnseenFile(effect.path);
      // It opens that file where a process that is ahead would not stop.
      launcher.neverAhead(this.host.name);
    }
  }

  private answer(question: Question): unknown {
    const { network } = this.around;
    if (question.ask === "listen") return this.sockets.listen(question.listener, question.wanted, question.isSecure);
    return question.ask === "lookUp" ? network.lookUp(question.host) : network.leavesOutTls(question.to);
  }

  private spins(limit: number): void {
    const time = formatNanos(limit * NANOS_PER_MILLI);
    const text =
      `process "${this.host.name}" was killed, since it gave no sign for ${time} of real time. A loop that waits for the ` +
      `clock never ends in virtual time. If it only has much to compute, raise realPatience.${quoteOutput(this.output)}`;
    enterScope(this.around.run, () => this.around.run.fail(new IllegalStateError(text)));
    this.host.kill("");
  }

  private ended(exit: ProcessExit, cause?: Error): void {
    const { host, signals } = this;
    const { run } = this.around;
    const how = exit.signal === null ? `with code ${exit.code}` : `by ${exit.signal}`;
    const wasAsked = [...STOP_SIGNALS, exit.signal ?? ""].some((signal) => signals.has(signal));
    const failure = (when: string): string =>
      `process "${host.name}" ended ${how}${when}.${cause ? ` ${cause.message}` : quoteOutput(this.output)}`;
    this.sockets.closeAll("close");
    this.exit.succeed(exit);
    if (exit.code === 0) {
      host.exited(0);
      return;
    }
    run.note(`${host.name} ends ${how}`, true);
    if (this.process.hasStarted && !wasAsked) run.fail(new IllegalStateError(failure("")));
    host.kill(failure(" while it was starting"));
  }

  private die(): void {
    const { run, exchanges } = this.around;
    const { child } = this;
    this.endStart();
    this.operations.clearAll();
    this.sockets.closeAll("reset");
    this.contexts.length = 0;
    if (!run.control.isConcluded) this.exit.succeed({ code: null, signal: "SIGKILL" });
    child.kill();
    // Its locks on files must be gone before anything else happens.
    exchanges.add(() => child.ended);
  }

  private endStart(): void {
    this.around.run.remove(this.startTimer);
    [this.onStarted, this.process.isStartingAlone] = [undefined, false];
  }

  /** Resolves when the real process is gone. */
  gone(): Promise<void> {
    return this.child.ended;
  }
}
