import { FORMAT } from "../store/contracts.js";

/**
 * Runs before a process joins. It checks the server and the user's permissions, and works out whether the server may
 * have forgotten holders that are still at work. What it decides is kept for later joiners in the field `server` of
 * `ec:meta`, as JSON:
 *
 * - `run` and `primary`: the server's run id and the Sentinels' epoch, as last seen.
 * - `term`: changes with each restart, failover and emptying.
 * - `opensAt`: nothing starts before then.
 * - `awaited`: members that may not know of the change. Nothing starts until each does, or until `awaitedUntil`.
 *
 * KEYS[1] is the prefix of all keys, and ARGV[2] a `SurveyRequest`. The reply is a `SurveyReply`.
 */
export const SURVEY = `
local P, args = KEYS[1], cjson.decode(ARGV[2])
local META, WAKE = P .. 'meta', 'ec:wake:'
local call = redis.call

-- Some versions check the number of arguments here, so it tries several.
local function mayRun(command)
  local words = { META, META, META, META, META }
  if command == 'PUBLISH' then words = { WAKE .. args.tag, '' } end
  if command == 'PUBSUB' then words = { 'NUMSUB' } end
  for count = #words, 0, -1 do
    local isValid, isAllowed = pcall(redis.acl_check_cmd, command, unpack(words, 1, count))
    if isValid then return isAllowed end
  end
  return true
end

local missing = {}
for _, command in ipairs(args.commands) do
  if not mayRun(command) then missing[#missing + 1] = command end
end
if #missing > 0 then return cjson.encode({ missing = missing }) end

local info = redis.pcall('INFO')
local function field(name) return type(info) == 'string' and string.match(info, '\\n' .. name .. ':(%S+)') or nil end
local run, policy = field('run_id'), field('maxmemory_policy')
if field('cluster_enabled') == '1' then return cjson.encode({ isCluster = true }) end
if field('role') == 'slave' then return cjson.encode({ isReplica = true }) end
if string.find(policy or '', '^allkeys') then return cjson.encode({ policy = policy }) end
if type(info) ~= 'string' and args.isUncached == nil then return cjson.encode({ lacksInfo = true }) end
if (call('HGET', META, 'format') or '${FORMAT}') ~= '${FORMAT}' then return '{}' end

local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
-- The uptime is in whole seconds, so this is the latest that the server can have started.
local startedAt = math.min(now, (time[1] - (field('uptime_in_seconds') or 0) + 1) * 1000)
local stored = call('HGET', META, 'server')
local state = stored and cjson.decode(stored) or {}
-- A clock that has gone back must not keep the store closed.
if (state.at or 0) > now then state.opensAt, state.awaitedUntil = nil, nil end
if (state.awaitedUntil or 0) <= now then state.awaited, state.awaitedUntil, state.grace = {}, 0, 0 end

local function closeUntil(moment) state.opensAt = math.max(state.opensAt or 0, moment) end
local function isListening(id) return call('PUBSUB', 'NUMSUB', WAKE .. id)[2] > 0 end

-- The channels of this store's members, which outlast an emptying and not a restart.
local function channels()
  local found = redis.pcall('PUBSUB', 'CHANNELS', WAKE .. args.tag .. '*')
  return found.err and {} or found
end

-- The members whose connections are to another server, or were.
local function absentMembers()
  local absent = { ids = {}, lease = args.lease, grace = args.grace, renewedAt = 0 }
  local members = call('HGETALL', P .. 'members')
  for i = 1, #members, 2 do
    local member = cjson.decode(members[i + 1])
    if not member.freesAt and not isListening(members[i]) then
      absent.ids[#absent.ids + 1] = members[i]
      absent.lease, absent.grace = math.max(absent.lease, member.lease), math.max(absent.grace, member.grace)
      absent.renewedAt = math.max(absent.renewedAt, member.expiresAt - member.lease)
    end
  end
  return absent
end

local function await(id, event, leasesEndAt, grace)
  state.awaited[id], state.grace = event, math.max(state.grace, grace)
  state.awaitedUntil = math.max(state.awaitedUntil, leasesEndAt + grace)
end

local isNewPrimary = args.primary and args.primary.epoch ~= (state.primary or 0)
local isNewRun = stored and (run and state.run and run ~= state.run or not run and args.isUncached and #channels() == 0)

if not stored then
  -- Either it is new, or it has restarted without its data, or it has been emptied under its members.
  if run or args.isUncached then closeUntil(startedAt + args.freshGrace) end
  for _, channel in ipairs(channels()) do
    call('PUBLISH', channel, args.notice)
    await(string.sub(channel, #WAKE + 1), 'hangs up', now + args.lease, args.grace)
  end
end
if isNewPrimary or isNewRun then
  local absent = absentMembers()
  -- A server that was up while the members renewed elsewhere is a promoted replica.
  if isNewPrimary or startedAt < absent.renewedAt then
    local renewalsEndAt = isNewPrimary and now + args.primary.renewalsEndIn or now
    -- If it knows of nobody, it cannot tell that all have come back.
    for _, id in ipairs(#absent.ids > 0 and absent.ids or { 'anyone' }) do
      await(id, 'rejoins', renewalsEndAt + absent.lease, absent.grace)
    end
  else
    closeUntil(startedAt + absent.grace)
  end
end
if not stored or isNewPrimary or isNewRun then state.term, state.run = time[1] .. '.' .. time[2], nil end

-- Redis 6 may keep its scripts across a restart, so without INFO any reconnection could follow one.
local mayHaveMissed = not run and not redis.acl_check_cmd
if args.term and (args.term ~= state.term or mayHaveMissed) then closeUntil(now + args.grace) end

local isMine = {}
for _, id in ipairs(args.earlierIds) do isMine[id] = true end
for id, event in pairs(state.awaited) do
  if isMine[id] or (event == 'hangs up' and not isListening(id)) then
    state.awaited[id] = nil
    closeUntil(math.min(now + state.grace, state.awaitedUntil))
  end
end
if not next(state.awaited) then state.awaitedUntil = 0 end

state.at, state.run, state.primary = now, run or state.run, args.primary and args.primary.epoch or state.primary
call('HSET', META, 'server', cjson.encode(state))
local opensAt = math.max(now, state.opensAt or 0, state.awaitedUntil)
return cjson.encode({ term = state.term, opensIn = opensAt - now, isAwaiting = state.awaitedUntil > now })
`;

export interface SurveyRequest {
  /** Those that the user must be allowed. */
  readonly commands: readonly string[];
  /** Starts the id of each member of this store. */
  readonly tag: string;
  /** Tells a member that the store has been emptied. */
  readonly notice: string;
  readonly lease: number;
  readonly grace: number;
  /** How long after its start a server without data stays closed. */
  readonly freshGrace: number;
  /** The caller's earlier memberships, and the term of the last. */
  readonly earlierIds: readonly string[];
  readonly term: string | undefined;
  readonly primary: { readonly epoch: number; readonly renewalsEndIn: number } | undefined;
  /** For a user without INFO: whether the server had forgotten this script, as it does in a restart. */
  readonly isUncached?: boolean;
}

export interface SurveyReply {
  readonly missing?: readonly string[];
  readonly isCluster?: true;
  readonly isReplica?: true;
  /** Only one that evicts. */
  readonly policy?: string;
  /** Ask again, with `isUncached`. */
  readonly lacksInfo?: true;
  readonly term?: string;
  readonly opensIn?: number;
  /** Whether it may yet open sooner. */
  readonly isAwaiting?: boolean;
}
