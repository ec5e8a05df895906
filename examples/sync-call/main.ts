// A lint rule must answer synchronously, and the library that knows the answer is async.
import { Await } from "@ec/core";
import { WorkerPool } from "@ec/pool";

const pool = new WorkerPool<typeof import("./tasks.js")>(new URL("./tasks.ts", import.meta.url), { threads: 1 });

function lintSql(sql: string): string {
  return Await.result(pool.run("complaintAbout", [sql]), "1m") ?? "ok";
}

for (const sql of ["select 1 + 1", "selec 1"]) console.log(`${sql}: ${lintSql(sql)}`);
