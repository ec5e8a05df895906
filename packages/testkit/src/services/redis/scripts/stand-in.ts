// Stands in for `redis` in each script, and does there what `rewrite/` does for plain commands.
import { OPTIONS_WITH_VALUE } from "../rewrite/deadlines.js";
import { DEFAULT_COUNT, WHOLE_SCAN } from "../rewrite/order.js";
import { FAR, LARGEST_INTEGER, NEVER, PAST } from "../rewrite/stored-time.js";
import { QUIET_COMMANDS } from "../warnings.js";

/** Starts the error with which a script's command is refused. */
export const REFUSAL_MARK = "ECREFUSED";

/** Starts the reply of a script that has something to tell the proxy. Its notes and its own result follow. */
export const NOTES_MARK = "@ec/testkit notes";

/** What a script could harm other data with, or set a real deadline with. The server refuses it the rest itself. */
const REFUSED = "MOVE SWAPDB MIGRATE HEXPIRE HPEXPIRE HEXPIREAT HPEXPIREAT HSETEX HGETEX";

// Each function of `special` is given the words, and returns the reply as `redis.pcall` does.
const BASICS = `
local real, try = redis, redis.pcall
local seed = tonumber(table.remove(ARGV))
local selected = table.remove(ARGV)
local database = table.remove(ARGV)
local now = tonumber(table.remove(ARGV))
local special, notes = {}, {}
if seed > 0 then math.randomseed(seed * 506952113 % 2147483647) end
local function digits(n) return string.format('%.0f', n) end
local function upper(word) return string.upper(string.sub(tostring(word), 1, 24)) end
local function isAmong(names, name) return string.find(names, ' ' .. name .. ' ', 1, true) end
local function failed(reply) return type(reply) == 'table' and reply.err end
local function note(text) if not notes[text] then notes[text], notes[#notes + 1] = true, text end end
local function integer(word)
  if type(word) == 'number' then word = string.format('%.17g', word) end
  local sign, size = string.match(word or '', '^(%-?)([1-9]%d*)$')
  local limit = sign == '' and '${LARGEST_INTEGER}' or '9223372036854775808'
  if word == '0' or size and (#size < 19 or #size == 19 and size <= limit) then return word end
end`;

const DATABASE = `
local function refuse(name)
  note('${REFUSAL_MARK} ' .. name)
  error(real.error_reply('${REFUSAL_MARK} ' .. name))
end
for name in string.gmatch('${REFUSED}', '%S+') do special[name] = function() refuse(name) end end
local function stay(w, at)
  local target = integer(w[at])
  if target == selected then w[at] = database elseif target then refuse(upper(w[1])) end
end
function special.SELECT(w) stay(w, 2) return try(unpack(w)) end
function special.FLUSHALL(w) return try('FLUSHDB', unpack(w, 2)) end
function special.COPY(w)
  for i = 4, #w do if upper(w[i]) == 'DB' then stay(w, i + 1) end end
  return try(unpack(w))
end`;

