// Futures that come from no other future.
import type { ExecutionContext } from "../contracts.js";
import { fail } from "./cell.js";
import { FutureNode, onSuccess } from "./node.js";
import { SUCCEEDED } from "./states.js";
import { BODY } from "./step-kinds.js";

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

export function bodyNode(body: () => unknown, ec: ExecutionContext | undefined): FutureNode {
  return onSuccess(unit, BODY, body, ec).result;
}
