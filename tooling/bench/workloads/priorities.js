const one = async () => 1;

/** Queues everything behind a pause, so that all the tasks wait at once. */
function prioritized(queue, submit, resume, whenIdle) {
  return async (size) => {
    let sum = 0;
    const task = async () => {
      sum += await one();
    };
    queue.pause();
    for (let n = 0; n < size; n++) submit(task, { priority: (n * 7919) % 1000 });
    resume();
    await whenIdle();
    return sum;
  };
}

export const priorities = {
  title: "A lane: 100,000 waiting tasks of 1,000 mixed priorities",
  size: 100_000,
  scales: true,
  floors: { "p-queue": 1 },
  contestants: {
    async "@ec"() {
      const { SequentialExecutionContext } = await import("@ec/sequential");
      const lane = new SequentialExecutionContext();
      return prioritized(lane, lane.run.bind(lane), lane.resume.bind(lane), lane.whenIdle.bind(lane));
    },
    async "p-queue"() {
      const { default: PQueue } = await import("p-queue");
      const queue = new PQueue({ concurrency: 1 });
      return prioritized(queue, queue.add.bind(queue), queue.start.bind(queue), queue.onIdle.bind(queue));
    },
  },
};
