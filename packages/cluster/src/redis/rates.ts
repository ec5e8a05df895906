import { MANY_HOLDERS, RECHECK_MILLIS, ROUNDING, SLACK_MILLIS } from "../store/contracts.js";

/** A delay is reckoned from at most this many charges. Looking again too early does no harm. */
const LONGEST_SCAN = 200;

/**
 * The part of the script that keeps what a key has besides its tickets: charges, a pause, and what is known of many
 * holders. A list of charges is JSON: an array of [window, limit, per, amount].
 */
export const RATES = `
local states = {}

local function exact(number) return string.format('%.17g', number) end

local function count(state, window, amount, n)
  local charges = (state['charges:' .. window] or 0) + n
  state['used:' .. window] = charges > 0 and (state['used:' .. window] or 0) + amount or nil
  state['charges:' .. window] = charges > 0 and charges or nil
end

local function entryOf(id, charge) return table.concat({ id, charge[1], exact(charge[4]), exact(charge[3]) }, ' ') end

-- With no began, the charges are reserved, and their time only says when to look for their ticket.
local function addCharges(key, state, id, charges, began)
  for _, charge in ipairs(charges) do
    local endsAt = began and began + charge[3] or now + math.min(charge[3], ${RECHECK_MILLIS})
    call('ZADD', P .. 'charges:' .. key, exact(endsAt), entryOf(id, charge))
    count(state, charge[1], charge[4], 1)
  end
end

-- Gives what was reserved for a ticket, and the entry of the shared count that stands for it.
local function takeReserved(key, state, id)
  local text = call('HGET', P .. 'reserved:' .. key, id)
  if not text then return {} end
  call('HDEL', P .. 'reserved:' .. key, id)
  local start, json = string.match(text, '(%S+) (.*)')
  local charges = cjson.decode(json)
  for _, charge in ipairs(charges) do
    count(state, charge[1], -charge[4], -call('ZREM', P .. 'charges:' .. key, entryOf(id, charge)))
  end
  return charges, start
end

-- A reserved charge whose ticket is gone had a member that died. Its task may have begun at any time until now.
local function expire(key, state)
  local charges = P .. 'charges:' .. key
  for _, entry in ipairs(call('ZRANGEBYSCORE', charges, '-inf', exact(now))) do
    local id, window, amount, per = string.match(entry, '(%S+) (%S+) (%S+) (%S+)')
    if call('HEXISTS', P .. 'reserved:' .. key, id) == 0 then
      if tonumber(call('ZSCORE', charges, entry)) <= now then
        call('ZREM', charges, entry)
        count(state, window, -amount, -1)
      end
    elseif call('HEXISTS', P .. 'held:' .. key, id) == 1 then
      call('ZADD', charges, exact(now + math.min(tonumber(per), ${RECHECK_MILLIS})), entry)
    else
      addCharges(key, state, id, takeReserved(key, state, id), now)
    end
  end
end

local function stateOf(key)
  if states[key] then return states[key] end
  local fields, state = call('HGETALL', P .. 'state:' .. key), {}
  for i = 1, #fields, 2 do state[fields[i]] = tonumber(fields[i + 1]) end
  states[key] = state
  if #fields > 0 then expire(key, state) end
  return state
end

local function save(key, state)
  if next(state) == nil then return end
  if (state.pausedUntil or now) <= now then state.pausedUntil = nil end
  if (state.countedUntil or now) <= now then state.countedUntil, state.holders, state.room = nil end
  local last = call('ZRANGE', P .. 'charges:' .. key, -1, -1, 'WITHSCORES')[2]
  local dueAt = math.min(tonumber(last or math.huge), state.pausedUntil or math.huge, state.countedUntil or math.huge,
    (state.wakesAt or math.huge) + ${SLACK_MILLIS})
  if call('EXISTS', P .. 'reserved:' .. key) == 1 then dueAt = math.min(dueAt, now + ${RECHECK_MILLIS}) end
  call('DEL', P .. 'state:' .. key)
  if dueAt == math.huge then return call('ZREM', DUE, key) end
  state.dueAt = dueAt
  local fields = {}
  for name, value in pairs(state) do fields[#fields + 1], fields[#fields + 2] = name, exact(value) end
  call('HSET', P .. 'state:' .. key, unpack(fields))
  call('ZADD', DUE, exact(dueAt), key)
end

-- For a clock that has been set back. Gives the time at which to look again.
local function rewind(key, span)
  local charges = P .. 'charges:' .. key
  for _, entry in ipairs(call('ZRANGEBYSCORE', charges, exact(now + span), '+inf')) do
    local endsAt = now + string.match(entry, '%S+$')
    if tonumber(call('ZSCORE', charges, entry)) > endsAt then call('ZADD', charges, exact(endsAt), entry) end
  end
  return now + math.min(span, ${RECHECK_MILLIS})
end

-- The charges do not all fit before the time that it gives.
local function roomAt(key, state, charges)
  local latest = now
  for _, charge in ipairs(charges) do
    local excess, from = (state['used:' .. charge[1]] or 0) + charge[4] - charge[2] * ${ROUNDING}, 0
    while excess > 0 and from < ${LONGEST_SCAN} do
      local entries = call('ZRANGE', P .. 'charges:' .. key, from, 2 * from, 'WITHSCORES')
      for i = 1, #entries, 2 do
        if excess <= 0 then break end
        local window, amount, per = string.match(entries[i], ' (%S+) (%S+) (%S+)')
        if tonumber(entries[i + 1]) > now + per then return rewind(key, tonumber(per)) end
        latest = math.max(latest, tonumber(entries[i + 1]))
        if window == charge[1] then excess = excess - amount end
      end
      from = 2 * from + 1
    end
  end
  return latest
end

-- When a start may come by the count that is shared with the first release. That release books starts ahead, and never
-- takes one back. If the key has no holder, nobody is going to use those bookings.
local function startAt(key, limit, per, holders)
  local starts, horizon = P .. 'starts:' .. key, now + per + 1
  while holders == 0 and tonumber(call('LINDEX', starts, -1) or 0) > horizon do
    call('RPOP', starts)
    call('ZADD', SPANS, fine(horizon), key)
  end
  return tonumber(call('LINDEX', starts, '-' .. limit) or 0)
end

local function countStart(key, endsAt)
  local starts = P .. 'starts:' .. key
  call('RPUSH', starts, fine(endsAt))
  while tonumber(call('LINDEX', starts, 0) or endsAt + 1) <= now do call('LPOP', starts) end
  if endsAt > tonumber(call('ZSCORE', SPANS, key) or 0) then call('ZADD', SPANS, fine(endsAt), key) end
  return fine(endsAt)
end

-- The fewest places that any holder has. The first release adds holders without a word, which their number shows.
local function roomOf(key, state, holders)
  if holders >= ${MANY_HOLDERS} and (state.countedUntil or now) > now and holders <= state.holders then return state.room end
  local room = 2 ^ 31
  state.countedUntil = holders >= ${MANY_HOLDERS} and now + 1000 + holders or nil
  for _, holder in ipairs(holders > 0 and call('HVALS', P .. 'held:' .. key) or {}) do
    room = math.min(room, tonumber(string.match(holder, '%d+$')))
  end
  return room
end
`;
