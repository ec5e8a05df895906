// What this release adds to the schema of format 1. It can run again, and it locks no table of that format, so it is
// safe beside the processes of any release.
import { defineBackends } from "./backends.js";
import { defineGrants } from "./grants.js";
import { defineMembers } from "./members.js";
import { defineRates } from "./rates.js";
import { defineSteps } from "./steps.js";

const PARTS = [defineRates, defineGrants, defineSteps, defineBackends, defineMembers];

/** Made last, so a schema that has this function has all the rest. */
export const MARKER = "cluster_revision_2";

/** Conditions on pg_class and pg_proc. */
export const ourTables = (s: string): string =>
  `relnamespace = to_regnamespace('${s}') and relkind = 'r' and relname = any ('{${namesOf("table if not exists")}}')`;
export const ourFunctions = (s: string): string =>
  `pronamespace = to_regnamespace('${s}') and proname = any ('{${namesOf("or replace function")}}')`;

function namesOf(words: string): string[] {
  const sql = PARTS.map((define) => define("s")).join("");
  return Array.from(sql.matchAll(new RegExp(`${words} s\\.(\\w+)`, "g")), ([, name]) => name as string);
}

/** Whoever may use the tables and functions of format 1 may use the new ones, with no further GRANT. */
const sharePrivileges = (s: string): string => {
  const grantee = "case when grantee = 0 then 'public' else grantee::regrole::text end";
  return `
do $$
declare
  command text;
begin
  for command in
    select format('grant %s on %s to %s', privilege_type, oid::regclass, ${grantee})
    from pg_class, aclexplode((
      select coalesce(relacl, acldefault('r', relowner)) from pg_class where oid = '${s}.cluster_ticket'::regclass))
    where ${ourTables(s)} and pg_has_role(relowner, 'usage')
    union all
    select format('grant execute on function %s to %s', oid::regprocedure, ${grantee})
    from pg_proc, aclexplode((
      select coalesce(proacl, acldefault('f', proowner)) from pg_proc where oid = '${s}.cluster_beat(bigint)'::regprocedure))
    where ${ourFunctions(s)} and pg_has_role(proowner, 'usage')
  loop
    execute command;
  end loop;
end $$;`;
};

export function defineAdditions(s: string): string {
  return `${PARTS.map((define) => define(s)).join("\n")}
${sharePrivileges(s)}

create or replace function ${s}.${MARKER}() returns void language plpgsql as $$ begin end $$;`;
}
