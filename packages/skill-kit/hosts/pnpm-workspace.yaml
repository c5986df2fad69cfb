# A workspace of its own keeps these large programs out of the default install.
onlyBuiltDependencies:
  - '@anthropic-ai/claude-code'
  - opencode-ai
confirmModulesPurge: false
