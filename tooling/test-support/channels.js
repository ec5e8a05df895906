import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { onTestFinished } from "vitest";

/** Collects the messages of a diagnostics channel until the test ends, each as `describe` gives it when it comes. */
export function listenTo(name, describe = (message) => message) {
  const messages = [];
  const listener = (message) => messages.push(describe(message));
  subscribe(name, listener);
  onTestFinished(() => void unsubscribe(name, listener));
  return messages;
}

export function listenToTasks(describe) {
  return { start: listenTo("ec:task:start", describe), end: listenTo("ec:task:end", describe) };
}
