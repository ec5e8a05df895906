import { IllegalStateError } from "@ec/core";
import type { Gate, Session } from "../../stage/service.js";
import type { Stage } from "../../stage/stage.js";
import type { Scratch } from "../database/scratch.js";
import { Backends } from "./backends.js";
import { PostgresSession } from "./session.js";

export class PostgresGate implements Gate {
  readonly name = "postgres";
  readonly host: string;
  readonly port: number;
  private readonly backends: Backends;
  private isInUse = false;
  private isClosed = false;

  constructor(private readonly scratch: Scratch) {
    this.host = scratch.address.host;
    this.port = scratch.address.port;
    this.backends = new Backends(scratch);
  }

  async open(stage: Stage): Promise<Session> {
    if (this.isClosed)
      throw new IllegalStateError("this Postgres service is closed. Await the search before closing it.");
    if (this.isInUse) {
      throw new IllegalStateError(
        "another run is using this Postgres service. Run the tests one after another, or give each its own postgres().",
      );
    }
    this.isInUse = true;
    const free = (): void => {
      this.isInUse = false;
    };
    try {
      await this.scratch.restore(() => this.backends.close());
      return new PostgresSession(stage, this.scratch, await this.scratch.monitor(), this.backends, free);
    } catch (error) {
      free();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.backends.close(), this.scratch.close()]);
  }
}
