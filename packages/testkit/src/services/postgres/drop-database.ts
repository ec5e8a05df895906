// A program for the supervisor, and no entry for users: it drops the databases that its arguments name.

import { readAddress } from "./wire/address.js";
import { Admin } from "./wire/admin.js";

async function main(): Promise<void> {
  const admin = await Admin.connect(readAddress(process.env.EC_POSTGRES_URL));
  // The owner may have died while the server was still making one of them.
  for (const name of process.argv.slice(2)) {
    await admin.query(`select pg_terminate_backend(pid) from pg_stat_activity
      where pid <> pg_backend_pid() and usename = current_user and starts_with(query, 'create database ${name} ')`);
    await admin.query(`drop database if exists ${name} with (force)`);
  }
  await admin.close();
}

main().catch((error: Error) => {
  console.error(`could not drop ${process.argv.slice(2).join(" and ")}: ${error.message}`);
  process.exit(1);
});
