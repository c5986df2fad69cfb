import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { installedPostgres } from './postgres/installed.ts'

test('the tests take the first installed PostgreSQL that is whole and new enough', () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'livewright-installed-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  function install(name: string, version: string, programs = ['postgres', 'initdb']) {
    mkdirSync(join(root, name))
    for (const program of programs) {
      writeFileSync(join(root, name, program), `#!/bin/sh\necho "${program} (PostgreSQL) ${version}"`, { mode: 0o755 })
    }
    return join(root, name)
  }
  const unusable = [join(root, 'missing'), install('old', '14.9'), install('part', '18.1', ['postgres'])]
  const good = install('good', '15.2 (Debian)')
  const links = install('links', '', [])
  symlinkSync(join(good, 'postgres'), join(links, 'postgres'))

  expect(installedPostgres(unusable)).toBeUndefined()
  expect(installedPostgres([...unusable, links, install('later', '18.1')])).toBe(good)
})
