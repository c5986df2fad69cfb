import { formatJson } from '../files/json.ts'
import { pathInside, writeAtomically } from '../files/paths.ts'
import { globMatcher } from '../globs.ts'
import { settingsFile, type Step } from '../settings.ts'
import { isRecord, plural } from '../values.ts'
import type { Failure } from './blocks.ts'
import { shellQuote, type Execute, type Outcome } from './execute.ts'
import { excerpt, readRemarks, withoutFolder } from './output.ts'
import { layBlocks, textOf, type Overlay } from './overlay.ts'
import { blocksOf, type Scene } from './scenes.ts'

export interface Workshop {
  readonly root: string
  readonly prepare: readonly Step[]
  readonly checks: readonly Step[]
  readonly execute: Execute
  readonly onProgress?: (text: string) => void
  /** Runs `work` in a fresh scratch copy of the project. */
  readonly inCopy: <T>(work: (folder: string) => Promise<T>) => Promise<T>
}

interface Fault extends Outcome {
  readonly step: Step
}

const defaultTimeout = 300

export function covers(step: Step, target: string): boolean {
  return !step.files || globMatcher(step.files)(target)
}

function targetsOf(scenes: readonly Scene[]): string[] {
  return [...new Set(blocksOf(scenes).map(({ target }) => target!))]
}

function lay(root: string, folder: string, round: readonly Scene[]): Overlay {
  const overlay = layBlocks(root, blocksOf(round))
  for (const [target, lines] of overlay.files) writeAtomically(pathInside(folder, target), textOf(lines))
  return overlay
}

async function runStep(shop: Workshop, folder: string, step: Step, targets: string[]): Promise<Fault | undefined> {
  const files = targets.filter((target) => covers(step, target))
  if (files.length === 0) return undefined
  const fill = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.flatMap((item) => (item === '{files}' ? files : [fill(item)]))
    return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fill(item)])) : value
  }
  for (const [file, content] of Object.entries(step.write ?? {})) {
    writeAtomically(pathInside(folder, file), formatJson(fill(content)))
  }
  const command = step.run.replaceAll('{files}', () => files.map(shellQuote).join(' '))
  const seconds = step.timeout ?? defaultTimeout
  const outcome = await shop.execute(command, folder, seconds)
  shop.onProgress?.(
    `Ran ${step.name} on ${plural(files.length, 'file')} in ${(outcome.milliseconds / 1000).toFixed(1)} s.`
  )
  const output = outcome.timedOut ? `It did not end within ${seconds} s.` : withoutFolder(outcome.output, folder)
  return outcome.passed ? undefined : { ...outcome, output, step }
}

async function runPrepare(shop: Workshop, folder: string, targets: string[]): Promise<Fault | undefined> {
  for (const step of shop.prepare) {
    const fault = await runStep(shop, folder, step, targets)
    if (fault) return fault
  }
  return undefined
}

/** The Markdown lines that a failed step speaks of. */
function trace({ step, output }: Fault, overlay: Overlay, round: readonly Scene[]): Failure[] {
  const remarks = readRemarks(output, [...overlay.files.keys()])
  const exact = remarks.flatMap(({ target, line, text }) => {
    const origins = line === undefined ? [] : (overlay.files.get(target)![line - 1]?.origins ?? [])
    return origins.map((origin) => ({ ...origin, check: step.name, message: excerpt(text, 8) }))
  })
  // A test file that cannot even be loaded is named without a line.
  const vague = remarks
    .filter(({ text }) => /^FAIL\b/.test(text))
    .flatMap(({ target, text }) =>
      blocksOf(round)
        .filter((block) => block.target === target && !exact.some(({ file }) => file === block.file))
        .map(({ file, line }) => ({ file, line, check: step.name, message: excerpt(text, 8) }))
    )
  return [...exact, ...vague]
}

async function attempt(shop: Workshop, round: readonly Scene[]): Promise<{ traced: Failure[]; untraced: Fault[] }> {
  return shop.inCopy(async (folder) => {
    const [overlay, targets] = [lay(shop.root, folder, round), targetsOf(round)]
    const early = await runPrepare(shop, folder, targets)
    const faults = early ? [early] : await Promise.all(shop.checks.map((step) => runStep(shop, folder, step, targets)))
    const traces = faults.flatMap((fault) => (fault ? [{ fault, failures: trace(fault, overlay, round) }] : []))
    return {
      traced: traces.flatMap(({ failures }) => failures),
      untraced: traces.flatMap(({ fault, failures }) => (failures.length === 0 ? [fault] : []))
    }
  })
}

/** Every step must pass. */
export async function checkExamples(shop: Workshop, round: readonly Scene[]): Promise<Failure[]> {
  const { traced, untraced } = await attempt(shop, round)
  const narrowed = await Promise.all(untraced.map((fault) => narrow(shop, round, fault)))
  return [...traced, ...narrowed.flat()]
}

