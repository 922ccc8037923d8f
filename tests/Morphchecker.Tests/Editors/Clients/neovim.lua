-- Opens the file, types an error, applies the first fix of every finding, and saves.
local function wait_for(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), "expected " .. count .. " findings")
  return vim.diagnostic.get(0)
end

local function fix(finding)
  local line = vim.api.nvim_buf_get_lines(0, finding.lnum, finding.lnum + 1, true)[1]
  print(line:sub(finding.col + 1, finding.end_col) .. "\n")
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
  vim.lsp.buf.code_action()
end

local function run()
  local client = vim.lsp.start_client({ name = "morphcheck", cmd = { "morphcheck", "lsp" } })
  vim.lsp.buf_attach_client(0, client)
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  wait_for(1)
  vim.api.nvim_buf_set_text(0, 1, 0, 1, 0, { "😀 Вот малако. " })
  for left = 2, 1, -1 do
    fix(wait_for(left)[1])
  end
  wait_for(0)
  vim.cmd("silent write")
end

local done, failure = pcall(run)
if not done then
  print(failure)
end
vim.cmd(done and "quitall" or "cquit")
