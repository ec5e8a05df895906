// Futures that come from no other future.
import type { ExecutionContext } from "../contexts/contracts.js";
import { fail } from "./cell.js";
import { FLATTENS, GETS_NOTHING, OCCUPIES, ON_SUCCESS, SUCCEEDED } from "./flags.js";
import { adopt, FutureNode } from "./node.js";
import { attach } from "./step.js";

/** Calls `body` now, and gives how it ends. */
export function attempt(body: () => unknown): FutureNode {
  try {
    return adopt(body());
  } catch (error) {
    return failedNode(error);
  }
}

export function failedNode(error: unknown): FutureNode {
  const node = new FutureNode();
  fail(node, error);
  return node;
}

export function nodeIn(state: number, outcome: unknown): FutureNode {
  const node = new FutureNode();
  node.state = state;
  node.outcome = outcome;
  return node;
}

export const unit = nodeIn(SUCCEEDED, undefined);

/** `Future.of`. */
export function runOn(body: () => unknown, ec: ExecutionContext | undefined): FutureNode {
  return attach(new FutureNode(), unit, ON_SUCCESS | GETS_NOTHING | FLATTENS | OCCUPIES, body, ec);
}
