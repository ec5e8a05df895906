import crypto from "node:crypto";
import { promisify } from "node:util";
import { failureOf } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const network = true;
const saved = { ...crypto };
const hex = (bytes) => Buffer.from(bytes.buffer ?? bytes).toString("hex");

const DRAWS = {
  "randomFillSync of a part": () => hex(crypto.randomFillSync(new Uint8Array(16), 2, 12)),
  "randomFillSync of an ArrayBuffer": () => hex(crypto.randomFillSync(new ArrayBuffer(16))),
  randomFill: async () => hex(await promisify(crypto.randomFill)(new Uint8Array(16))),
  "randomFill from an offset": async () => hex(await promisify(crypto.randomFill)(new Uint16Array(16), 4)),
  randomBytes: async () => (await promisify(crypto.randomBytes)(16)).toString("hex"),
  pseudoRandomBytes: () => crypto.pseudoRandomBytes(16).toString("hex"),
  getRandomValues: () => hex(crypto.getRandomValues(new Uint32Array(4))),
  "randomInt with no minimum": () => crypto.randomInt(2 ** 40, undefined),
  ...(crypto.randomUUIDv7 && { randomUUIDv7: () => crypto.randomUUIDv7() }),
};

test.each(Object.entries(DRAWS))("%s repeats under one seed, and differs under another", async (_, draw) => {
  const [first, again, other] = [
    await simulate(draw, { network, seed: 1 }),
    await simulate(draw, { network, seed: 1 }),
    await simulate(draw, { network, seed: 2 }),
  ];
  expect(again).toBe(first);
  expect(other).not.toBe(first);
  expect(await draw()).not.toBe(await draw());
});

test("a fill counts in elements, leaves the rest alone, and refuses what Node refuses", async () => {
  const body = () => {
    expect(() => crypto.randomFill(new Uint8Array(2), 3, () => {})).toThrow(/out of range/);
    expect(() => crypto.randomFill(new Uint8Array(2))).toThrow(/callback/);
    return crypto.randomFillSync(new Uint32Array(6).fill(7).subarray(1), 1, 2);
  };
  expect([...(await simulate(body, { network, seed: 1 }))].map((word) => word === 7)).toEqual([
    true,
    false,
    false,
    true,
    true,
  ]);
});

test.runIf(crypto.randomUUIDv7)("a UUID of version 7 has the virtual time", async () => {
  const id = await simulate(() => crypto.randomUUIDv7(), { network, startDate: 0x123456789ab });
  expect(id).toMatch(/^01234567-89ab-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});

test("other work can come between a call of randomBytes and its callback", async () => {
  const orders = new Set();
  const body = async (sim) => {
    const order = [];
    await Promise.all([
      promisify(crypto.randomBytes)(8).then(() => order.push("bytes")),
      sim.io().then(() => order.push("io")),
    ]);
    orders.add(order.join());
  };
  await explore(body, { network, strategy: "exhaustive" });
  expect([...orders].sort()).toEqual(["bytes,io", "io,bytes"]);
});

test.each(
  Object.entries({
    generateKeyPairSync: () => crypto.generateKeyPairSync("ed25519"),
    "a saved generateKeyPair": () => promisify(saved.generateKeyPair)("ed25519"),
    generateKeySync: () => crypto.generateKeySync("hmac", { length: 128 }),
    generatePrimeSync: () => crypto.generatePrimeSync(16),
    ECDH: () => crypto.createECDH("prime256v1").generateKeys(),
    "subtle.generateKey": () => crypto.subtle.generateKey({ name: "AES-GCM", length: 128 }, true, ["encrypt"]),
    "subtle.generateKey for HMAC": () => crypto.subtle.generateKey({ name: "HMAC", hash: "SHA-256" }, true, ["sign"]),
  }),
)("%s cannot be seeded, and the search says so", async (_, generate) => {
  const { exhausted, warnings } = await explore(generate, { network, strategy: "exhaustive" });
  expect([exhausted, warnings[0]]).toEqual([false, expect.stringMatching(/generated a key/)]);
});

test("a failure that does not repeat names the bytes that are not seeded, and one that does is silent on them", async () => {
  const { privateKey } = crypto.generateKeyPairSync("ec", { namedCurve: "prime256v1" });
  const failing = (times) => () => {
    crypto.randomBytes(8);
    crypto.sign("sha256", Buffer.from("text"), privateKey);
    if (times-- > 0) throw new Error("failed");
  };
  const messageOf = async (body) => (await failureOf(explore(body, { network }))).message;
  expect(await messageOf(failing(1))).toMatch(/not seeded: a signature[^;]*$/);
  expect(await messageOf(failing(Infinity))).not.toMatch(/not seeded/);
  const once = failing(1);
  expect(await messageOf(() => saved.randomBytes(8) && once())).toMatch(/not seeded: a function .* saved/);
});