// A sum beyond 2^53 is made in two halves. RENAMENX of a key to itself has the server notice that it has expired.
const DEADLINES = `
local units = { EX = { 1000, now }, PX = { 1, now }, EXAT = { 1000, 0 }, PXAT = { 1, 0 } }
local function stored(amount, unit)
  local millis = integer(unit[1] == 1000 and amount ~= '0' and amount .. '000' or amount)
  if not millis then return end
  local at = tonumber(millis) + unit[2]
  if at <= now then return '${PAST}' elseif at < ${NEVER} then return digits(at + ${FAR}) end
  if at < ${NEVER + FAR} then note('deadlineInGap') end
  local low = tonumber(string.sub(millis, -15)) + unit[2]
  local high = tonumber(string.sub(millis, 1, -16)) + math.floor(low / 1e15)
  return integer(digits(high) .. string.format('%015.0f', low % 1e15))
end
local function withDeadline(w, at, unit, mayBeNegative, send)
  local amount = integer(w[at])
  if not amount or tonumber(amount) <= 0 and not mayBeNegative then return try(unpack(w)) end
  local deadline = stored(amount, unit)
  if deadline then return send(deadline) end
  w[at] = '${LARGEST_INTEGER}'
  return try(unpack(w))
end
local function withOptions(w, first, lastKey)
  local places, i = {}, first
  while i < #w do
    local option = upper(w[i])
    if units[option] then places[#places + 1] = i end
    i = i + ((units[option] or isAmong(' ${OPTIONS_WITH_VALUE.join(" ")} ', option)) and 2 or 1)
  end
  local last = places[#places]
  if not last then return try(unpack(w)) end
  for _, at in ipairs(places) do if upper(w[at]) ~= upper(w[last]) then return try(unpack(w)) end end
  return withDeadline(w, last + 1, units[upper(w[last])], false, function(deadline)
    for _, at in ipairs(places) do w[at] = 'PXAT' end
    w[last + 1] = deadline
    local reply = try(unpack(w))
    if deadline == '${PAST}' then for at = 2 + lastKey % 2, lastKey, 2 do try('RENAMENX', w[at], w[at]) end end
    return reply
  end)
end
function special.SET(w) return withOptions(w, 4, 2) end
function special.GETEX(w) return withOptions(w, 3, 2) end
special.INCREX = special.GETEX
function special.MSETEX(w)
  local count = tonumber(integer(w[2]) or 0)
  return withOptions(w, count > 0 and 3 + 2 * count or #w, 1 + 2 * count)
end
for name, unit in pairs({ SETEX = units.EX, PSETEX = units.PX }) do
  special[name] = function(w)
    if #w ~= 4 then return try(unpack(w)) end
    return withDeadline(w, 3, unit, false, function(deadline) return try('SET', w[2], w[4], 'PXAT', deadline) end)
  end
end
for name, unit in pairs({ EXPIRE = units.EX, PEXPIRE = units.PX, EXPIREAT = units.EXAT, PEXPIREAT = units.PXAT }) do
  special[name] = function(w)
    return withDeadline(w, 3, unit, true, function(deadline) return try('PEXPIREAT', w[2], deadline, unpack(w, 4)) end)
  end
end
function special.RESTORE(w)
  if #w < 4 then return try(unpack(w)) end
  local unit = units.PX
  for i = 5, #w do if upper(w[i]) == 'ABSTTL' then unit = units.PXAT end end
  return withDeadline(w, 3, unit, false, function(deadline)
    return try(w[1], w[2], deadline, w[4], 'ABSTTL', unpack(w, 5))
  end)
end
for name, unit in pairs({ TTL = units.EX, PTTL = units.PX, EXPIRETIME = units.EXAT, PEXPIRETIME = units.PXAT }) do
  special[name] = function(w)
    if #w ~= 2 then return try(unpack(w)) end
    local at = try('PEXPIRETIME', w[2])
    if type(at) ~= 'number' or at < 0 then return at end
    if at < ${NEVER + FAR} then at = at - ${FAR} elseif unit[2] == 0 then return try(unpack(w)) end
    at = at - unit[2]
    return unit[1] == 1 and at or math.floor((at + 500) / 1000)
  end
end
function special.TIME(w)
  if #w > 1 then return try(unpack(w)) end
  return { digits(math.floor(now / 1000)), digits(now % 1000 * 1000) }
end`;

// The last id is read only if it has to be, since a client that tracks keys would hear of that one from then on.
const STREAM_IDS = `
function special.XADD(w)
  local i, widths = 3, { NOMKSTREAM = 1, MAXLEN = 2, MINID = 2, LIMIT = 2, KEEPREF = 1, DELREF = 1, ACKED = 1 }
  while widths[upper(w[i])] do
    local hasSign = isAmong(' MAXLEN MINID ', upper(w[i])) and (w[i + 1] == '~' or w[i + 1] == '=')
    i = i + widths[upper(w[i])] + (hasSign and 1 or 0)
  end
  if isAmong(' IDMP IDMPAUTO ', upper(w[i])) then refuse('IDMP') end
  if w[i] ~= '*' then return try(unpack(w)) end
  w[i] = digits(now) .. '-*'
  local reply = try(unpack(w))
  if not string.find(failed(reply) or '', 'equal or smaller') then return reply end
  note('tracksStream')
  local info = try('XINFO', 'STREAM', w[2])
  local last = info.map and info.map['last-generated-id']
  for j = 1, #info, 2 do if info[j] == 'last-generated-id' then last = info[j + 1] end end
  if not last then return reply end
  local millis, sequence = string.match(last, '(%d+)-(%d+)')
  millis = tonumber(millis) + (sequence == '${2n ** 64n - 1n}' and 1 or 0)
  w[i] = millis < ${FAR} and digits(math.max(now, millis)) .. '-*' or '*'
  return try(unpack(w))
end`;

