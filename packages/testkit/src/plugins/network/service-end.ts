import { bindContext } from "@ec/core/internal";
import type { Session } from "../../contracts/service.js";
import type { Link } from "./link.js";
import { type End, ROOM } from "./transport.js";

/** A proxy's connection as the far end of `link`. */
export function serviceEnd(session: Session, link: Link, client: End, isAtAlias: boolean): End {
  const call = (action: () => void): void => action();
  // Another client's commit may be what frees a reply. It still belongs in the column of the request that it answers.
  let asAnswer = bindContext(call);
  let isOver = false;
  let received = 0;
  const connection = session.accept({
    isAtAlias,
    send: (bytes) => asAnswer(() => link.down.send("data", bytes)),
    end: () => asAnswer(() => link.down.send("end")),
  });
  client.describe = (bytes) => connection.describeReply(bytes);
  const end = (): void => {
    if (!isOver) connection.end();
    isOver = true;
    link.down.send("end");
  };
  return {
    receive(bytes) {
      if (link.medium.run.observer.wantsDetail) asAnswer = bindContext(call);
      if (!isOver) connection.receive(bytes);
      // A service reads all that it is sent, and its own writes wait for nobody.
      for (received += bytes.length; received >= ROOM; received -= ROOM) link.down.send("room");
    },
    end,
    reset: end,
    room() {},
    describe: (bytes) => connection.describeRequest(bytes),
  };
}
