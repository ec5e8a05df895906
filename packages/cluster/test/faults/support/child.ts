import { fork } from "node:child_process";
import { once } from "node:events";
import { append, now } from "./history.js";

/** The test's side of member.js. */
export class Child {
  #process;
  #file;
  #replies = new Map();
  #calls = 0;
  /** `undefined` while it lives, and then its exit code or signal. */
  exit;
  stderr = "";

  constructor(settings) {
    this.#file = settings.file;
    this.#process = fork(new URL("member.js", import.meta.url), [JSON.stringify(settings)], {
      execArgv: ["--disable-warning=ExperimentalWarning"],
      stdio: ["ignore", "inherit", "pipe", "ipc"],
    });
    this.pid = this.#process.pid;
    this.#process.stderr.on("data", (text) => (this.stderr += text));
    this.#process.on("message", (reply) => this.#replies.get(reply.id)(reply));
    this.exited = once(this.#process, "close").then(([code, signal]) => {
      this.exit = code ?? signal;
      const reply = { error: "Error", message: `the process ended with ${this.exit}. ${this.stderr}` };
      for (const settle of this.#replies.values()) settle(reply);
    });
    this.ready = this.#reply(0);
  }

  call(command, argument) {
    this.#process.send({ id: ++this.#calls, command, argument });
    return this.#reply(this.#calls);
  }

  /** Gives a time just before the kill. */
  async kill() {
    const at = now();
    append(this.#file, { type: "kill", pid: this.pid, at });
    this.#process.kill("SIGKILL");
    await this.exited;
    return at;
  }

  pause() {
    this.#process.kill("SIGSTOP");
  }

  resume() {
    this.#process.kill("SIGCONT");
  }

  #reply(id) {
    return new Promise((resolve, reject) => {
      this.#replies.set(id, ({ value, error, message }) =>
        error ? reject(Object.assign(new Error(message), { name: error })) : resolve(value),
      );
    });
  }
}
