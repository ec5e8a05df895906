import { memoryStore } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { postgres } from "@ec/testkit/postgres";
import { onTestFinished, test } from "vitest";
import { checkGivingUp, clusterLane, localLane } from "./giving-up/property.js";

const SLOW = { timeout: 600_000 };
const memory = memoryStore();

test("giving up is free on a lane of one process", SLOW, () => checkGivingUp(localLane, 200));

test("giving up is free on the memory store", SLOW, () =>
  checkGivingUp(
    clusterLane(() => memory),
    600,
  ),
);

test("giving up is free on Postgres", SLOW, async () => {
  const db = await postgres({ setup: postgresSchema() });
  onTestFinished(() => db.close());
  await checkGivingUp(
    clusterLane(() => postgresStore(db.url)),
    25,
    { services: [db] },
  );
});
