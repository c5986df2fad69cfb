import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { requireFolder } from '../files/paths.ts'
import { readSettings } from '../settings.ts'
import { compareText } from '../values.ts'
import { isShellBlock, type Failure } from './blocks.ts'
import { executor, limiter } from './execute.ts'
import { checksOf, makePlan } from './plan.ts'
import { checkExamples, checkMistakes, type Workshop } from './rounds.ts'
import { makeCopy, readSource } from './scratch.ts'
import { checkShellBlocks } from './shell.ts'

export interface VerifyOptions {
  /** Names of skills or rules, or paths of documents. Defaults to all. */
  readonly only?: readonly string[]
  /** Gives each document a scratch copy of its own. */
  readonly isolate?: boolean
  /** Reads the marks and plans the rounds, and runs nothing. */
  readonly planOnly?: boolean
  readonly keep?: boolean
  readonly signal?: AbortSignal
  readonly onProgress?: (text: string) => void
}

export interface BlockReport {
  readonly file: string
  readonly line: number
  readonly language: string
  readonly kind: 'example' | 'mistake' | 'shell' | 'unchecked'
  /** The names of the checks that read it. */
  readonly checks: readonly string[]
}

export interface VerifyReport {
  readonly failures: readonly Failure[]
  readonly blocks: readonly BlockReport[]
  /** For each planned scratch copy, the places whose blocks it judges. */
  readonly rounds: readonly (readonly string[])[]
  /** Shell commands that exist, but whose flags could not be looked up. */
  readonly flagsUnchecked: number
}

/** Lays the code blocks of a project's instructions over scratch copies of it, and runs its checks there. */
export async function verify(project: string, options: VerifyOptions = {}): Promise<VerifyReport> {
  const root = realpathSync(requireFolder(project))
  const settings = readSettings(root).verify ?? {}
  const source = readSource(root, settings.copy ?? [])
  const plan = makePlan(source, settings, options.only ?? [], options.isolate ?? false)
  const blocks = plan.documents.flatMap((document) => document.blocks)
  const failures = [...plan.failures]
  let flagsUnchecked = 0

  if (!options.planOnly) {
    const jobs = Math.min(availableParallelism(), 4)
    const limitCopies = limiter(jobs)
    const parent = realpathSync(mkdtempSync(join(tmpdir(), 'skill-kit-')))
    const discard = (folder: string): void =>
      options.keep ? undefined : rmSync(folder, { recursive: true, force: true })
    const shop: Workshop = {
      root,
      prepare: settings.prepare ?? [],
      checks: settings.checks ?? [],
      execute: executor(jobs, options.signal),
      onProgress: options.onProgress,
      inCopy: (work) =>
        limitCopies(async () => {
          options.signal?.throwIfAborted()
          const folder = makeCopy(source, parent)
          return work(folder).finally(() => discard(folder))
        })
    }
    const tasks = plan.rounds.map(async (round) => {
      failures.push(...(await (round[0]!.mistake ? checkMistakes : checkExamples)(shop, round)))
    })
    const checkShell = async (folder: string): Promise<void> => {
      const report = await checkShellBlocks(blocks.filter(isShellBlock), blocks, folder, settings, shop.execute)
      failures.push(...report.failures)
      flagsUnchecked = report.flagsUnchecked
    }
    if (blocks.some(isShellBlock)) tasks.push(shop.inCopy(checkShell))
    // Every task must have ended before its folder goes.
    await Promise.allSettled(tasks)
    discard(parent)
    if (options.keep) options.onProgress?.(`The copies are in ${parent}.`)
    await Promise.all(tasks)
  }

  const distinct = new Map(failures.map((failure) => [`${failure.file}:${failure.line}:${failure.message}`, failure]))
  return {
    failures: [...distinct.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line),
    blocks: blocks.map((block) => ({
      file: block.file,
      line: block.line,
      language: block.language,
      kind: block.unchecked ? 'unchecked' : block.fails ? 'mistake' : block.target ? 'example' : 'shell',
      checks: checksOf(block, settings)
    })),
    rounds: plan.rounds.map((round) => round.map(({ own }) => `${own[0]!.file}:${own[0]!.line}`)),
    flagsUnchecked
  }
}
