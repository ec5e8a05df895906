import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const rows = (lane) => lane.inspect().map(({ label, key, phase, age }) => [label, key, phase, age?.toMillis()]);

test("it lists who runs and who waits, in order, with the time in that phase", () =>
  simulate(async (sim) => {
    const lane = new SequentialExecutionContext({ name: "orders", capacity: 3 });
    const submit = (label, priority) => lane.enqueue(() => sim.sleep(10), { label, priority });
    for (const label of ["first", "second", "third"]) submit(label);
    await sim.sleep(13);
    submit("low", -1);
    submit("high", 1);
    submit("producer", 2);
    await sim.sleep(2);
    expect(rows(lane)).toEqual([
      ["second", undefined, "running", 5],
      ["high", undefined, "waiting", 2],
      ["third", undefined, "waiting", 15],
      ["low", undefined, "waiting", 2],
      ["producer", undefined, "waiting", 2],
    ]);
    await lane.whenIdle();
    expect(lane.inspect()).toEqual([]);
  }));

test("a lane with no name keeps no time", () =>
  simulate(() => {
    const lane = new SequentialExecutionContext();
    lane.run(() => {});
    expect(lane.inspect()).toEqual([{ label: undefined, key: undefined, phase: "running", age: undefined }]);
  }));

test("a task that waits for a shared lane shows as waiting, and that lane shows who holds it", () =>
  simulate(async (sim) => {
    const underlying = new BoundedExecutionContext(1, { name: "db" });
    const keyed = new KeyedSequential({ name: "account", underlying });
    keyed.run(1, () => sim.sleep(10), { label: "slow" });
    keyed.run(2, () => {}, { label: "stuck" });
    keyed.runAll([3, 4], () => {}, { label: "transfer" });
    await sim.sleep(5);
    expect(rows(keyed)).toEqual([
      ["slow", 1, "running", 5],
      ["stuck", 2, "waiting", 5],
      ["transfer", 3, "waiting", 5],
      ["transfer", 4, "waiting", 5],
    ]);
    expect(rows(underlying).map(([label, , phase]) => `${label} ${phase}`)).toEqual([
      "slow running",
      "stuck waiting",
      "transfer waiting",
    ]);
    await keyed.whenIdle();
  }));
