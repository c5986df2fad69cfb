import { execFile } from 'node:child_process'
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pendingChanges, readEvents } from '@livewright/framework/operations'
import { startEngine } from '@livewright/framework/runtime'
import { openStore, restore } from '@livewright/store'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createDatabase } from '../../store/test/postgres/index.ts'
import { parseMoment } from '../src/data/moment.ts'
import { copyReporter } from '../src/data/progress.ts'
import config from './fixtures/ledger/app.config.ts'

const fixture = (name) => join(import.meta.dirname, 'fixtures/ledger', name)
const logger = { debug() {}, info() {}, warn() {}, error() {} }

const ACCOUNTS = [
  { id: '"Bank"_bank', to: 'bank', owner: 'Bank', balance: -7 },
  { id: '"Café 😀"_a', to: 'a', owner: 'Café 😀', balance: 5 },
  { id: '"\\u0000\\ud800\u009b"_b', to: 'b', owner: '\0\ud800\u009b', balance: 2 }
]

function temporary(name) {
  const folder = mkdtempSync(join(tmpdir(), 'livewright-data-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, name)
}

function formatOne() {
  const db = temporary('app.db')
  copyFileSync(fixture('format-1.sqlite'), db)
  return db
}

function livewright(db, ...args) {
  const all = [join(import.meta.dirname, '../bin/livewright.js'), ...args, '--db', db]
  if (!args.includes('--config')) all.push('--config', fixture('app.config.ts'))
  return new Promise((resolve) =>
    execFile(process.execPath, all, (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }))
  )
}

async function serve(db) {
  const engine = await startEngine(config, { db, logger })
  onTestFinished(() => engine.stop())
  const client = engine.connectAs({ roles: [] })
  return {
    move: (amount) => client.command('ledger', 'move', { from: 'bank', to: amount % 2 ? 'a' : 'b', amount }),
    accounts: async () => JSON.parse(await client.get('ledger', 'accounts', {}))
  }
}

async function eventsIn(db) {
  const store = await openStore(db, { readOnly: true })
  return Array.fromAsync(readEvents(store)).finally(() => store.close())
}

test('a database and a backup of format 1 open whole, with nothing to rebuild', async () => {
  const restored = temporary('restored.db')
  await restore(restored, fixture('format-1.backup'))
  for (const db of [formatOne(), restored]) {
    expect(await pendingChanges(config, { db, logger })).toEqual([])
    expect((await eventsIn(db)).map(({ event }) => event.type)).toEqual([
      'opened',
      'opened',
      'opened',
      'moved',
      'moved'
    ])
    const server = await serve(db)
    expect(await server.accounts()).toEqual(ACCOUNTS)
    await server.move(1)
    expect(await server.accounts()).toMatchObject([{ balance: -8 }, { balance: 6 }, { balance: 2 }])
  }
})

test('a backup of SQLite under write load is served from PostgreSQL, true to its own log', async () => {
  const [db, file, postgres] = [formatOne(), temporary('app.backup'), await createDatabase()]
  const server = await serve(db)
  let backedUp
  const backingUp = livewright(db, 'backup', file).then((result) => (backedUp = result))
  for (let amount = 1; !backedUp; amount++) await server.move(amount)
  expect(await backingUp).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Wrote \d+ rows and [\d,]+ log entries/)
  })
  expect(await livewright(postgres, 'restore', file)).toMatchObject({ code: 0, stderr: '' })

  const moves = (await eventsIn(postgres)).filter(({ event }) => event.type === 'moved').map(({ event }) => event)
  const received = (id) => moves.filter(({ to }) => to === id).reduce((sum, { amount }) => sum + amount, 0)
  const balances = [-received('a') - received('b'), received('a'), received('b')]
  const moved = await serve(postgres)
  expect(moves.length).toBeGreaterThan(2)
  expect(await moved.accounts()).toEqual(ACCOUNTS.map((account, at) => ({ ...account, balance: balances[at] })))
  await moved.move(1)
  expect(await livewright(postgres, 'restore', file)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has been written to')
  })
})

