-- Uses darn in Neovim as a person would, by the keys that the manual's lines bind. TestNeovim runs it in an empty folder.

local messages = {}
local show = vim.lsp.handlers["window/showMessage"]
vim.lsp.handlers["window/showMessage"] = function(err, params, ...)
  table.insert(messages, params.message)
  return show(err, params, ...)
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), "\n")
end

local function await(what, holds)
  if not vim.wait(60000, function() return holds() and true or false end, 10) then
    error(what .. " did not come\n" .. text() .. "\n" .. vim.inspect(vim.diagnostic.get(0)) .. vim.inspect(messages))
  end
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mx", false)
end

local function go_to(words)
  press("gg0")
  assert(vim.fn.search("\\V" .. words, "c") > 0, "there is no " .. words)
end

-- Waits for a diagnostic that says some words, and compares what it covers.
local function await_mark(words, covered)
  await(words, function()
    for _, d in ipairs(vim.diagnostic.get(0)) do
      if d.message:find(words, 1, true) then
        return vim.fn.getline(d.lnum + 1):sub(d.col + 1, d.end_col) == covered
      end
    end
  end)
end

local function await_popup(words)
  await(words, function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if vim.api.nvim_win_get_config(window).relative ~= "" and text(vim.api.nvim_win_get_buf(window)):find(words, 1, true) then
        vim.api.nvim_win_close(window, true)
        return true
      end
    end
  end)
end

local function await_message(words)
  await(words, function() return (messages[#messages] or ""):find(words, 1, true) end)
end

local function choose(title)
  vim.ui.select = function(items, options, chosen)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then
        return chosen(item)
      end
    end
  end
  press("gra")
end

-- Opens a copy of an example, with each line changed by a function.
local function open(name, change)
  vim.fn.writefile(vim.tbl_map(change or tostring, vim.fn.readfile(vim.env.SKETCHES .. "/" .. name)), name)
  vim.cmd("edit " .. name)
end

local function syntax_at(words)
  go_to(words)
  return vim.fn.synIDattr(vim.fn.synID(vim.fn.line("."), vim.fn.col("."), 1), "name")
end

local function steps()
  local noise = "/* é語😀 */"
  open("edas.sketch", function(line) return (line:gsub("= if", "= " .. noise .. " if"):gsub("bool ses", noise .. " bool ses")) .. "\r" end)
  assert(vim.bo.fileformat == "dos")
  await_mark("violated", "pending_hides_session")
  await_mark("runs through this line", 'string session = ' .. noise .. ' if (?(ses)) then "Yes" else "No";')
  if vim.env.SETUP == "plugin" then
    for words, group in pairs({ ["?(ses)"] = "darnHole", ["forall"] = "darnLogic", ["G("] = "darnLogic", ["bool ntf"] = "darnType", ["😀"] = "darnComment" }) do
      assert(syntax_at(words) == group, words .. " is " .. syntax_at(words))
    end
  end
  go_to("pending_hides_session")
  press("<C-w>d")
  await_popup('prints "Pending Yes"')

  go_to("?(ses)")
  press("K")
  await_popup("A hole of type")
  go_to("ses))")
  press("gd")
  await("the definition", function() return vim.fn.getline("."):sub(vim.fn.col(".")) == "ses = GetSession();" end)

  go_to("ses))")
  press("ié<Esc>")
  await_mark("éses", "éses")
  assert(#vim.diagnostic.get(0) == 1, "the verdict outlived its text")
  press("x")
  await_mark("violated", "pending_hides_session")

  local filled = text():gsub("%?%(ses%)", "ntf && ses")
  choose("Fill")
  await("the filling", function() return text() == filled and #vim.diagnostic.get(0) == 0 end)
  await_message("filled: the spec is met")
  vim.cmd("write")
  await_mark("holds", "pending_hides_session")

  for _, name in ipairs({ "receipt.sketch", "sbox.sketch" }) do
    open(name)
    local fixed = vim.fn.system({ "darn", "fix", "--quiet", name })
    await("the violation", function() return #vim.diagnostic.get(0) > 1 end)
    choose("Fix")
    await("the patch", function() return text() .. "\n" == fixed end)
    vim.cmd("write")
  end

  open("no_repair.sketch")
  await_mark("Whatever the holes do", "hidden")
  choose("Fill")
  await_message("no repair")
  assert(not vim.bo.modified)

  local clients = (vim.lsp.get_clients or vim.lsp.get_active_clients)()
  assert(#clients == 1, "each file has its own server")
end

local passed, why = xpcall(steps, debug.traceback)
io.stdout:write("\n", passed and "all steps passed" or why, "\n")
vim.cmd(passed and "qall!" or "cquit")
