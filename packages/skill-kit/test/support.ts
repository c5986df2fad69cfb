import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { onTestFinished } from 'vitest'
import { lint } from '../src/index.ts'

export const bin = join(import.meta.dirname, '../bin/skill-kit.js')

export function write(root, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(
      join(root, file),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2)
    )
  }
}

/** A folder with these files, removed when the test ends. An object is written as JSON. */
export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'kit é ')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  write(root, files)
  return root
}

export const read = (root, file) => readFileSync(join(root, file), 'utf8')

export function snapshot(root) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((entry) => relative(root, join(entry.parentPath, entry.name))).sort()
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(root, path), 'latin1')]))
}

export const markdown = (keys, body = '# Title\n') => `---\n${keys}\n---\n\n${body}`
export const skill = (name, description = 'Does a job. Use when asked.', body) =>
  markdown(`name: ${name}\ndescription: ${description}`, body)
export const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`

/** The errors and warnings, as "code:line". */
export function alarms(root, options) {
  return lint(root, options)
    .filter(({ severity }) => severity !== 'info')
    .map(({ code, line }) => `${code}:${line}`)
}

export function cli(root, words, options) {
  const env = { ...process.env, HOME: root, CLAUDE_PROJECT_DIR: root }
  return spawnSync(process.execPath, [bin, ...words], { cwd: root, env, encoding: 'utf8', ...options })
}
