// Combinators that call a function for each item of a list.

import { checkMethod, verdictOf } from "../arguments.js";
import type { ExecutionContext } from "../contracts.js";
import { bindContext } from "../host/async-context.js";
import { type Cell, forward, isSettled, succeed, watch } from "./cell.js";
import { unit } from "./create.js";
import { adopt, derive, FutureNode, observe } from "./node.js";
import { FAILED } from "./states.js";

export function listOf<T>(name: string, items: Iterable<T>): T[] {
  checkMethod(name, items, Symbol.iterator, "an array or another iterable");
  return Array.from(items);
}

export function adoptAll(futures: Iterable<unknown>): FutureNode[] {
  const nodes = listOf("futures", futures).map(adopt);
  for (const node of nodes) observe(node);
  return nodes;
}

export function traverse<A>(
  items: A[],
  fn: (item: A, index: number) => unknown,
  parallelism: number,
  ec: ExecutionContext | undefined,
): FutureNode {
  const result = new FutureNode();
  const values: unknown[] = new Array(items.length);
  const running = new Set<Cell>();
  let started = 0;
  let isFilling = false;

  const launch = (index: number): void => {
    const call = (): unknown => (isSettled(result) ? undefined : fn(items[index] as A, index));
    const step = unit.flatMap(call, ec);
    running.add(step);
    watch(observe(step), (settled) => {
      running.delete(step);
      values[index] = settled.outcome;
      if (settled.state === FAILED) forward(settled, result);
      else fill(undefined);
    });
  };

  // Bound, so that an item sees the caller's stores and not those of whatever ended the item before it.
  const fill = bindContext((): void => {
    if (isFilling) return;
    isFilling = true;
    while (started < items.length && running.size < parallelism && !isSettled(result)) launch(started++);
    isFilling = false;
    if (running.size === 0) succeed(result, values);
  });

  result.source = { all: running };
  fill(undefined);
  return result;
}

/** `fn` may be async: its result is followed. */
export function fold(
  futures: FutureNode[],
  first: FutureNode,
  fn: (sum: unknown, value: unknown) => unknown,
  ec: ExecutionContext | undefined,
): FutureNode {
  // `first` has been observed, so it could not report a failure that the caller ignores.
  let sum = futures.length === 0 ? derive(first, forward) : first;
  for (const future of futures) {
    const before = sum;
    const pair = new FutureNode();
    // In list order: a later failure waits for the steps before it.
    pair.source = observe(before);
    watch(before, (left) => {
      if (left.state === FAILED) forward(left, pair);
      else {
        pair.source = future;
        watch(future, (right) => (right.state === FAILED ? forward(right, pair) : succeed(pair, [left, right])));
      }
    });
    sum = pair.flatMap(([left, right]: [Cell, Cell]) => fn(left.outcome, right.outcome), ec);
  }
  return sum;
}

/** Failed futures are passed over. */
export function find(
  futures: FutureNode[],
  test: (value: unknown) => unknown,
  ec: ExecutionContext | undefined,
): FutureNode {
  const result = new FutureNode();
  let index = 0;
  let isSearching = false;
  let isWaiting = false;

  const search = bindContext((): void => {
    isWaiting = false;
    if (isSearching) return;
    isSearching = true;
    while (!isWaiting && index < futures.length) check(futures[index++] as FutureNode);
    isSearching = false;
    if (!isWaiting) succeed(result, undefined);
  });

  const check = (future: FutureNode): void => {
    isWaiting = true;
    const verdict = future.map((value: unknown) => verdictOf("find's test", test(value)), ec);
    result.source = verdict;
    watch(observe(verdict), (tested) => {
      const candidate = observe(future);
      if (candidate.state === FAILED || tested.outcome === false) search(undefined);
      else forward(tested.state === FAILED ? tested : candidate, result);
    });
  };

  search(undefined);
  return result;
}
