// What a replica needs only because it runs in a short demonstration. It is loaded before server.ts.

// It ends with its parent, however that ends.
if (!process.connected) process.exit(1);
process.on("disconnect", () => process.exit(1)).channel.unref();

// Node loads fetch on first use. On a busy machine that takes longer than the margin of so short a span.
// The mock does not count a body that is not JSON.
await (await fetch(process.env.UPSTREAM_URL, { method: "POST", body: "warm-up" })).text();
