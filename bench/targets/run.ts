// Measures each speed target, and prints a Markdown table. See docs/performance.md.
import { availableParallelism, cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import type { Finding, Pace } from './compare.ts'
import { Lab } from './lab.ts'
import { ROWS } from './rows.ts'

const USAGE = `Usage: npm run bench -- [--row NAME]... [--rounds 5] [--seconds 1]\nRows: ${[...ROWS.keys()].join(', ')}`

function readArguments(): { readonly names: readonly string[]; readonly pace: Pace } {
  const { values } = parseArgs({
    options: {
      row: { type: 'string', multiple: true, default: [...ROWS.keys()] },
      rounds: { type: 'string', default: '5' },
      seconds: { type: 'string', default: '1' }
    }
  })
  const [rounds, seconds] = [Number(values.rounds), Number(values.seconds)]
  const unknown = values.row.find((name) => !ROWS.has(name))
  if (unknown !== undefined) throw new Error(`There is no row "${unknown}".`)
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds needs a whole number from 1 up.')
  if (!Number.isFinite(seconds) || seconds <= 0) throw new Error('--seconds needs a number above 0.')
  return { names: values.row, pace: { rounds, seconds } }
}

function print(row: string, { measure, result, target = '', isMet, detail }: Finding): void {
  const verdict = isMet === undefined ? '' : isMet ? ', met' : ', **missed**'
  console.log(`| \`${row}\` | ${measure} | ${result} | ${target}${verdict} | ${detail} |`)
}

let request: ReturnType<typeof readArguments>
try {
  request = readArguments()
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`)
  process.exit(2)
}

let lab: Lab | undefined
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void lab?.close().finally(() => process.exit(1)))

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`
console.log(`${machine}, ${process.platform}, Node ${process.versions.node}, SQLite ${process.versions.sqlite}\n`)
console.log('| Row | Measure | Median (range) | Target | Rate and server CPU time of each side |')
console.log('| --- | --- | --- | --- | --- |')
for (const name of request.names) {
  lab = new Lab()
  try {
    for (const finding of await ROWS.get(name)!(lab, request.pace)) print(name, finding)
  } catch (error) {
    console.error(`The row ${name} failed.`, error)
    process.exitCode = 1
  } finally {
    await lab.close()
  }
}
console.log(`\nThe run took ${Math.round(process.uptime())} seconds.`)
