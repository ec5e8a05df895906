import type { Admin } from "../wire/admin.js";

/** A condition on pg_namespace `n`: the schemas of the user and of extensions. */
export const IS_USERS = "n.nspname !~ '^(pg_|information_schema$|ec_clock$)'";

/** The user's relations, as `c`. */
export const RELATIONS: string = `pg_class c join pg_namespace n on n.oid = relnamespace and ${IS_USERS}`;
export const NAME = "format('%I.%I', nspname, relname)";

/** Autovacuum would change plans at a real time. */
export async function stopAutovacuum(admin: Admin): Promise<void> {
  const tables = await admin.query(
    `select ${NAME} from ${RELATIONS} where relkind in ('r', 'm') and pg_has_role(relowner, 'usage')`,
  );
  await admin.query(tables.map(([name]) => `alter table ${name} set (autovacuum_enabled = off);`).join(""));
}
