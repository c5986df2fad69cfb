import { spawnSync } from 'node:child_process'
import { chmodSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, ROOT } from './support.ts'

function installedProject() {
  const project = createProject()
  function writeProgram(file: string, body: string) {
    project.write(file, `#!/bin/sh\n${body}\n`)
    chmodSync(join(project.folder, file), 0o755)
  }
  rmSync(join(project.folder, 'node_modules'))
  project.write('.node-version', '24.23.0\n')
  writeProgram('node_modules/.bin/node', `"${process.execPath}"   "$@"\nexit $?`)

  const own = join(project.folder, "user's $Node")
  const PATH = `${join(project.folder, 'node_modules/.bin')}:${own}`
  return {
    installOwnNode: (version: string) =>
      writeProgram("user's $Node/node", `if [ "$1" = -p ]; then echo "${version} $0"; else echo own; fi`),
    removeOwnNode: () => rmSync(own, { recursive: true }),
    bootstrap: () => project.node([join(ROOT, 'packages/cli/bin/exec-node.js')], { PATH }).ended,
    node: (code: string) => spawnSync(join(project.folder, 'node_modules/.bin/node'), ['-e', code])
  }
}

const whichNode = (project: ReturnType<typeof installedProject>) =>
  String(project.node('console.log("packaged")').stdout).trim()

test("after an install, the process that the project's node starts is Node itself, so signals reach it", async () => {
  const project = installedProject()
  function isNodeItself() {
    const { pid, stdout } = project.node('console.log(process.pid + "")')
    return Number(stdout) === pid
  }
  expect(isNodeItself()).toBe(false)
  await project.bootstrap()
  expect(isNodeItself()).toBe(true)
})

test('each install takes the installed Node if it fits, and else the packaged one', async () => {
  const project = installedProject()
  const expected = {
    '24.16.0': 'own',
    '20.20.2': 'packaged',
    '24.30.1': 'own',
    '24.2.0': 'packaged',
    '26.20.0': 'packaged'
  }
  for (const [version, which] of Object.entries(expected)) {
    project.installOwnNode(version)
    await project.bootstrap()
    expect(whichNode(project), version).toBe(which)
  }
})

test('the packaged Node steps in when the installed one is removed', async () => {
  const project = installedProject()
  project.installOwnNode('24.23.0')
  await project.bootstrap()
  expect(whichNode(project)).toBe('own')
  project.removeOwnNode()
  expect(whichNode(project)).toBe('packaged')
})
