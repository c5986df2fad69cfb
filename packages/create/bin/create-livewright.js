#!/usr/bin/env node
// Starts create-livewright from the repository: in a checkout, or as what `npx git+...` has installed. It is plain
// JavaScript with no dependencies, because it runs on any Node from 20 and before anything is installed.
import { spawn } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../../..', import.meta.url))
const windows = process.platform === 'win32'
// These belong to the npx that started this, and would redirect the one that installs.
const env = { ...process.env, npm_config_package: undefined, npm_config_call: undefined }
let interrupt = () => {}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interrupt(signal))

/** Runs a step quietly, in a process group of its own so that all of it can be stopped. */
function prepare(program, args, cwd) {
  const options = { cwd, env, detached: !windows, shell: windows && program === 'npm' }
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  interrupt = () => {
    process.exitCode = 130
    if (windows) child.kill()
    else process.kill(-child.pid)
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      interrupt = () => {}
      if (status === 0) resolve()
      else reject(new Error(`"${program} ${args.join(' ')}" failed.\n${output}`))
    })
  })
}

/** npm leaves the lock file out of what it installs from Git, so the same commit is fetched again. */
async function cloneInto(folder) {
  const record = join(root, '../.package-lock.json')
  const installed = existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')).packages : {}
  const [, url, commit] = /^git\+(.+)#(\w+)$/.exec(installed[`node_modules/${basename(root)}`]?.resolved) ?? []
  if (!url) throw new Error('This copy has no pnpm-lock.yaml. Clone the repository, and run "npm run package" in it.')
  // npm records a hosted repository by its SSH address, even if it was given as HTTPS.
  await prepare('git', ['clone', '--no-checkout', '--', url, folder]).catch((error) => {
    if (process.exitCode || !url.startsWith('ssh://git@')) throw error
    return prepare('git', ['clone', '--no-checkout', '--', url.replace('ssh://git@', 'https://'), folder])
  })
  await prepare('git', ['checkout', '--detach', commit], folder)
}

async function createFrom(checkout) {
  if (!existsSync(join(checkout, 'packages/create/node_modules'))) {
    console.log("Installing Livewright's build tools...")
    await prepare('npm', ['run', 'bootstrap'], checkout)
  }
  const ownNode = join(checkout, 'node_modules/.bin/node')
  const node = Number.parseInt(process.versions.node) >= 24 || windows ? process.execPath : ownNode
  const entry = join(checkout, 'packages/create/src/packaging/create-from-checkout.ts')
  const child = spawn(node, [entry, ...process.argv.slice(2)], { env, stdio: 'inherit' })
  interrupt = (signal) => child.kill(signal)
  process.exitCode = await new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve(status ?? 130))
  )
}

const clone = existsSync(join(root, 'pnpm-lock.yaml')) ? undefined : mkdtempSync(join(tmpdir(), 'livewright-source-'))
try {
  if (clone) await cloneInto(clone)
  await createFrom(clone ?? root)
} catch (error) {
  if (!process.exitCode) console.error(error.message)
  process.exitCode ||= 1
} finally {
  if (clone) rmSync(clone, { recursive: true, force: true, maxRetries: 5 })
}