const ORDER = `
local function isHashTable(key) return isAmong(' hashtable skiplist ', tostring(try('OBJECT', 'ENCODING', key))) end
local function sorted(list, width, names)
  local order, areIntegers, result = {}, true, {}
  names = names or list
  for i = 1, #list, width do order[#order + 1], areIntegers = i, areIntegers and integer(names[i]) end
  table.sort(order, function(i, j)
    local a, b = names[i], names[j]
    if areIntegers and tonumber(a) ~= tonumber(b) then return tonumber(a) < tonumber(b) end
    return a < b
  end)
  for _, i in ipairs(order) do for j = i, i + width - 1 do result[#result + 1] = list[j] end end
  return result
end
for name in string.gmatch('KEYS SMEMBERS SINTER SUNION SDIFF', '%S+') do
  special[name] = function(w)
    local reply = try(unpack(w))
    return #reply > 1 and sorted(reply, 1) or reply
  end
end
for name, width in pairs({ HKEYS = 1, HVALS = 1, HGETALL = 2 }) do
  special[name] = function(w)
    local reply = try(unpack(w))
    if #reply <= width or not isHashTable(w[2]) then return reply end
    return sorted(reply, width, name == 'HVALS' and try('HKEYS', w[2]))
  end
end
for name, pairWidth in pairs({ SCAN = 1, SSCAN = 1, HSCAN = 2, ZSCAN = 2 }) do
  special[name] = function(w)
    local i, width, count = name == 'SCAN' and 3 or 4, pairWidth, ${DEFAULT_COUNT}
    while i <= #w do
      local option = upper(w[i])
      if option == 'COUNT' then count = tonumber(w[i + 1] or 0) end
      if isAmong(' NOVALUES NOSCORES ', option) then width, i = 1, i + 1 else i = i + 2 end
    end
    if i > #w + 1 then return try(unpack(w)) end
    w[i], w[i + 1] = 'COUNT', '${WHOLE_SCAN}'
    local reply = try(unpack(w))
    if failed(reply) then return reply end
    local isPaged = name == 'SCAN' or #reply[2] > 0 and isHashTable(w[2])
    local size = name == 'SCAN' and try('DBSIZE') or #reply[2] / width
    if isPaged and type(size) == 'number' and size > (count or 0) then note('scanInOneReply') end
    return (isPaged or name == 'SSCAN') and { reply[1], sorted(reply[2], width) } or reply
  end
end`;

// The server gives an error the line of the function that raised it, which would be the stand-in's. A tail call leaves
// no trace of its line, so the line at which `redis.call` was looked up serves then. A function becomes a null reply.
const CALLS = `
local function pcallThrough(...)
  local w, name = { ... }, upper((...))
  for i = 1, select('#', ...) do
    if type(w[i]) ~= 'string' and type(w[i]) ~= 'number' then return try(...) end
  end
  if special[name] then return special[name](w) end
  local reply = try(...)
  if not failed(reply) and not isAmong(' ${QUIET_COMMANDS.join(" ")} ', name) then
    for i = 1, #w do w[i] = string.gsub(upper(w[i]), ' ', '_') end
    note('called ' .. table.concat(w, ' ', 1, math.min(#w, 12)))
  end
  return reply
end
local function callersLine() return tonumber(string.match(select(2, pcall(error, '', 4)), ':(%d+):')) end
local function lookUp(_, name)
  if name ~= 'call' then return real[name] end
  local lookedUpAt = callersLine()
  return function(...)
    local reply = pcallThrough(...)
    if not failed(reply) then return reply end
    local line = callersLine() or lookedUpAt
    error(setmetatable(reply, { __newindex = function(t, k, v) rawset(t, k, k == 'line' and line or v) end }))
  end
end
local function withNotes(result)
  if #notes == 0 then return result end
  if result == nil then result = withNotes end
  return { '${NOTES_MARK}', notes, result }
end
return setmetatable({ pcall = pcallThrough }, { __index = lookUp }), withNotes`;

let prelude: Buffer | undefined;

/** The script takes four more arguments: the time, the database, the number that the client has for it, and a seed. */
export function withStandIn(script: Buffer): Buffer {
  // On one line, so that a script's errors keep their line numbers. Valkey also calls it `server`.
  prelude ??= Buffer.from(
    `local redis, withNotes = (function() ${[BASICS, DATABASE, DEADLINES, STREAM_IDS, ORDER, CALLS].join(" ")} end)()
    local server = redis return withNotes((function(...) `.replace(/\s+/g, " "),
  );
  const start = script.toString("latin1", 0, 2) === "#!" ? script.indexOf("\n") + 1 : 0;
  return Buffer.concat([script.subarray(0, start), prelude, script.subarray(start), Buffer.from("\nend)())")]);
}
