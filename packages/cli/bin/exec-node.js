// Run after an install, to change pnpm's launcher for the project's Node in two ways:
// - It keeps a shell between the caller and Node, and that shell does not pass SIGTERM on, so a server would outlive its
//   stop. With `exec`, Node takes the shell's place.
// - The packaged Node is a third party's copy, so an installed one that fits goes first.
import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const launcher = 'node_modules/.bin/node'
const MARK = ' # installed Node'
const OLDEST_TESTED = { major: 24, minor: 16 }

function fits(version) {
  const [major, minor] = version.split('.').map(Number)
  const wanted = existsSync('.node-version') && /\d+/.exec(readFileSync('.node-version', 'utf8'))?.[0]
  return major === Number(wanted) && (major > OLDEST_TESTED.major || minor >= OLDEST_TESTED.minor)
}

/** The Node of the user's shell. It is asked for its path, because a version manager puts a stand-in on the PATH. */
function installedNode() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'))
  const program = folders.map((folder) => join(folder, 'node')).find((file) => existsSync(file))
  if (!program) return undefined
  const { stdout } = spawnSync(program, ['-p', 'process.versions.node + " " + process.execPath'], {
    env: { ...process.env, PATH: folders.join(delimiter) }
  })
  const [, version, path] = /^([\d.]+) (.+)$/m.exec(String(stdout)) ?? []
  return version && fits(version) ? path : undefined
}

function preferring(path) {
  const quoted = `'${path.replaceAll("'", "'\\''")}'`
  return `[ -x ${quoted} ] && exec ${quoted} "$@"${MARK}`
}

if (existsSync(launcher) && lstatSync(launcher).isFile()) {
  const before = readFileSync(launcher, 'utf8')
  const [shebang, ...rest] = before
    .replace(/^(".*"\s+"\$@")\nexit \$\?$/m, 'exec $1')
    .split('\n')
    .filter((line) => !line.endsWith(MARK))
  const installed = shebang === '#!/bin/sh' && installedNode()
  const after = [shebang, ...(installed ? [preferring(installed)] : []), ...rest].join('\n')
  if (after !== before) {
    // By renaming, because a shell may be reading the old file at this moment.
    writeFileSync(`${launcher}.${process.pid}`, after, { mode: 0o755 })
    renameSync(`${launcher}.${process.pid}`, launcher)
  }
}
