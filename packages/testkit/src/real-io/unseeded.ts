// The chance that OpenSSL draws for itself, which no seed reaches. It is noted only in runs whose `crypto` is seeded.
import { builtin } from "@ec/core/internal";
import { currentRun } from "../contracts/context.js";
import type { Patcher } from "../platform/patcher.js";
import { currentTracker } from "./work-tracker.js";

const KEYS =
  "A run generated a key or a prime with node:crypto or Web Crypto. That cannot be seeded, so a seed or a token repeats " +
  "the run with another one. Generate it once, before the run.";

export function noteKey(): void {
  const run = currentRun();
  if (run?.cryptoDice === undefined) return;
  run.control.warn(KEYS);
  noteUnseeded("a generated key");
}

/** Such bytes seldom decide anything, so they are named only when a failure does not repeat. */
export function noteUnseeded(source: string): void {
  // The tracker of an earlier release has no such set.
  if (currentRun()?.cryptoDice !== undefined) currentTracker()?.unseeded?.add(source);
}

/** For the calls that make no job, and so show in no hook. */
export function patchUnseeded(patcher: Patcher): void {
  const crypto = builtin("node:crypto") as typeof import("node:crypto");
  for (const { prototype } of [crypto.ECDH, crypto.DiffieHellman, crypto.DiffieHellmanGroup]) {
    patcher.follow(prototype, "generateKeys", noteKey);
  }
  patcher.follow(crypto, "createDiffieHellman", (_, [prime]) => typeof prime === "number" && noteKey());
  patcher.follow(crypto, "encapsulate", noteKey);
  for (const key of ["encapsulateBits", "encapsulateKey"])
    patcher.follow(Object.getPrototypeOf(crypto.subtle), key, noteKey);
  patcher.follow(crypto.Sign.prototype, "sign", noteSignature);
  patcher.follow(crypto, "publicEncrypt", () => noteUnseeded("RSA's padding"));
  for (const [key, at] of Object.entries({ encrypt: 0, wrapKey: 3 })) {
    patcher.follow(Object.getPrototypeOf(crypto.subtle), key, (_, args) => {
      if (/^RSA/i.test(Object(args[at]).name ?? args[at])) noteUnseeded("RSA's padding");
    });
  }
}

export function noteSignature(): void {
  noteUnseeded("a signature, if it is ECDSA, DSA or RSA-PSS");
}
