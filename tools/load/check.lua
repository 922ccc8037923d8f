-- A script for wrk: /api/check with texts of 50 words, cut from the file that TEXT names.
local words, at = {}, 0
for word in io.open(os.getenv("TEXT")):read("*a"):gmatch("%S+") do
  words[#words + 1] = word:gsub('[\\"%c]', "")
end

function request()
  at = (at + 50) % (#words - 50)
  return wrk.format("POST", "/api/check", { ["Content-Type"] = "application/json" }, '{"text":"' .. table.concat(words, " ", at + 1, at + 50) .. '"}')
end
