# A workspace of its own keeps the peer out of the default install.
# better-sqlite3 comes with its binaries, and its install script would only ask for a compiler.
ignoredBuiltDependencies:
  - better-sqlite3
confirmModulesPurge: false
