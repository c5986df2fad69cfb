#!/usr/bin/env node
import { enableCompileCache } from 'node:module'

// In the workspace, stripping the sources' types would otherwise take half of each run.
enableCompileCache()
await import('../src/main.ts')