/** Halves a round to find the document behind a failure that names none of its lines. */
async function narrow(shop: Workshop, round: readonly Scene[], fault: Fault): Promise<Failure[]> {
  const report = (file: string, line: number, lead: string): Failure[] => [
    { file, line, check: fault.step.name, message: `${lead}\n${excerpt(fault.output, 30)}` }
  ]
  const { file, line } = round[0]!.own[0]!
  if (round.length === 1) return report(file, line, 'The step fails with the blocks of this document:')

  const single = { ...shop, checks: shop.checks.filter((step) => step === fault.step) }
  const halves = [round.slice(0, round.length >> 1), round.slice(round.length >> 1)]
  const results = await Promise.all(halves.map((half) => attempt(single, half)))
  const [first, second] = results.map(({ untraced }) => untraced[0]?.output.replace(/\d+/g, ''))
  if (first !== undefined && first === second) {
    return report(settingsFile, 1, 'The step fails alike for unrelated documents, so look at the project itself:')
  }
  const deeper = await Promise.all(
    results.map(async ({ traced, untraced: [again] }, index) =>
      again ? narrow(single, halves[index]!, again) : traced
    )
  )
  const found = deeper.flat()
  return found.length > 0
    ? found
    : report(file, line, 'The step fails only when documents share a copy. Try --isolate:')
}

/** Each mistake must make a step fail with its message. One that a shared round leaves in doubt is tried alone. */
export async function checkMistakes(shop: Workshop, round: readonly Scene[]): Promise<Failure[]> {
  let open = [...round]
  const faults: Fault[] = []
  const unsound: Failure[] = []
  const settle = (fault: Fault | undefined): void => {
    if (!fault) return
    faults.push(fault)
    open = open.filter((scene) => !proves(fault, scene, round))
  }
  const stoppedEarly = await shop.inCopy(async (folder) => {
    const overlay = lay(shop.root, folder, round)
    settle(await runPrepare(shop, folder, targetsOf(round)))
    if (faults.length > 0) return true
    for (const step of shop.checks) {
      const concerned = open.filter(({ mistake }) => (mistake!.check ?? step.name) === step.name)
      const passing = round.filter(({ mistake }) => mistake!.passes === step.name)
      // The right blocks have had their round. A mistake that shows only in one of them is found when tried alone.
      const suspects = concerned.flatMap((scene) =>
        round.length > 1 && covers(step, scene.mistake!.target!) ? scene.mistake!.target! : targetsOf([scene])
      )
      const fault = await runStep(shop, folder, step, [...new Set([...suspects, ...targetsOf(passing)])])
      settle(fault)
      if (fault) unsound.push(...faultsIn(passing, trace(fault, overlay, round), fault))
    }
    return false
  })
  if (open.length === 0) return unsound
  if (round.length > 1) {
    const half = Math.ceil(open.length / 2)
    const groups = stoppedEarly ? [open.slice(0, half), open.slice(half)] : open.map((scene) => [scene])
    const retried = groups.filter((group) => group.length > 0).map((group) => checkMistakes(shop, group))
    return [...unsound, ...(await Promise.all(retried)).flat()]
  }
  const { file, line, fails } = open[0]!.mistake!
  const instead = faults.map(({ step, output }) => `"${step.name}" said:\n${excerpt(output, 12)}`).join('\n')
  return [...unsound, { file, line, message: `The block must fail with "${fails}", but ${instead || 'it passes.'}` }]
}

/** What a step holds against the mistakes that should pass it. A fault that names no line counts against them all. */
function faultsIn(passing: readonly Scene[], traced: readonly Failure[], { step, output }: Fault): Failure[] {
  return passing.flatMap(({ mistake }) => {
    const { file, line, lines } = mistake!
    if (traced.length === 0) return [{ file, line, check: step.name, message: excerpt(output, 12) }]
    return traced.filter((found) => found.file === file && found.line >= line && found.line <= line + lines.length)
  })
}

function proves({ step, output }: Fault, scene: Scene, round: readonly Scene[]): boolean {
  const { fails, check = step.name } = scene.mistake!
  // A test runner quotes the source around a failure, and the message must not be found in that.
  const says = (text: string): boolean => text.replace(/^\s*>?\s*\d+ ?\|.*$/gm, '').includes(fails!)
  if (check !== step.name) return false
  if (round.length === 1) return says(output)
  const shared = targetsOf(round.filter((other) => other !== scene))
  const alone = targetsOf([scene]).filter((target) => !shared.includes(target))
  return readRemarks(output, targetsOf(round)).some(({ target, text }) => alone.includes(target) && says(text))
}
