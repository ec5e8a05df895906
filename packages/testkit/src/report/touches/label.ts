// What a step reads and writes, going by its label. It only decides which steps a report shows first, so it may guess.
import { touchesOfRedis } from "./redis.js";
import { touchesOfSql } from "./sql.js";
import type { Action } from "./touch.js";

const METHOD_READS = /^(get|find|read|load|fetch|select|count|has|exists|list|l?stat|access)/;
const METHOD_WRITES = /^(set|put|update|upsert|save|write|delete|del$|remove|rm|unlink|rename|mkdir)/;
const METHOD_ADDS = /^(insert|create|add|append|push|incr|decr)/;

export function actionsOf(label: string): Action[] {
  const [, service, request = ""] = /^→ (postgres|redis): (.*)/s.exec(label) ?? [];
  if (service !== undefined) return service === "redis" ? touchesOfRedis(request) : touchesOfSql(request);
  // A call of a wrapped fake, or of the file system.
  const [, owner = "", method = "", args = ""] = /^([\w$.()]*?)\.?([\w$]+)\((.*)\)$/s.exec(label) ?? [];
  const [, sql, values = ""] = /^"(\s*(?:select|insert|update|delete|with)\s.*?)"(?:, (\[.*\]))?$/is.exec(args) ?? [];
  if (sql !== undefined) return touchesOfSql(`${sql} ${values.replaceAll('"', "'")}`);
  const verb = METHOD_READS.test(method) ? "read" : METHOD_WRITES.test(method) ? "write" : "add";
  if (verb === "add" && !METHOD_ADDS.test(method)) return [];
  const key = /^("[^"]*"|\d+)(?:,|$)/.exec(args)?.[1];
  const subject = [owner, key].filter(Boolean).join(" ");
  return subject === "" ? [] : [{ subject, verb, row: new Map(), columns: undefined }];
}
