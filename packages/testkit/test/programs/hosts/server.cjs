const { createServer } = require("node:http");
const { next } = require("./counter.cjs");

const { NAME } = process.env;
const answer = (_, reply) =>
  reply.end(`${NAME} ${NAME} ${process.env.NAME} ${require("./counter.cjs").next === next && next()}`);

if (require.main === module) createServer(answer).listen(0);
