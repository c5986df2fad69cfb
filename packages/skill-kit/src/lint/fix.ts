import { mkdirSync, readdirSync, realpathSync, renameSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isInside, kindOf, landingPlace, requireFolder, writeAtomically } from '../files/paths.ts'
import { encodeLike, readTextFile } from '../files/text.ts'
import type { Finding } from './codes.ts'
import { diagnose, type Diagnosis, type LintOptions } from './lint.ts'

export interface FixResult {
  readonly fixed: readonly Finding[]
  readonly remaining: readonly Finding[]
}

// One repair can uncover the next: "globs" becomes "paths", which then needs quotes.
const maxPasses = 6

/** Makes the repairs that have one possible meaning, and leaves every other line as it is. */
export function fix(folder: string, options: LintOptions = {}): FixResult {
  const root = requireFolder(folder)
  const fixed: Finding[] = []
  let found = diagnose(root, options)
  for (let pass = 0; pass < maxPasses; pass++) {
    const byFile = new Map<string, Diagnosis[]>()
    for (const entry of found.filter(({ repair }) => repair)) {
      byFile.set(entry.finding.file, [...(byFile.get(entry.finding.file) ?? []), entry])
    }
    // A file that links make visible twice must not get the same edit twice.
    const byPlace = new Map([...byFile].map(([file, entries]) => [realpathSync(join(root, file)), entries]))
    const made = [...byPlace].flatMap(([path, entries]) =>
      isInside(realpathSync(root), path) ? repairFile(root, path, entries) : []
    )
    if (made.length === 0) break
    fixed.push(...made)
    found = diagnose(root, options)
  }
  return { fixed, remaining: found.map(({ finding }) => finding) }
}

function repairFile(root: string, path: string, entries: readonly Diagnosis[]): Finding[] {
  const saved = readTextFile(path)
  const lines = saved.text.split('\n')
  const made: Finding[] = []
  let untouchedBefore = Infinity
  for (const { finding, repair } of entries.toReversed()) {
    if (!repair) continue
    if ('moveTo' in repair) return move(root, join(root, finding.file), repair.moveTo) ? [finding] : []
    // The code page is unknown, so a rewrite would lose characters.
    if (saved.encoding === 'legacy' || repair.line + repair.count > untouchedBefore) continue
    lines.splice(repair.line - 1, repair.count, ...repair.lines)
    untouchedBefore = repair.line
    made.push(finding)
  }
  if (made.length > 0) writeAtomically(path, encodeLike(saved, lines.join('\n')))
  return made
}

function move(root: string, from: string, to: string): boolean {
  // The folder's listing tells skill.md from SKILL.md where the file system does not.
  const isTaken = from.toLowerCase() === to.toLowerCase() ? readdirSync(dirname(to)).includes(basename(to)) : kindOf(to)
  const place = landingPlace(to)
  if (isTaken || !place || !isInside(realpathSync(root), place)) return false
  mkdirSync(dirname(to), { recursive: true })
  renameSync(from, to)
  return true
}
