import { FORMAT } from "../store/contracts.js";
import { RATES } from "./rates.js";

/**
 * The protocol, in Lua. KEYS[1] is the prefix of all keys, so that a client's own prefix applies. ARGV is the name of
 * a call, the caller's id and the call's arguments in JSON. Ids pass as text, since cjson rounds to 14 digits.
 * docs/cluster-internals.md lists the keys. None expires, so no volatile eviction policy can take one.
 */
export const SCRIPT = `
local P, me, args = KEYS[1], ARGV[2], cjson.decode(ARGV[3])
local META, MEMBERS, SPANS, DUE, SCHEDULES = P .. 'meta', P .. 'members', P .. 'spans', P .. 'due', P .. 'schedules'
local call = redis.call
local time = call('TIME')
local micros = time[1] * 1000000 + time[2]
local now = micros / 1000
local mine = {}

local function whole(number) return string.format('%d', number) end
local function fine(number) return string.format('%.3f', number) end

local function readMember(id)
  local text = call('HGET', MEMBERS, id)
  return text and cjson.decode(text)
end

local function writeMember(id, member) call('HSET', MEMBERS, id, cjson.encode(member)) end

local function channelOf(id) return 'ec:wake:' .. id end

-- A member's subscription lasts as long as its connection.
local function isGone(id) return call('PUBSUB', 'NUMSUB', channelOf(id))[2] == 0 end

local function myself()
  local member = readMember(me)
  if member and not member.freesAt then return member end
  error({ err = 'ERR the store has taken this process for dead' })
end

-- Nothing if it is dead. Otherwise whether it can be told to wait: one of the first release would never look again.
local function canWait(id)
  if id == me then return true end
  local member = readMember(id)
  if member and not member.freesAt and not isGone(id) then return member.revision ~= nil end
end

local function tell(member, news)
  if member == me then mine[#mine + 1] = news else call('PUBLISH', channelOf(member), news) end
end

local function remove(key, id)
  if call('HDEL', P .. 'held:' .. key, id) == 0 then call('ZREMRANGEBYSCORE', P .. 'waiting:' .. key, id, id) end
end
${RATES}
-- Of the caller's new tickets, asked is the last that may wait.
local function grant(key, tries, asked)
  local held, waiting = P .. 'held:' .. key, P .. 'waiting:' .. key
  local entry = call('ZRANGE', waiting, 0, 0)[1]
  if not entry and not states[key] then return end
  local state = stateOf(key)
  local wasDelayed, wokeAt = state.delayed, state.wakesAt
  local holders = call('HLEN', held)
  local room = entry and roomOf(key, state, holders) or state.room
  state.delayed, state.wakesAt = nil
  while entry do
    local id, member, places, limit, per, price = string.match(entry, '(%S+) (%S+) (%S+) (%S+) (%S+) ?(.*)')
    if holders >= math.min(room, tonumber(places)) then break end
    local isPatient, charges = canWait(member), price ~= '' and cjson.decode(price)
    local start = math.max(now, isPatient and state.pausedUntil or now, charges and roomAt(key, state, charges) or now)
    if limit ~= '0' then start = math.max(start, startAt(key, limit, per, holders)) end
    if isPatient and start > now and not tries[id] then
      state.delayed, state.wakesAt = tonumber(id), start
      if member == me or state.delayed ~= wasDelayed or start ~= wokeAt then tell(member, id .. '~' .. fine(start - now)) end
      if asked and asked ~= id then tell(me, asked .. '~') end
      break
    end
    call('ZREM', waiting, entry)
    if isPatient == nil or (start > now and tries[id]) then
      call('HDEL', P .. 'tickets:' .. member, id)
    else
      local shared = limit ~= '0' and countStart(key, start + per) or '-'
      if charges then
        call('HSET', P .. 'reserved:' .. key, id, shared .. ' ' .. price)
        addCharges(key, state, id, charges)
      end
      call('HSET', held, id, member .. ' ' .. places)
      holders, room, tries[id] = holders + 1, math.min(room, tonumber(places)), nil
      tell(member, id .. ':' .. fine(start - now))
    end
    entry = holders < room and call('ZRANGE', waiting, 0, 0)[1]
  end
  if state.countedUntil then state.holders, state.room = holders, room end
  save(key, state)
end

local function rescue(key)
  local holders, isFreed = call('HGETALL', P .. 'held:' .. key), {}
  for i = 1, #holders, 2 do
    local id = string.match(holders[i + 1], '%S+')
    if isFreed[id] == nil then isFreed[id] = ((readMember(id) or {}).freesAt or math.huge) <= now end
    if isFreed[id] then
      remove(key, holders[i])
      call('HDEL', P .. 'tickets:' .. id, holders[i])
    end
  end
end

local function hasOldHolder(key)
  for _, holder in ipairs(call('HVALS', P .. 'held:' .. key)) do
    local member = readMember(string.match(holder, '%S+'))
    if member and not member.revision then return true end
  end
end

-- The parts of a step that most lack, each as [what, key, ticket, charges, milliseconds]. Gives the tickets that it skips.
local function prepare(rest, touched)
  local skipped = {}
  for _, part in ipairs(rest) do
    local what, key, id = part[1], part[2], part[3]
    local state = stateOf(key)
    touched[#touched + 1] = key
    if what == 'start' or what == 'return' then
      local _, shared = takeReserved(key, state, id)
      if what == 'start' then addCharges(key, state, id, cjson.decode(part[4]), now - part[5]) end
      if what == 'return' and shared then call('LREM', P .. 'starts:' .. key, -1, shared) end
    elseif what == 'change' then
      local waiting = P .. 'waiting:' .. key
      local entry = call('ZRANGEBYSCORE', waiting, id, id)[1]
      if entry then
        call('ZREM', waiting, entry)
        call('ZADD', waiting, id, string.match(entry, '%S+ %S+ %S+ %S+ %S+') .. ' ' .. part[4])
      else
        skipped[#skipped + 1] = id
      end
    elseif what == 'review' and not hasOldHolder(key) then
      startAt(key, 1, part[5], 0)
      skipped[#skipped + 1] = id
    elseif what == 'rescue' then
      rescue(key)
    end
  end
  return table.concat(skipped, ' ')
end

local calls = {}

function calls.join()
  call('HSETNX', META, 'format', ${FORMAT})
  local format = call('HGET', META, 'format')
  if format ~= '${FORMAT}' then return format end
  call('HSETNX', META, 'epoch', whole(micros))
  args.expiresAt, args.revision = now + args.lease, 2
  writeMember(me, args)
  return format .. ' ' .. call('HGET', META, 'epoch')
end

function calls.step()
  myself()
  local touched, freed, asks = args[1], args[2], args[3]
  local made, ids, tries, asked, isTaken = {}, {}, {}, {}, {}
  local skipped = prepare(args[4], touched)
  for i, id in ipairs(freed) do remove(touched[i], id) end
  if #freed > 0 then call('HDEL', P .. 'tickets:' .. me, unpack(freed)) end
  if #asks > 0 then
    -- Counted from the clock, so that tokens rise even if the server has forgotten the last.
    local token = math.max(tonumber(call('HGET', META, 'token') or 0), micros)
    call('HSET', META, 'token', whole(token + #asks))
    for i, ask in ipairs(asks) do
      local key, id = ask[1], whole(token + i)
      ids[i], made[2 * i - 1], made[2 * i] = id, id, key
      if ask[6] == '' and not states[key]
        and call('EXISTS', P .. 'held:' .. key, P .. 'waiting:' .. key, P .. 'state:' .. key) == 0 then
        call('HSET', P .. 'held:' .. key, id, me .. ' ' .. ask[2])
        mine[#mine + 1], isTaken[key] = id .. ':0', true
      else
        call('ZADD', P .. 'waiting:' .. key, id, table.concat({ id, me, ask[2], ask[3], ask[4], ask[6] }, ' '))
        if not ask[5] then asked[key] = id end
        touched[#touched + 1], isTaken[key], tries[id] = key, nil, ask[5] and key or nil
      end
    end
    call('HSET', P .. 'tickets:' .. me, unpack(made))
  end
  for _, key in ipairs(touched) do
    if not isTaken[key] then grant(key, tries, asked[key]) end
    isTaken[key] = true
  end
  for id, key in pairs(tries) do
    remove(key, id)
    call('HDEL', P .. 'tickets:' .. me, id)
  end
  return table.concat(ids, ' ') .. '|' .. table.concat(mine, ' ') .. '|' .. skipped
end

function calls.pause()
  local state = stateOf(args[1])
  state.pausedUntil = math.max(state.pausedUntil or now, now + args[2])
  save(args[1], state)
end

-- Takes away up to about a thousand of a dead member's tickets. Returns whether it has more.
local function purge(id)
  local tickets, cursor, keys = P .. 'tickets:' .. id, '0', {}
  repeat
    local page = call('HSCAN', tickets, cursor, 'COUNT', 500)
    for i = 1, #page[2], 2 do
      remove(page[2][i + 1], page[2][i])
      call('HDEL', tickets, page[2][i])
      keys[#keys + 1] = page[2][i + 1]
    end
    cursor = page[1]
  until cursor == '0' or #keys >= 1000
  for _, key in ipairs(keys) do grant(key, {}) end
  return call('EXISTS', tickets) == 1
end

-- The members are swept at most every 50 ms, however many are waiting.
function calls.beat()
  local member = myself()
  member.expiresAt = now + member.lease
  writeMember(me, member)
  local sweptAt = tonumber(call('HGET', META, 'swept') or 0)
  if sweptAt <= now and sweptAt > now - 50 then return '' end
  local members, dead = call('HGETALL', MEMBERS), {}
  for i = 1, #members, 2 do
    local id, other = members[i], cjson.decode(members[i + 1])
    if not other.freesAt and id ~= me and (other.expiresAt <= now or isGone(id)) then
      other.freesAt = math.min(other.expiresAt, now) + other.grace
      writeMember(id, other)
    end
    if other.freesAt and other.freesAt <= now then dead[#dead + 1] = id end
  end
  local left = {}
  for _, id in ipairs(dead) do
    if purge(id) then left[#left + 1] = id else call('HDEL', MEMBERS, id) end
  end
  local due = call('ZRANGEBYSCORE', DUE, '-inf', exact(now), 'LIMIT', 0, 256)
  for _, key in ipairs(due) do
    call('ZREM', DUE, key)
    stateOf(key)
    grant(key, {})
  end
  local spent = call('ZRANGEBYSCORE', SPANS, '-inf', fine(now), 'LIMIT', 0, 1000)
  local hasMore = #left > 0 or #due == 256 or #spent == 1000
  for _, key in ipairs(spent) do
    call('DEL', P .. 'starts:' .. key)
    call('ZREM', SPANS, key)
  end
  call('HSET', META, 'swept', hasMore and 0 or whole(math.floor(now)))
  table.sort(left)
  return table.concat(mine, ' ') .. (hasMore and '|more|' or '||') .. table.concat(left, ' ')
end

function calls.list()
  local members, rows = call('HGETALL', MEMBERS), {}
  for i = 1, #members, 2 do
    local member, tickets = cjson.decode(members[i + 1]), call('HGETALL', P .. 'tickets:' .. members[i])
    for j = 1, #tickets, 2 do
      local id, key = tickets[j], tickets[j + 1]
      local isHeld = call('HEXISTS', P .. 'held:' .. key, id) == 1
      if string.sub(key, 1, #args) == args and (isHeld or not member.freesAt) then
        rows[#rows + 1] = cjson.encode({ id, key, member.name, isHeld })
      end
    end
  end
  return '[' .. table.concat(rows, ',') .. ']'
end

function calls.readSchedule()
  local present = whole(math.floor(now))
  call('HSETNX', SCHEDULES, args, present)
  return present .. ' ' .. call('HGET', SCHEDULES, args)
end

function calls.claimTick()
  if call('HEXISTS', P .. 'held:' .. args[1], args[2]) == 0 then error({ err = 'ERR the key has passed on' }) end
  call('HSET', SCHEDULES, args[1], args[3])
end

function calls.finishTick()
  local due, token = string.match(call('HGET', SCHEDULES, args[1]) or '', '(%S+) (%S+)')
  if token == args[2] then call('HSET', SCHEDULES, args[1], due) end
end

function calls.leave() call('HDEL', MEMBERS, me) end

return calls[ARGV[1]]() or ''
`;
