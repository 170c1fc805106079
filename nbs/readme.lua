-- Quarto runs this after rendering. If that was for nbdev_readme, Quarto's README gives way to
-- the one that `make export` writes and the tests check; tools/docs/quarto.py has left it here.
local folder = os.getenv("QUARTO_PROJECT_OUTPUT_DIR")
if (os.getenv("QUARTO_PROJECT_OUTPUT_FILES") or ""):find("README%.md") then
  local ours, theirs = assert(io.open("_README.md", "rb")), assert(io.open(folder .. "/README.md", "wb"))
  theirs:write(ours:read("a"))
  theirs:close()
  pcall(pandoc.system.remove_directory, folder .. "/index_files", true)
end
