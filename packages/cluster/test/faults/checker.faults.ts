import { expect, test } from "vitest";
import { violationsIn } from "./support/checker.js";

/** The task "a2" is the second that the process "a" submitted. */
function start(task, token, rest = {}) {
  return { type: "start", task, pid: task[0], order: Number(task[1]), token: `${token}`, key: "k", places: 1, ...rest };
}
const end = (task) => ({ type: "end", task, key: "k" });
const lost = (task) => ({ type: "lost", task });
const kill = (pid) => ({ type: "kill", pid });
const two = { places: 2 };

test.each([
  ["holds in a row", [start("a1", 9), end("a1"), start("b1", 10)]],
  ["a turn that shares its token", [start("a1", 1), end("a1"), start("a2", 1)]],
  ["keys that overlap", [start("a1", 2), start("b1", 1, { key: "other" })]],
  ["two holders of two places", [start("a1", 2, two), start("b1", 1, two)]],
  ["an overlap with a hold that was lost", [start("a1", 1), start("b1", 2), lost("a1"), end("a1")]],
  ["a successor of a killed holder", [start("a1", 1), kill("a"), start("b1", 2)]],
])("the checker passes %s", (_, history) => {
  expect(violationsIn(history)).toEqual([]);
});

test.each([
  ["b1 overlapped a1", [start("a1", 1), start("b1", 2), end("a1")]],
  ["b1 overlapped a1", [start("a1", 1), kill("c"), start("b1", 2), kill("a")]],
  ["c1 overlapped a1,b1", [start("a1", 1, two), start("b1", 2, two), start("c1", 3, two)]],
  ["a1 ran twice", [start("a1", 1), lost("a1"), end("a1"), start("a1", 2)]],
  ["a1 started out of order", [start("a2", 1), end("a2"), start("a1", 2)]],
  ["the token of b1 did not rise", [start("a1", 10), end("a1"), start("b1", 9)]],
  ["the token of b1 did not rise", [start("a1", 1), end("a1"), start("b1", 1)]],
  ["the token of b1 did not rise", [start("a1", 2), lost("a1"), start("b1", 1)]],
])("the checker finds that %s", (violation, history) => {
  expect(violationsIn(history)).toEqual([violation]);
});
