import { mix } from "../choices/hash.js";
import type { Operation } from "./operation.js";

/** Works out which operation follows from which. One that a step starts carries its chain on; the others fork. */
export class Lineage {
  nextId = 0;
  /** The chain of the present step. The body's is 0. */
  chain = 0;
  private chainCount = 1;
  private path = 0;
  private startedInStep = 0;
  private heir: Operation | undefined = undefined;

  enter(step: Operation): void {
    this.chain = step.chain;
    this.path = step.path;
    this.startedInStep = 0;
    this.heir = undefined;
  }

  adopt(operation: Operation): void {
    operation.id = this.nextId++;
    operation.path = mix(this.path, ++this.startedInStep);
    operation.chain = this.chain;
    if (operation.kind === "choice") return;
    // Work that sets a timeout and then starts I/O goes on with the I/O.
    const inherits = this.heir === undefined || (this.heir.kind === "timer" && operation.kind !== "timer");
    const forked = inherits ? this.heir : operation;
    if (inherits) this.heir = operation;
    if (forked !== undefined) forked.chain = this.chainCount++;
  }
}
