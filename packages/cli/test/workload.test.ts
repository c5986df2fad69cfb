import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { crash } from '../../../bench/workload/crash.ts'
import { safety } from '../../../bench/workload/safety.ts'
import { ServerProcess } from '../../../bench/workload/server-process.ts'
import { BIN, createProject, ROOT } from './support.ts'

async function startWorkload() {
  const [config, db] = [join(ROOT, 'bench/workload/app.config.js'), join(createProject().folder, 'workload.db')]
  const address = ['--host', '127.0.0.1', '--port', '0']
  const server = new ServerProcess(process.execPath, [
    BIN,
    'serve',
    '--api-only',
    '--config',
    config,
    '--db',
    db,
    ...address
  ])
  onTestFinished(() => server.kill())
  await server.start()
  return server
}

test('concurrent commands lose no update, a failed one leaves nothing, and a broken handler stops nothing', async () => {
  expect(await safety(await startWorkload())).toEqual({
    increments: 200,
    acknowledged: 200,
    lostUpdates: 0,
    failedCommandLeftData: false,
    worksAfterBrokenHandler: true
  })
})

test('kills under load lose no acknowledged command, and apply none by half', async () => {
  const result = await crash(await startWorkload())
  expect(result).toMatchObject({ kills: 5, lost: 0, halfApplied: 0 })
  expect(result.acknowledged).toBeGreaterThan(500)
}, 120_000)
