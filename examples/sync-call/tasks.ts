import { PGlite } from "@electric-sql/pglite";

const db = new PGlite();

/** Postgres's complaint about `sql`, if it has one. PGlite has only an async API. */
export async function complaintAbout(sql: string): Promise<string | undefined> {
  try {
    await db.describeQuery(sql);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
