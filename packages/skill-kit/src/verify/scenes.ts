import { join, posix } from 'node:path'
import { kindOf } from '../files/paths.ts'
import type { Block, Document, Failure } from './blocks.ts'
import { layBlocks, signatureOf } from './overlay.ts'

/** A state of the project that a document describes, and that must pass, or fail for its one mistake. */
export interface Scene {
  /** All that is laid, in order: what the document needs, then its own blocks, then the mistake. */
  readonly blocks: readonly Block[]
  /** The blocks that this scene is there to judge. */
  readonly own: readonly Block[]
  readonly mistake?: Block
}

/** A skill goes by its folder, any other document by its file name or its path. */
export function isNamed(file: string, name: string): boolean {
  const wanted = name.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '')
  const isBelow = file.startsWith(`${wanted}/`) || file.startsWith(`.claude/skills/${wanted}/`)
  return file === wanted || isBelow || posix.basename(file, '.md') === wanted
}

const isLaid = (block: Block): boolean => block.target !== undefined && block.fails === undefined

function neededBlocks(document: Document, all: readonly Document[], failures: Failure[]): Block[] {
  const seen = new Set([document])
  const collect = (from: Document): Block[] =>
    from.needs.flatMap(({ name, line }) => {
      const named = all.filter((other) => other !== from && isNamed(other.file, name))
      const skill = named.find(({ file }) => file === `.claude/skills/${name}/SKILL.md`)
      if (named.length === 0) failures.push({ file: from.file, line, message: `There is no document "${name}".` })
      return (skill ? [skill] : named).flatMap((other) => {
        if (seen.has(other)) return []
        seen.add(other)
        return [...collect(other), ...other.blocks.filter(isLaid)]
      })
    })
  return collect(document)
}

export function scenesOf(document: Document, all: readonly Document[], failures: Failure[]): Scene[] {
  const stages: Block[][] = [[]]
  for (const block of document.blocks.filter(({ target }) => target !== undefined)) {
    const hides = (earlier: Block): boolean =>
      isLaid(earlier) &&
      earlier.target === block.target &&
      (block.placement === 'whole' ||
        (block.placement === 'replace' && earlier.lines.some((line) => line.includes(block.anchor!))))
    if (isLaid(block) && stages.at(-1)!.some(hides)) stages.push([])
    stages.at(-1)!.push(block)
  }
  let laid = neededBlocks(document, all, failures)
  return stages.flatMap((stage) => {
    const own = stage.filter(isLaid)
    const blocks = (laid = [...laid, ...own])
    const mistakes = stage.filter((block) => !isLaid(block))
    return [
      ...(own.length > 0 ? [{ blocks, own }] : []),
      ...mistakes.map((mistake) => ({ blocks: [...blocks, mistake], own: [mistake], mistake }))
    ]
  })
}

/** Puts the scenes into as few rounds as it can. A round is one scratch copy, and one run of each check. */
export function packRounds(root: string, scenes: readonly Scene[]): Scene[][] {
  const rounds: Scene[][] = []
  for (const scene of scenes) {
    const fits = (round: Scene[]): boolean =>
      round.every((other) => canShare(scene, other)) &&
      layBlocks(root, blocksOf([...round, scene])).failures.length === 0
    const round = rounds.find(fits)
    if (round) round.push(scene)
    else rounds.push([scene])
  }
  return rounds
}

export function blocksOf(round: readonly Scene[]): Block[] {
  return [...new Set(round.flatMap(({ blocks }) => blocks))]
}

function canShare(a: Scene, b: Scene): boolean {
  if (Boolean(a.mistake) !== Boolean(b.mistake)) return false
  // A later stage could supply what an earlier one lacks.
  if (!a.mistake && a.own[0]!.file === b.own[0]!.file) return false
  const clashAt = (target: string | undefined): boolean => {
    const both = (placement: Block['placement']): string[] =>
      [a, b].map(({ blocks }) =>
        blocks
          .filter((block) => block.target === target && block.placement === placement)
          .map(signatureOf)
          .join()
      )
    const [wholes, replacements] = [both('whole'), both('replace')]
    return (
      target === a.mistake?.target ||
      target === b.mistake?.target ||
      wholes[0] !== wholes[1] ||
      // A replaced line goes with another document's additions, but two replacements could hide each other.
      (replacements.every(Boolean) && replacements[0] !== replacements[1])
    )
  }
  return !a.blocks.some(({ target }) => b.blocks.some((block) => block.target === target) && clashAt(target))
}

/** Finds relative imports that work only because another document happens to share the round. */
export function borrowedImports(root: string, round: readonly Scene[]): Failure[] {
  const stem = (path: string): string => path.replace(/\.\w+$/, '').replace(/\/index$/, '')
  const created = blocksOf(round).filter(({ target }) => !kindOf(join(root, target!)))
  return round.flatMap(({ blocks, own }) => {
    const foreign = created.filter(({ target }) => !blocks.some((block) => stem(block.target!) === stem(target!)))
    return own.flatMap((block) =>
      block.lines.flatMap((text, index) => {
        const path = /\b(?:from|import|require)[\s(]*['"](\.\.?\/[^'"]+)['"]/.exec(text)?.[1]
        const wanted = path && stem(posix.join(posix.dirname(block.target!), path))
        const lender = foreign.find(({ target }) => stem(target!) === wanted)
        if (!lender) return []
        const message = `${path} exists only in ${lender.file}. Add <!-- verify: needs ${lender.file} -->.`
        return [{ file: block.file, line: block.line + 1 + index, message }]
      })
    )
  })
}
