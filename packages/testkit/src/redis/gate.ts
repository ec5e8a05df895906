import { IllegalStateError } from "@ec/core";
import type { Gate, Session } from "../stage/service.js";
import type { Stage } from "../stage/stage.js";
import type { Address } from "./address.js";
import type { Link } from "./link.js";
import { Scripts } from "./scripts.js";
import { RedisSession } from "./session.js";
import { restore, type Snapshot } from "./snapshot.js";

export class RedisGate implements Gate {
  readonly name = "redis";
  readonly host: string;
  readonly port: number;
  isClosed = false;
  private isTaken = false;

  constructor(
    private readonly address: Address,
    private readonly monitor: Link,
    private readonly snapshot: Snapshot,
  ) {
    this.host = address.host;
    this.port = address.port;
  }

  async open(stage: Stage): Promise<Session> {
    const { address, monitor } = this;
    if (this.isClosed) throw new IllegalStateError("this redis service is closed. Await the search before closing it.");
    if (this.isTaken) {
      throw new IllegalStateError(
        "another run is using this redis service, and two at once would see each other's data. Await one search before " +
          "the next, or give each its own redis().",
      );
    }
    this.isTaken = true;
    const release = (): void => {
      this.isTaken = false;
    };
    try {
      await restore(monitor, this.snapshot, stage.wallClock());
    } catch (error) {
      release();
      throw error;
    }
    return new RedisSession({ stage, address, monitor, scripts: new Scripts() }, release);
  }
}
