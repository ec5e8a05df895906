import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** Our end of a channel to another thread. Messages come through the event loop, or on demand under `Await`. */
export class Inbox<Message> {
  readonly port: MessagePort;
  /** To be handed to the other thread. */
  readonly farEnd: MessagePort;

  /** @param afterEvent - Called when the event loop has delivered a message. */
  constructor(
    private readonly handle: (message: Message) => void,
    private readonly handleUnreadable: (error: unknown) => void,
    afterEvent: () => void,
  ) {
    ({ port1: this.port, port2: this.farEnd } = new MessageChannel());
    this.port.on("message", (message: Message) => {
      handle(message);
      afterEvent();
    });
    this.port.on("messageerror", (error) => {
      handleUnreadable(error);
      afterEvent();
    });
    this.port.unref();
  }

  /** Returns whether there was any message. A thread that never stops sending cannot keep it here. */
  drain(most = 256): boolean {
    for (let count = 0; count < most; count++) {
      let received: { message: Message } | undefined;
      try {
        received = receiveMessageOnPort(this.port);
      } catch (error) {
        this.handleUnreadable(error);
        continue;
      }
      if (received === undefined) return count > 0;
      this.handle(received.message);
    }
    return true;
  }
}
