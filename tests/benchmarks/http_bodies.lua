-- For wrk. Arguments: a body with %d for its id and %f for up to three of its numbers, and the first id.
-- No two bodies are alike in geometry or in load, so that no cache of answers could help.
local template, count

function init(args)
  template, count = args[1], tonumber(args[2])
  math.randomseed(count)
end

function request()
  count = count + 1
  local body = string.format(template, count, 0.3 + math.random() / 10, 5 + math.random() * 10, 20 + math.random() * 20)
  return wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body)
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"rate": %f, "errors": %d, "p99_ms": %f}', summary.requests / summary.duration * 1e6,
    errors.status + errors.connect + errors.read + errors.write + errors.timeout, latency:percentile(99) / 1000))
end
