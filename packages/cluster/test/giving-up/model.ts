/** What a lane should do, written for plainness: arrays, sums, and a clock in whole milliseconds. */
export class Model {
  now = 0;
  pausedUntil = 0;
  waiting = [];
  starts = [];
  /** For each task, when it started or what it failed with. */
  fates = {};

  constructor({ concurrency, capacity, rate }) {
    Object.assign(this, { concurrency, capacity, rate });
  }

  /** Only tasks that have started count for anything. That is what makes giving up free. */
  mayStart(task) {
    const running = this.starts.filter(({ at, takes }) => at + takes > this.now);
    const fits = ({ limit, per, unit }) =>
      [...this.starts.filter(({ at }) => at + per > this.now), task].reduce(
        (sum, { tokens }) => sum + (unit ? tokens : 1),
        0,
      ) <= limit;
    return this.now >= this.pausedUntil && running.length < this.concurrency && this.rate.every(fits);
  }

  submit(task) {
    const hasRoom = this.waiting.length < this.capacity || (this.waiting.length === 0 && this.mayStart(task));
    if (hasRoom) this.waiting.push(task);
    else this.fates[task.id] = "RejectedExecutionError";
  }

  giveUp(id, error) {
    const index = this.waiting.findIndex((task) => task.id === id);
    if (index !== -1) this.fates[this.waiting.splice(index, 1)[0].id] = error;
  }

  pauseFor(span) {
    this.pausedUntil = Math.max(this.pausedUntil, this.now + span);
  }

  /** Lets time pass, one millisecond after another. */
  waitUntil(time) {
    for (; ; this.now++) {
      for (const { id, deadline } of [...this.waiting]) if (deadline === this.now) this.giveUp(id, "TimeoutError");
      this.waiting.sort((a, b) => b.priority - a.priority);
      while (this.waiting.length > 0 && this.mayStart(this.waiting[0])) {
        const task = this.waiting.shift();
        this.starts.push({ ...task, at: this.now });
        this.fates[task.id] = this.now;
        if (task.abortsNext) this.giveUp(task.id + 1, "AbortError");
      }
      if (this.now === time) return;
    }
  }
}
