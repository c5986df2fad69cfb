import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test('rows and parameters get their types from properties, and misuse does not compile', () => {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const project = join(import.meta.dirname, 'fixtures/types')
  const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', project], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
