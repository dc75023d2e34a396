-- Does what a user would: waits for each diagnostic, picks its fix from the menu, and saves.
local function diagnostic(check)
  for _, found in ipairs(vim.diagnostic.get(0)) do
    if found.code == check or vim.tbl_get(found, "user_data", "lsp", "code") == check then
      return found
    end
  end
end

local function fix(check, title)
  assert(vim.wait(120000, function() return diagnostic(check) ~= nil end, 50), "no " .. check)
  local found = diagnostic(check)
  io.stdout:write(check, ": ", found.message, "\n")
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then
        return choose(item)
      end
    end
  end
  vim.lsp.buf.code_action()
  assert(vim.wait(120000, function() return diagnostic(check) == nil end, 50), check .. " stays")
end

local ok, failure = pcall(function()
  vim.cmd("edit src/hashes/Sha256.java")
  fix("ServiceIdPattern", "SHA-256")
  fix("ModulePathMismatch", "module-info.java")
  vim.cmd("edit src/hashes/HashAlgorithm.java")
  fix("ModuleMissingUses", "Add uses")
  vim.cmd("wall")
end)
if not ok then
  io.stdout:write(tostring(failure), "\n")
  vim.cmd("cquit")
end
vim.cmd("qall")
