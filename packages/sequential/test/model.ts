/** What a lane with every control should do, written for plainness: arrays, sorting, and a clock in whole milliseconds. */
export class Model {
  now = 0;
  isPaused = false;
  isOpen = true;
  blocked = [];
  waiting = [];
  running = [];
  starts = [];
  /** For each task, when it started or what it failed with. */
  fates = new Map();

  constructor({ concurrency, capacity, rate }) {
    Object.assign(this, { concurrency, capacity, rate });
  }

  get mayStart() {
    const recent = this.rate ? this.starts.filter(({ at }) => at > this.now - this.rate.per).length : 0;
    return !this.isPaused && this.running.length < this.concurrency && recent < (this.rate?.limit ?? 1);
  }

  get hasRoom() {
    return this.waiting.length < this.capacity || (this.waiting.length === 0 && this.mayStart);
  }

  run(task) {
    if (this.isOpen && this.hasRoom && this.blocked.length === 0) this.waiting.push(task);
    else this.fail([task], "RejectedExecutionError");
  }

  enqueue(task) {
    if (this.isOpen) this.blocked.push(task);
    else this.run(task);
  }

  abort(id) {
    for (const line of [this.blocked, this.waiting]) {
      const index = line.findIndex((task) => task.id === id);
      if (index >= 0) this.fail(line.splice(index, 1), "AbortError");
    }
  }

  clear() {
    this.fail(this.waiting.splice(0), "CancellationError");
  }

  pause() {
    this.isPaused = this.isOpen;
  }

  resume() {
    this.isPaused = false;
  }

  shutdown() {
    this.isOpen = this.isPaused = false;
    this.fail(this.blocked.splice(0), "RejectedExecutionError");
  }

  shutdownNow() {
    this.fail(this.blocked.splice(0), "CancellationError");
    this.clear();
    this.shutdown();
  }

  /** Lets `span` pass, one millisecond at a time. */
  wait(span) {
    for (let left = span; ; left--, this.now++) {
      this.running = this.running.filter((end) => end > this.now);
      this.settle();
      if (left === 0) return;
    }
  }

  settle() {
    const best = (line) => line.sort((a, b) => b.priority - a.priority).shift();
    for (;;) {
      if (this.waiting.length > 0 && this.mayStart) {
        const { id, takes } = best(this.waiting);
        this.running.push(this.now + takes);
        this.starts.push({ id, at: this.now });
        this.fates.set(id, this.now);
      } else if (this.blocked.length > 0 && this.hasRoom) this.waiting.push(best(this.blocked));
      else return;
    }
  }

  fail(tasks, name) {
    for (const { id } of tasks) this.fates.set(id, name);
  }
}
