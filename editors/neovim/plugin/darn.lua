vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.sketch", command = "setlocal filetype=darn" })
local client
vim.api.nvim_create_autocmd("FileType", { pattern = "darn", callback = function()
  local config = { name = "darn", cmd = { "darn", "lsp" } }
  if vim.lsp.start then
    vim.lsp.start(config)
  else -- Neovim 0.7
    client = client and vim.lsp.get_client_by_id(client) and client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(0, client)
  end
  vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = true })
  vim.keymap.set("n", "gd", vim.lsp.buf.definition, { buffer = true })
  vim.keymap.set("n", "gra", vim.lsp.buf.code_action, { buffer = true })
  vim.keymap.set("n", "<C-w>d", vim.diagnostic.open_float, { buffer = true })
end })
