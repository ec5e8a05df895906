import { builtin } from "@ec/core/internal";

function describe(code: string): { errno: number | undefined; text: string } {
  const { getSystemErrorMap } = builtin("node:util") as typeof import("node:util");
  const found = [...getSystemErrorMap()].find(([, [name]]) => name === code);
  return { errno: found?.[0], text: found?.[1][1] ?? code };
}

/** An error with the message and fields that Node gives to a failed system call. */
export function systemError(syscall: string, code: string, place = "", more: object = {}): Error {
  const { errno, text } = describe(code);
  const message = `${syscall} ${code}${syscall === "listen" ? `: ${text}` : ""}${place && ` ${place}`}`;
  return Object.assign(new Error(message), { errno, code, syscall, ...more });
}

/** One of Node's own errors, whose classes it does not export. */
export function nodeError(code: string, message: string, Class: ErrorConstructor = Error): Error {
  return Object.assign(new Class(message), { code });
}
