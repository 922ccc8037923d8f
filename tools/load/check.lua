-- A script for wrk: /api/check with each line in turn of the file that TEXT names.
local requests, at = {}, 0

function init()
  for line in io.lines(os.getenv("TEXT")) do
    local body = '{"text":"' .. line:gsub('[\\"%c]', "") .. '"}'
    requests[#requests + 1] = wrk.format("POST", "/api/check", { ["Content-Type"] = "application/json" }, body)
  end
end

function request()
  at = at % #requests + 1
  return requests[at]
end
