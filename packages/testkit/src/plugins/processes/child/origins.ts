// For the report: the line from which each effect came, and the order that it follows from.
import { Operation } from "../../../loop/operation.js";
import { captureStack, userSite } from "../../../platform/stacks.js";
import { Flows } from "../../../report/flows.js";
import type { Effect, Order, Origin } from "../protocol.js";

const STACK_DEPTH = 100;

export class Origins {
  private readonly flows = new Flows();
  private readonly orders = new Map<Operation | undefined, number | undefined>();

  constructor() {
    this.flows.begin();
  }

  /** For an effect of the calling code. */
  here(operation = new Operation("io", "an effect", () => {})): Origin {
    const { flows, orders } = this;
    const order = orders.get(flows.latest);
    const { stack } = captureStack(STACK_DEPTH);
    flows.started(operation);
    orders.set(operation, order);
    // A driver's write has no frame of the user's, so the line that led to it is added.
    const site = userSite(stack) === undefined ? flows.inheritedSite(operation) : undefined;
    return { stack: site === undefined ? stack : `${stack}\n    at ${site}:1`, order };
  }

  /** Called just before `operation` carries out `order`. */
  obeys(order: Order, operation: Operation): void {
    if (order.do !== "perform") {
      operation.delivery = { role: "call", connection: this, describe: () => undefined };
      this.flows.arrived(operation);
    }
    if (order.stage === "started") this.flows.serves();
    this.orders.set(operation, order.number);
  }

  /** Who was waiting for what `operation` has brought. On a shared connection, nothing else tells whose call it was. */
  wokenBy(operation: Operation): Effect[] {
    return this.flows.waitersOf(operation).map(({ id, site, after }) => ({
      is: "woke",
      promise: id,
      origin: { stack: site === undefined ? "" : `    at ${site}:1`, order: this.orders.get(after) },
    }));
  }

  entered(operation: Operation): void {
    this.flows.entered(operation);
  }
}
