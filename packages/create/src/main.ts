#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { runCreate } from './program.ts'
import type { Release } from './release.ts'

await runCreate(() => JSON.parse(readFileSync(new URL('../release.json', import.meta.url), 'utf8')) as Release)
