// The keys of Redis commands, as the timeline writes them: `GET stock; SET note "two words"`.
import type { Action } from "./touch.js";

const READS =
  /^([HM]?GET|HMGET|HGETALL|GET(RANGE|BIT)|H?EXISTS|P?TTL|TYPE|WATCH|H(KEYS|VALS)|(STR|[HLX])LEN|[SZ]CARD|[HSZ]SCAN|L(INDEX|POS)|[LXZ](REV)?RANGE\w*|SM?ISMEMBER|SMEMBERS|Z(M?SCORE|COUNT|(REV)?RANK)|(PF|BIT)COUNT|JSON\.GET|\w+_RO)$/;
const ADDS = /^(H?(INCR|DECR)\w*|ZINCRBY|[LR]PUSH|[SXZ]ADD|PFADD|APPEND|P?EXPIRE(AT)?)$/;
const KEYLESS = /^(PING|ECHO|QUIT|TIME|SCAN|KEYS|SCRIPT|FUNCTION|CONFIG|UNWATCH|PUBLISH|\w*SUBSCRIBE|XREAD\w*)$/;

export function touchesOfRedis(text: string): Action[] {
  const commands: string[][] = [[]];
  for (const [word] of text.matchAll(/"(?:\\.|[^"\\])*"|<\d+ bytes>|[^\s;]+|;/g)) {
    if (word === ";") commands.push([]);
    else commands.at(-1)?.push(word);
  }
  return commands.flatMap(([name = "", ...args]): Action[] => {
    if (name === "MULTI") return ["begin"];
    if (name === "EXEC" || name === "DISCARD") return ["end"];
    // What is not in capitals has been reworded, and is no command.
    if (!/^[A-Z._]+$/.test(name) || KEYLESS.test(name)) return [];
    const verb = READS.test(name) ? "read" : ADDS.test(name) ? "add" : "write";
    const hasOneField = /^H(GET|EXISTS|INCRBY|SETNX)$/.test(name) || (name === "HSET" && args.length === 3);
    const row = new Map(hasOneField ? [["field", String(args[1])]] : []);
    return keysOf(name, args).map((key) => ({ subject: `key ${key}`, verb, row, columns: undefined }));
  });
}

function keysOf(name: string, args: string[]): string[] {
  if (/^(EVAL|FCALL)/.test(name)) return args.slice(2, 2 + Number(args[1]));
  if (/^MSET/.test(name)) return args.filter((_, at) => at % 2 === 0);
  if (/^(MGET|DEL|UNLINK|EXISTS|WATCH|RENAME(NX)?)$/.test(name)) return args;
  return args.slice(0, /MOVE$|POPLPUSH$/.test(name) ? 2 : 1);
}
