// Knows the queries of @ec/cluster by their text. One that it does not know is shown as it is.
import type { Describer, Description } from "../../contracts/service.js";
import { BEAT, JOIN, LEAVE, plainly, step } from "./descriptions.js";

const CHANNEL = /^ec_[\da-f]{24}(_2)?$/;

const SETUP =
  /^(set [^']*'read committed';.*)?(listen|notify) ec_[\da-f]{24}(_2)?$|^(select|insert) [^\n]*"\.cluster_format\b/s;
const CALL = /^select "[\w-]+"\.cluster_(join|beat|step|pass)\((.*)\)$/s;
const BEGIN =
  /^(?:begin [\w ]+; select "[\w-]+"\.cluster_begin\(.*\); end; )?begin; set local idle_in_transaction_session_timeout = \d+; set local ec\.token = '(\d+)'(?:; show role)?$/s;
const COMMIT =
  /^(?:select|do E'declare last_role .*? perform) "[\w-]+"\.cluster_fence\(.*, (\d+)\)(?:; execute [^;]*; end')?; commit$/s;

export const clusterOnPostgres: Describer<string> = {
  request: describe,
  channel: (name) => (CHANNEL.test(name) ? BEAT : undefined),
};

function describe(sql: string): Description | undefined {
  const [, name, args = ""] = CALL.exec(sql) ?? [];
  if (name === "pass") return describePass(args);
  if (name !== undefined) return name === "step" ? describeStep(args) : name === "join" ? JOIN : BEAT;
  if (SETUP.test(sql)) return plainly();
  if (/^delete from "[\w-]+"\.cluster_member where id = \d+$/.test(sql)) return LEAVE;
  const [begun, committed] = [BEGIN.exec(sql)?.[1], COMMIT.exec(sql)?.[1]];
  if (begun !== undefined) return plainly(`begin with token ${begun}`);
  return committed === undefined ? undefined : plainly(`commit behind the fence of token ${committed}`, "COMMIT");
}

function keysIn(args: string): string[] {
  return Array.from(args.matchAll(/E'((?:[^']|'')*)'/g), ([, text = ""]) => text.replace(/([\\'])\1/g, "$1"));
}

function describePass(args: string): Description {
  const [freed, asks] = args.split(",").slice(-2);
  return step(freed === "0" ? [] : keysIn(args), asks === "true" ? keysIn(args) : []);
}

function describeStep(args: string): Description {
  const end = args.lastIndexOf("']") + 2;
  const keys = keysIn(args.slice(0, end));
  const lists = args.slice(end).match(/\{[^}]*\}/g) ?? [];
  const keysAt = (list = ""): string[] => (list.match(/\d+/g) ?? []).map((at) => keys[Number(at) - 1] ?? "");
  return step(keysAt(lists[1]), keysAt(lists[3]));
}
