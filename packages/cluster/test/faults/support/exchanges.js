// Exchanges that leave the server waiting for its client in the middle of a statement.

/** Reads the first rows of a portal, as pg-cursor does. It gives a function that closes the portal. */
export function openCursor(client) {
  return new Promise((resolve, reject) => {
    const closed = {};
    client.query({
      submit(connection) {
        connection.parse({ text: "select generate_series(1, 1000)" });
        connection.bind({});
        connection.execute({ rows: 10 });
        connection.flush();
      },
      handleDataRow() {},
      handlePortalSuspended(connection) {
        resolve(() => new Promise((done) => Object.assign(closed, { done }) && connection.sync()));
      },
      handleReadyForQuery: () => closed.done(),
      handleError: reject,
    });
  });
}

/** More than the sockets between can hold. */
export const LARGE = "select repeat('x', 1000) from generate_series(1, 100000)";
