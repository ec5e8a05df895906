import { Deferred, Future } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import { expect, test } from "vitest";

test("every future is an instance of Promise, with each of a promise's methods its own", () => {
  for (const future of [Future.unit, Future.never, new Deferred().future, Future.of(() => 1).then()]) {
    expect(future).toBeInstanceOf(Promise);
    const inherited = Reflect.ownKeys(Promise.prototype).filter((key) => future[key] === Promise.prototype[key]);
    expect(inherited).toEqual([]);
  }
  expect(Promise.resolve()).not.toBeInstanceOf(Future);
});

const nest = (wrap) => range(100_000).reduce((inner) => wrap(inner), 1);
const atOnce = (value) => ({ then: (resolve) => resolve(value) });

test.each([
  ["futures, through a callback", () => nest(Future.successful).then((inner) => inner)],
  ["futures, with no callback", () => nest(Future.successful).catch(() => {})],
  ["thenables that answer at once", () => Future.from(nest(atOnce))],
  ["both by turns", () => Future.unit.then(() => nest((inner) => atOnce(Future.successful(inner))))],
])("nested 100,000 deep, %s settle", async (_, make) => {
  expect(await make().map((value) => [value])).toEqual([1]);
});

test("futures that hold one another fail, and do not loop", async () => {
  const [a, b] = [new Deferred(), new Deferred()];
  a.success(b.future);
  b.success(a.future);
  expect(await failureOf(Future.unit.then(() => a.future))).toBeInstanceOf(TypeError);
});

test("200,000 futures that each follow the one before can all be read", async () => {
  const first = new Deferred();
  const all = [first.future];
  for (const n of range(200_000)) all.push(Future.of(() => all[n]));
  await Future.of(() => {});
  first.success(1);
  expect(new Set(await Future.sequence(all))).toEqual(new Set([1]));
});
