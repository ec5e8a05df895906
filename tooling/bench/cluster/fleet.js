import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { mainVariant } from "../turns.js";
import { checkExclusion, now } from "./history.js";

const ANSWER_MILLIS = 60_000;

class Member {
  #child;
  #exited;

  constructor({ program = "member.js", execArgv = [], ...job }) {
    const options = { execPath: mainVariant().node, execArgv };
    this.#child = fork(join(import.meta.dirname, program), [JSON.stringify(job)], options);
    this.#exited = once(this.#child, "exit");
  }

  async answer() {
    const message = once(this.#child, "message", { signal: AbortSignal.timeout(ANSWER_MILLIS) });
    const death = this.#exited.then(([code, signal]) => {
      throw new Error(`a process of the fleet ended with ${signal ?? code}`);
    });
    return (await Promise.race([message, death]))[0];
  }

  send(command, argument) {
    this.#child.send({ command, ...argument });
  }

  ask(command, argument) {
    this.send(command, argument);
    return this.answer();
  }

  signal(name) {
    this.#child.kill(name);
  }

  kill() {
    this.signal("SIGKILL");
    return this.#exited;
  }
}

/** Calls `use` with `size` processes that have each set up the contestant of `job`, and then ends them. */
export async function withFleet(size, job, use) {
  const members = Array.from({ length: size }, () => new Member(job));
  try {
    await Promise.all(members.map((member) => member.answer()));
    return await use(members);
  } finally {
    await Promise.all(members.map((member) => member.kill()));
  }
}

/** Deals out a caller for each of `keys`, lets them work for `millis`, and gives their checked history. */
export async function work(members, { contestant, keys, taskMillis, millis }) {
  const until = now() + millis;
  const share = (index) => keys.filter((_, caller) => caller % members.length === index);
  const asked = members.map((member, index) => member.ask("work", { keys: share(index), taskMillis, until }));
  const history = (await Promise.all(asked)).flat();
  checkExclusion(contestant, history);
  return { history, until };
}