test('a cut or damaged backup is refused before a database is made', async () => {
  const good = readFileSync(fixture('format-1.backup'), 'utf8')
  const [db, file] = [temporary('app.db'), temporary('app.backup')]
  for (const [text, reason] of [
    [good.slice(0, -100), 'its end is missing'],
    [good.replace(':-7', ':-8'), 'its checksum does not match']
  ]) {
    writeFileSync(file, text)
    expect(await livewright(db, 'restore', file)).toEqual({
      code: 1,
      stdout: '',
      stderr: `The backup ${file} is damaged: ${reason}. Use another copy. Nothing was changed.\n`
    })
    expect(existsSync(db)).toBe(false)
  }
})

test('changes lists what is pending, and update drops data only by force', async () => {
  const db = formatOne()
  const next = (...args) => livewright(db, ...args, '--config', fixture('next.config.ts'))
  const drops = [
    '  {"operation":"deleteProperty","model":"Account","name":"owner","needsForce":true}',
    '  {"operation":"deleteIndex","name":"Account.byOwner","needsForce":true}'
  ]
  const safe = '  {"operation":"createProperty","model":"Account","name":"currency"}'
  expect((await next('changes')).stdout).toBe(['Service ledger', safe, ...drops, ''].join('\n'))
  expect(await next('update')).toMatchObject({
    stdout: expect.stringContaining(`${safe}\nApplied 1 change.\nLeft out 2 changes`),
    stderr: expect.stringContaining('3 of 3 rows')
  })
  expect(await next('update', '--force', '--service', 'ledgr')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"ledger"')
  })
  expect((await next('update', '--force')).stdout).toBe(['Service ledger', ...drops, 'Applied 2 changes.\n'].join('\n'))
})

test('beside a running server, the log is listed, replayed and pruned', async () => {
  const db = formatOne()
  const server = await serve(db)
  const [text, json, replayed] = await Promise.all([
    livewright(db, 'events', '--service', 'ledger', '--type', 'opened', '--reverse', '--limit', '1'),
    livewright(db, 'events', '--type', 'moved', '--since', '2020-01-01', '--output', 'json'),
    livewright(db, 'replay', temporary('new.db'))
  ])
  expect(text.stdout).toMatch(/^\d+ \S+Z ledger\.opened {"account":"b","owner":"\\u0000\\ud800\\u009b"}\n$/)
  const moves = json.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(moves).toMatchObject([{ cause: 'ledger.move', event: { amount: 5 } }, { event: { amount: 2 } }])
  expect(replayed).toMatchObject({ code: 0, stdout: 'Replayed 5 events.\nNo table differs.\n' })

  expect((await livewright(db, 'events', '--prune-before', moves[0].time)).stdout).toMatch(
    /^Removed the events of 3 commands/
  )
  await server.move(9)
  expect((await eventsIn(db)).map(({ event }) => event.amount)).toEqual([5, 2, 9])
  expect(await livewright(db, 'replay', ':memory:')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/3 events failed[^]*ledger_Account: 3 missing, 0 extra, 0 changed/)
  })
})

test('a moment is a date or time in UTC unless it names a zone, and nothing doubtful', () => {
  expect(parseMoment('2030-01-31')).toBe(Date.UTC(2030, 0, 31))
  expect(parseMoment('2030-01-31 14:00')).toBe(Date.UTC(2030, 0, 31, 14))
  expect(parseMoment('2030-01-31T14:00:05+01:00')).toBe(Date.UTC(2030, 0, 31, 13, 0, 5))
  expect(Math.round((Date.now() - parseMoment('30d')) / 86_400_000)).toBe(30)
  for (const text of ['', '30', '01/02/2030', '2030-02-30', '2030-13-01', '2030-01-31T25:00', 'yesterday']) {
    expect(() => parseMoment(text)).toThrow('Give a date')
  }
})

test('a long copy shows its progress once a second, on stderr', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  const now = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => void vi.restoreAllMocks())
  const report = copyReporter('Written')
  for (const time of [999, 1000, 1500, 2000]) {
    now.mockReturnValue(time)
    report({ rows: time, logEntries: 1, bytes: time * 1000 })
  }
  expect(printed.mock.calls).toEqual([
    ['Written: 1,000 rows and 1 log entry (1.0 MB)'],
    ['Written: 2,000 rows and 1 log entry (2.0 MB)']
  ])
})
