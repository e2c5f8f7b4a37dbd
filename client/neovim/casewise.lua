-- casewise for Neovim 0.10 and later. Copy this file to ~/.config/nvim/plugin/.

-- The whole repository or build if there is one, so that a fix reaches every module.
local function root_of(buffer)
  return vim.fs.root(buffer, { 'settings.gradle', 'settings.gradle.kts', 'mvnw', '.git' })
    or vim.fs.root(buffer, { 'casewise.json', 'pom.xml', 'build.gradle', 'build.gradle.kts' })
end

-- The lens on a sealed type or enum lists its switches in the quickfix window.
local function show_switches(command, context)
  local encoding = vim.lsp.get_client_by_id(context.client_id).offset_encoding
  vim.fn.setqflist({}, ' ', { title = command.title, items = vim.lsp.util.locations_to_items(command.arguments[3], encoding) })
  vim.cmd('botright copen')
end

local function keep_lenses_current(_, buffer)
  local function refresh()
    vim.lsp.codelens.refresh({ bufnr = buffer })
  end
  local group = vim.api.nvim_create_augroup('casewise.lenses.' .. buffer, {})
  vim.api.nvim_create_autocmd({ 'BufEnter', 'InsertLeave', 'TextChanged' }, { group = group, buffer = buffer, callback = refresh })
  refresh()
end

local config = {
  cmd = { 'casewise', '--stdio' },
  commands = { ['casewise.showSwitches'] = show_switches },
  on_attach = keep_lenses_current,
}

if vim.fn.has('nvim-0.11') == 1 then
  vim.lsp.config('casewise', vim.tbl_extend('error', config, {
    filetypes = { 'java' },
    root_dir = function(buffer, start_in)
      start_in(root_of(buffer))
    end,
  }))
  vim.lsp.enable('casewise')
else
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('casewise', {}),
    pattern = 'java',
    callback = function(event)
      -- jdtls shows library classes in buffers that are not files.
      if vim.bo[event.buf].buftype == '' then
        vim.lsp.start(vim.tbl_extend('error', config, { name = 'casewise', root_dir = root_of(event.buf) }), { bufnr = event.buf })
      end
    end,
  })
end
