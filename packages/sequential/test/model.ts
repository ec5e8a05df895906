const amountOf = ({ cost }, { unit }) => (unit === undefined ? 1 : (cost?.[unit] ?? 0));

/** What a lane with every control should do, written for plainness: arrays, sorting, and a clock in whole nanoseconds. */
export class Model {
  now = 0;
  isPaused = false;
  isOpen = true;
  blocked = [];
  waiting = [];
  running = [];
  starts = [];
  /** The starts that the rates know of. */
  counted = [];
  pausedUntil = 0;
  /** For each task, when it started or what it failed with. */
  fates = new Map();

  constructor({ concurrency, capacity, rates }) {
    Object.assign(this, { concurrency, capacity, rates });
  }

  mayStart(task) {
    const hasRoom = (rate) => {
      const recent = this.counted.filter(({ at }) => at > this.now - rate.per);
      const used = recent.reduce((sum, start) => sum + amountOf(start, rate), 0);
      return amountOf(task, rate) === 0 || used + amountOf(task, rate) <= rate.limit;
    };
    const isHeld = this.isPaused || this.now < this.pausedUntil;
    return !isHeld && this.running.length < this.concurrency && this.rates.every(hasRoom);
  }

  hasRoom(task) {
    return this.waiting.length < this.capacity || (this.waiting.length === 0 && this.mayStart(task));
  }

  isTooLarge(task) {
    return this.rates.some((rate) => amountOf(task, rate) > rate.limit);
  }

  isInvalid(task) {
    const isKnown = (unit) => this.rates.some((rate) => rate.unit === unit);
    return this.isTooLarge(task) || !Object.keys(task.cost ?? {}).every(isKnown);
  }

  run(task) {
    if (this.isInvalid(task)) this.fail([task], "thrown RangeError");
    else if (this.isOpen && this.hasRoom(task) && this.blocked.length === 0) this.waiting.push(task);
    else this.fail([task], "RejectedExecutionError");
  }

  enqueue(task) {
    if (this.isOpen && !this.isInvalid(task)) this.blocked.push(task);
    else this.run(task);
  }

  setRates(rates) {
    this.counted = this.counted.filter(({ at }) => this.rates.some(({ per }) => at > this.now - per));
    this.rates = rates;
    for (const { id } of [...this.blocked, ...this.waiting].filter((task) => this.isTooLarge(task))) {
      this.abort(id, "RangeError");
    }
  }

  pauseFor(span) {
    this.pausedUntil = Math.max(this.pausedUntil, this.now + span);
  }

  abort(id, name = "AbortError") {
    for (const line of [this.blocked, this.waiting]) {
      const index = line.findIndex((task) => task.id === id);
      if (index >= 0) this.fail(line.splice(index, 1), name);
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

  /** Lets `span` pass, from one moment at which something could change to the next. */
  wait(span) {
    const until = this.now + span;
    for (this.settle(); this.now < until; this.settle()) {
      const expiries = this.counted.flatMap(({ at }) => this.rates.map(({ per }) => at + per));
      this.now = Math.min(...[until, this.pausedUntil, ...this.running, ...expiries].filter((at) => at > this.now));
      this.running = this.running.filter((end) => end > this.now);
    }
  }

  settle() {
    const best = (line) => line.sort((a, b) => b.priority - a.priority)[0];
    for (;;) {
      if (this.waiting.length > 0 && this.mayStart(best(this.waiting))) {
        const { id, takes, cost } = this.waiting.shift();
        this.running.push(this.now + takes);
        this.starts.push({ id, at: this.now });
        if (this.rates.length > 0) this.counted.push({ at: this.now, cost });
        this.fates.set(id, this.now);
      } else if (this.blocked.length > 0 && this.hasRoom(best(this.blocked))) this.waiting.push(this.blocked.shift());
      else return;
    }
  }

  fail(tasks, name) {
    for (const { id } of tasks) this.fates.set(id, name);
  }
}
