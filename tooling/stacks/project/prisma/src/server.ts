import { createServer } from "node:http";
import { prisma } from "@/client";
import { pay, payRacily } from "@/payouts";

// Otherwise the first query imports Prisma's query compiler, and on Node 20 the search warns of that real work.
await prisma.$connect();

createServer(async (_request, response) => {
  const paid = await (process.env.FORM === "racy" ? payRacily : pay)(1, 100);
  response.writeHead(paid ? 201 : 409).end();
}).listen(Number(process.env.PORT), "127.0.0.1");
