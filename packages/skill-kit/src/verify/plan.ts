import { join } from 'node:path'
import { messageOf, SkillKitError } from '../errors.ts'
import { parseJson } from '../files/json.ts'
import { readExactText } from '../files/text.ts'
import { globMatcher } from '../globs.ts'
import { settingsFile, type Settings } from '../settings.ts'
import { isShellBlock, readDocument, type Block, type Document, type Failure } from './blocks.ts'
import { layBlocks, textOf } from './overlay.ts'
import { covers } from './rounds.ts'
import { borrowedImports, isNamed, packRounds, scenesOf, type Scene } from './scenes.ts'
import type { Source } from './scratch.ts'

type VerifySettings = NonNullable<Settings['verify']>

export interface Plan {
  readonly documents: readonly Document[]
  readonly rounds: readonly Scene[][]
  /** What is wrong before anything runs. */
  readonly failures: readonly Failure[]
}

export function makePlan(
  { root, files }: Source,
  settings: VerifySettings,
  only: readonly string[],
  isolate: boolean
): Plan {
  const isDocument = globMatcher(['.claude/{skills,rules}/**/*.md', ...(settings.documents ?? [])])
  const isExcluded = globMatcher(settings.exclude ?? [])
  const all = files.filter((file) => isDocument(file) && !isExcluded(file)).map((file) => open(root, file))
  const unknown = only.find((name) => !all.some(({ file }) => isNamed(file, name)))
  if (unknown !== undefined) {
    throw new SkillKitError(
      'not-found',
      `"${unknown}" is no skill, no rule and none of the documents in ${settingsFile}.`
    )
  }
  const documents = all.filter(({ file }) => only.length === 0 || only.some((name) => isNamed(file, name)))

  const failures = documents.flatMap((document) => [
    ...document.failures,
    ...document.blocks.flatMap((block) => {
      const message = gapInChecks(block, settings)
      return message ? [{ file: block.file, line: block.line, message }] : []
    })
  ])
  const scenes = documents
    .flatMap((document) => scenesOf(document, all, failures))
    .filter((scene) => {
      const faults = faultsOfLaying(root, scene)
      failures.push(...faults)
      return faults.length === 0
    })
  const rounds = isolate ? scenes.map((scene) => [scene]) : packRounds(root, scenes)
  return { documents, rounds, failures: [...failures, ...rounds.flatMap((round) => borrowedImports(root, round))] }
}

function open(root: string, file: string): Document {
  try {
    return readDocument(file, readExactText(join(root, file)).text)
  } catch (error) {
    return { file, blocks: [], needs: [], failures: [{ file, line: 1, message: messageOf(error) }] }
  }
}

/** The names of the checks that read a block. */
export function checksOf(block: Block, { checks = [] }: VerifySettings): string[] {
  if (isShellBlock(block)) return ['shell']
  if (block.target === undefined || block.unchecked) return []
  if (block.check) return block.passes ? [block.check, block.passes] : [block.check]
  const names = checks.filter((step) => covers(step, block.target!)).map(({ name }) => name)
  return block.target.endsWith('.json') ? ['json', ...names] : names
}

function gapInChecks(block: Block, settings: VerifySettings): string | undefined {
  const steps = [...(settings.prepare ?? []), ...(settings.checks ?? [])]
  if (block.check && !steps.some(({ name }) => name === block.check)) {
    return `${settingsFile} has no check "${block.check}".`
  }
  if (block.passes && !settings.checks?.some((step) => step.name === block.passes && covers(step, block.target!))) {
    return `${settingsFile} has no check "${block.passes}" that reads ${block.target}.`
  }
  if (block.unchecked || checksOf(block, settings).length > 0) return undefined
  return `No check in ${settingsFile} reads ${block.target}. Add one, or mark the block as unchecked too.`
}

function faultsOfLaying(root: string, scene: Scene): Failure[] {
  const { files, failures } = layBlocks(root, scene.blocks)
  if (failures.length > 0) return [...failures]
  return scene.own
    .filter(({ target, fails, unchecked }) => target!.endsWith('.json') && fails === undefined && !unchecked)
    .flatMap((block) => {
      const lines = files.get(block.target!)!
      const { error } = parseJson(textOf(lines), block.language !== 'jsonc')
      if (!error) return []
      const { file, line } = lines[error.line - 1]?.origins[0] ?? block
      return [{ file, line, check: 'json', message: `${block.target} is not valid JSON: ${error.message}.` }]
    })
}
