// The stand-in for `redis` that runs of `ec1` and `ec2` tokens met. It must not change, or they would take other paths.
import type { Word } from "../resp.js";
import { FAR } from "../rewrite/stored-time.js";
import { REFUSAL_MARK } from "../scripts/stand-in.js";

/** The commands that the stand-in changes, besides SET and GETEX with a deadline. */
export const TRANSLATED: ReadonlySet<string> = new Set(
  `SETEX PSETEX EXPIRE PEXPIRE EXPIREAT PEXPIREAT RESTORE TTL PTTL EXPIRETIME PEXPIRETIME TIME XADD
   KEYS SMEMBERS SINTER SUNION SDIFF SCAN SSCAN HSCAN ZSCAN`.split(/\s+/),
);

/** What a script could harm other data with, or set a real deadline with. The server refuses it the rest itself. */
const REFUSED_IN_SCRIPTS = "MOVE SWAPDB MIGRATE HEXPIRE HPEXPIRE HEXPIREAT HPEXPIREAT HSETEX HGETEX MSETEX";

// Each function of `special` is given the real call or pcall and the words. What is no valid number is left as it is,
// for the server to complain of. Hash tables have another order in each server process, so their members are sorted.
const STAND_IN = `
local real, far = redis, ${FAR}
local database = table.remove(ARGV)
local now = tonumber(table.remove(ARGV))
local special = {}
local function digits(n) return string.format('%.0f', n) end
local function upper(word) return string.upper(tostring(word)) end
local function whole(word)
  local n = tonumber(word)
  if n and n == math.floor(n) and math.abs(n) < 2^63 then return n end
end
local function stored(n, unit, from) return digits(from + n * unit + far) end
local function refuse(call, words)
  local reply = real.error_reply('${REFUSAL_MARK} ' .. upper(words[1]))
  if call == real.call then error(reply) end
  return reply
end
for name in string.gmatch('${REFUSED_IN_SCRIPTS}', '%S+') do special[name] = refuse end
function special.SELECT(call, w) return tostring(w[2]) == database and call(unpack(w)) or refuse(call, w) end
function special.FLUSHALL(call, w) return call('FLUSHDB', unpack(w, 2)) end
function special.COPY(call, w)
  for i = 4, #w do if upper(w[i]) == 'DB' and tostring(w[i + 1]) ~= database then return refuse(call, w) end end
  return call(unpack(w))
end

local units = { EX = { 1000, now }, PX = { 1, now }, EXAT = { 1000, 0 }, PXAT = { 1, 0 } }
for name, first in pairs({ SET = 4, GETEX = 3 }) do
  special[name] = function(call, w)
    for i = first, #w - 1 do
      local unit, n = units[upper(w[i])], whole(w[i + 1])
      if unit and n and n > 0 then
        w[i], w[i + 1] = 'PXAT', stored(n, unpack(unit))
        local reply = call(unpack(w))
        if real.call('PEXPIRETIME', w[2]) == tonumber(w[i + 1]) and n * unit[1] + unit[2] <= now then
          real.call('DEL', w[2])
        end
        return reply
      end
    end
    return call(unpack(w))
  end
end
for name, unit in pairs({ SETEX = 'EX', PSETEX = 'PX' }) do
  special[name] = function(call, w)
    if #w ~= 4 or (whole(w[3]) or 0) <= 0 then return call(unpack(w)) end
    return special.SET(call, { 'SET', w[2], w[4], unit, w[3] })
  end
end
for name, unit in pairs({ EXPIRE = units.EX, PEXPIRE = units.PX, EXPIREAT = units.EXAT, PEXPIREAT = units.PXAT }) do
  special[name] = function(call, w)
    local n = whole(w[3])
    if not n then return call(unpack(w)) end
    local reply = call('PEXPIREAT', w[2], stored(n, unpack(unit)), unpack(w, 4))
    if reply == 1 and n * unit[1] + unit[2] <= now then real.call('DEL', w[2]) end
    return reply
  end
end
function special.RESTORE(call, w)
  local n, from = whole(w[3]), now
  for i = 5, #w do if upper(w[i]) == 'ABSTTL' then from = 0 end end
  if not n or n <= 0 then return call(unpack(w)) end
  w[3], w[#w + 1] = from + n <= now and '1' or stored(n, 1, from), 'ABSTTL'
  return call(unpack(w))
end
for name, unit in pairs({ TTL = units.EX, PTTL = units.PX, EXPIRETIME = units.EXAT, PEXPIRETIME = units.PXAT }) do
  special[name] = function(call, w)
    if #w ~= 2 then return call(unpack(w)) end
    local at = call('PEXPIRETIME', w[2])
    if type(at) ~= 'number' or at < 0 then return at end
    return math.floor((at - far - unit[2]) / unit[1] + 0.5)
  end
end
function special.TIME() return { digits(math.floor(now / 1000)), digits(now % 1000 * 1000) } end
function special.XADD(call, w)
  local i, widths = 3, { NOMKSTREAM = 1, MAXLEN = 2, MINID = 2, LIMIT = 2, KEEPREF = 1, DELREF = 1, ACKED = 1 }
  while widths[upper(w[i])] do i = i + widths[upper(w[i])] + ((w[i + 1] == '~' or w[i + 1] == '=') and 1 or 0) end
  if w[i] == '*' then
    local info, last = real.pcall('XINFO', 'STREAM', w[2]), nil
    if info.map then last = info.map['last-generated-id'] end
    for j = 1, #info, 2 do if info[j] == 'last-generated-id' then last = info[j + 1] end end
    w[i] = digits(math.max(now, tonumber(string.match(last or '0', '%d+')))) .. '-*'
  end
  return call(unpack(w))
end

for name in string.gmatch('KEYS SMEMBERS SINTER SUNION SDIFF', '%S+') do
  special[name] = function(call, w)
    local reply = call(unpack(w))
    table.sort(reply)
    return reply
  end
end
for name, width in pairs({ SCAN = 1, SSCAN = 1, HSCAN = 2, ZSCAN = 2 }) do
  special[name] = function(call, w)
    if #w < (name == 'SCAN' and 2 or 3) then return call(unpack(w)) end
    local size = upper(w[#w]) == 'NOVALUES' and 1 or width
    w[#w + 1] = 'COUNT'
    w[#w + 1] = '100000000'
    local reply, entries, flat = call(unpack(w)), {}, {}
    if reply.err then return reply end
    for i = 1, #reply[2], size do entries[#entries + 1] = { unpack(reply[2], i, i + size - 1) } end
    table.sort(entries, function(a, b) return a[1] < b[1] end)
    for _, entry in ipairs(entries) do for _, word in ipairs(entry) do flat[#flat + 1] = word end end
    return { reply[1], flat }
  end
end

local function through(call)
  return function(...)
    local translate = special[upper((...))]
    if translate then return translate(call, { ... }) end
    return call(...)
  end
end
return setmetatable({ call = through(real.call), pcall = through(real.pcall) }, { __index = real })
`;

/** On one line, so that a script's errors keep their line numbers. Valkey also calls it `server`. */
const PRELUDE = Buffer.from(`local redis = (function() ${STAND_IN.replace(/\s+/g, " ")} end)() local server = redis; `);

/** What the stand-in must know. */
interface Setting {
  readonly now: number;
  readonly database: number;
}

/** `rest` is the number of keys, the keys and the arguments. */
export function translatedScript(command: string, script: Buffer, rest: Word[], { now, database }: Setting): Word[] {
  const start = script.toString("latin1", 0, 2) === "#!" ? script.indexOf("\n") + 1 : 0;
  return [command, Buffer.concat([script.subarray(0, start), PRELUDE, script.subarray(start)]), ...rest, now, database];
}

const ONE_COMMAND = Buffer.from("return redis.pcall(unpack(ARGV))");

export function translatedCommand(words: Word[], setting: Setting): Word[] {
  return translatedScript("EVAL", ONE_COMMAND, [0, ...words], setting);
}
