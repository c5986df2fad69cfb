// Time and peak memory of the real commands, each in a process of its own.
// node bench/storage/run.ts [--postgres] [rows...]
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { parseArgs } from 'node:util'
import { startPostgres } from '../../packages/store/test/postgres/instance.ts'

const MEMORY_LIMIT_MB = 300
const { values, positionals } = parseArgs({ options: { postgres: { type: 'boolean' } }, allowPositionals: true })
const sizes = positionals.length > 0 ? positionals.map(Number) : [100_000, 1_000_000]
const here = (file: string): string => join(import.meta.dirname, file)

interface Usage {
  readonly seconds: number
  readonly cpuSeconds: number
  readonly megabytes: number
}

async function measure(stage: string, ...args: string[]): Promise<Usage> {
  const started = performance.now()
  const child = spawn(process.execPath, ['--import', import.meta.resolve('./usage.ts'), ...args], {
    env: { ...process.env, STAGE: stage },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe']
  })
  const outputs = Promise.all([1, 2, 3].map((descriptor) => text(child.stdio[descriptor] as Readable)))
  const [[code], [output, errors, report]] = await Promise.all([once(child, 'close'), outputs])
  if (code !== 0) throw new Error(`${args.join(' ')} failed.\n${output}${errors}`)
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(report!) as NodeJS.ResourceUsage
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: (maxRSS * 1024) / 1e6
  }
}

function livewright(stage: string, db: string, ...args: string[]): Promise<Usage> {
  return measure(
    stage,
    here('../../packages/cli/bin/livewright.js'),
    ...args,
    '--config',
    here('app.config.ts'),
    '--db',
    db
  )
}

async function measureAll(rows: number): Promise<Record<string, Usage>> {
  const folder = mkdtempSync(join(tmpdir(), 'livewright-bench-'))
  const postgres = values.postgres ? await startPostgres() : undefined
  const newDatabase = async (name: string): Promise<string> => postgres?.createDatabase() ?? join(folder, name)
  try {
    const [db, file] = [await newDatabase('app.db'), join(folder, 'app.backup')]
    await livewright('plain', db, 'update')
    await measure('plain', here('seed.ts'), db, String(rows))
    return {
      'index build': await livewright('indexed', db, 'update'),
      backup: await livewright('indexed', db, 'backup', file),
      restore: await livewright('indexed', await newDatabase('restored.db'), 'restore', file),
      replay: await livewright('indexed', db, 'replay', await newDatabase('replayed.db')),
      'back-fill': await livewright('filled', db, 'update'),
      migration: await livewright('migrated', db, 'update')
    }
  } finally {
    await postgres?.close()
    rmSync(folder, { recursive: true })
  }
}

let first: Record<string, Usage> | undefined
for (const rows of sizes) {
  const usages = await measureAll(rows)
  first ??= usages
  console.log(`${rows.toLocaleString('en')} rows on ${values.postgres ? 'PostgreSQL' : 'SQLite'}`)
  const lines = Object.entries(usages).map(([name, { seconds, cpuSeconds, megabytes }]) => ({
    name,
    seconds: Number(seconds.toFixed(1)),
    'CPU seconds': Number(cpuSeconds.toFixed(1)),
    'peak MB': Math.round(megabytes),
    'time against the first size': Number((seconds / first![name]!.seconds).toFixed(1))
  }))
  console.table(lines)
  if (lines.some((line) => line['peak MB'] >= MEMORY_LIMIT_MB)) process.exitCode = 1
}
