// On a real socket, an HTTP server's parser is called from native code, and so microtasks run between a request's body
// and its end. Here it is called from a listener, where they do not.
import type { IncomingMessage } from "node:http";
import type { Turns } from "./turns.js";

interface Parser {
  onIncoming: ((request: IncomingMessage, keepsAlive: boolean) => unknown) | null;
}

/** Call it once the server has taken the socket. */
export function endRequestsAfterMicrotasks(socket: object, turns: Turns): void {
  const { parser } = socket as { parser?: Parser };
  const onIncoming = parser?.onIncoming;
  if (!parser || !onIncoming) return;
  parser.onIncoming = (request, keepsAlive) => {
    const { push } = request;
    let hasBody = false;
    const pushLater = (chunk: unknown, encoding?: BufferEncoding): boolean => {
      hasBody ||= chunk !== null;
      if (chunk !== null || !hasBody) return push.call(request, chunk, encoding);
      request.complete = false;
      turns.afterMicrotasks(() => {
        request.complete = true;
        push.call(request, null);
      });
      return false;
    };
    Object.defineProperty(request, "push", { value: pushLater, configurable: true, writable: true });
    return onIncoming(request, keepsAlive);
  };
}
