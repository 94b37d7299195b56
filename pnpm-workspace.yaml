packages:
  - packages/*
  - test
  - examples
  - bench

# The packages name each other by version, not `workspace:`, so that `npm pack` works on each.
linkWorkspacePackages: true

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
