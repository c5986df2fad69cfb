import { resolve } from 'node:path'
import type { Command } from 'commander'
import { isInside, kindOf } from '../files/paths.ts'
import { plural } from '../values.ts'
import { dirOption, formatOption, printJson } from './options.ts'

interface LintFlags {
  format: string
  fix?: boolean
  strict?: boolean
  quiet?: boolean
  claudeCodeVersion?: string
}

interface VerifyFlags {
  dir: string
  format: string
  plan?: boolean
  isolate?: boolean
  keep?: boolean
}

export function addCheckCommands(program: Command): void {
  program
    .command('lint')
    .description('find what the hosts would drop or misread')
    .argument('[path]', 'a folder, or one file', '.')
    .addOption(formatOption('sarif'))
    .option('--fix', 'make the safe repairs')
    .option('--strict', 'fail on a warning too')
    .option('--quiet', 'leave out the notes')
    .option('--claude-code-version <version>', 'the oldest Claude Code that must load the files')
    .action(runLint)

  program
    .command('verify')
    .description("run the project's checks on the code blocks of its instructions")
    .argument('[names...]', 'skills, rules or documents; all by default')
    .addOption(dirOption())
    .addOption(formatOption())
    .option('--plan', 'read the marks and show the rounds, and run nothing')
    .option('--isolate', 'give each document its own scratch copy')
    .option('--keep', 'keep the scratch copies')
    .action(runVerify)

  program.command('hook').description('lint the file that Claude Code just wrote; reads a PostToolUse event')
}

async function runLint(path: string, flags: LintFlags): Promise<void> {
  const [{ lint }, { fix }, { formatSarif, formatText }] = await Promise.all([
    import('../lint/lint.ts'),
    import('../lint/fix.ts'),
    import('../lint/format.ts')
  ])
  const isFile = kindOf(path) === 'file'
  const folder = !isFile ? path : isInside('.', path) ? '.' : resolve(path, '../..')
  const options = { claudeCodeVersion: flags.claudeCodeVersion, files: isFile ? [resolve(path)] : undefined }
  const { fixed, remaining } = flags.fix ? fix(folder, options) : { fixed: [], remaining: lint(folder, options) }
  for (const { file, line, code } of fixed) console.error(`Fixed ${code} in ${file}:${line}`)
  if (fixed.length > 0) console.error(`${plural(fixed.length, 'repair')} made.`)

  const findings = remaining.filter(({ severity }) => !flags.quiet || severity !== 'info')
  if (flags.format === 'json') printJson(findings)
  else console.log((flags.format === 'sarif' ? formatSarif : formatText)(findings))
  if (findings.some(({ severity }) => severity === 'error' || (flags.strict && severity === 'warning')))
    process.exitCode = 1
}

async function runVerify(only: string[], flags: VerifyFlags): Promise<void> {
  const [{ verify }, { formatReport }] = await Promise.all([
    import('../verify/verify.ts'),
    import('../verify/format.ts')
  ])
  const interrupt = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort())
  try {
    const { isolate, keep, plan: planOnly } = flags
    const report = await verify(flags.dir, {
      only,
      isolate,
      keep,
      planOnly,
      signal: interrupt.signal,
      onProgress: console.error
    })
    if (flags.format === 'json') printJson(report)
    else console.log(formatReport(report, planOnly))
    if (report.failures.length > 0) process.exitCode = 1
  } catch (error) {
    if (!interrupt.signal.aborted) throw error
    process.exitCode = 130
  }
}
