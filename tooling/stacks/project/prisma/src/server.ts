import { createServer } from "node:http";
import { pay, payRacily } from "@/payouts";

createServer(async (_request, response) => {
  const paid = await (process.env.FORM === "racy" ? payRacily : pay)(1, 100);
  response.writeHead(paid ? 201 : 409).end();
}).listen(Number(process.env.PORT), "127.0.0.1");
