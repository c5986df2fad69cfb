// Deletes a parent with many children, restarts halfway, and reports the time and the heap.
// Usage: [INDEXED=1] node --expose-gc bench/relations/cascade.ts [children] [postgres://...]
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { app } from '@live-change/framework'
import { startEngine } from '@live-change/framework/runtime'
import config, { Device } from './app.config.ts'

const children = Number(process.argv[2] ?? 100_000)
const folder = mkdtempSync(join(tmpdir(), 'livewright-bench-'))
const db = process.argv[3] ?? join(folder, 'bench.db')

function heapMb(): number {
  assert(globalThis.gc, 'Run node with --expose-gc.')
  globalThis.gc()
  return Math.round(process.memoryUsage().heapUsed / 2 ** 20)
}

let engine = await startEngine(config, { db })
try {
  const owner = await engine.connect({ sessionKey: crypto.randomUUID() })
  const command = async (name: string, parameters = {}): Promise<unknown> =>
    JSON.parse((await owner.command('fleet', name, parameters)) ?? 'null')
  await command('join')
  const site = await command('createSite')
  const room = await command('createRoom', { site })
  const creating = performance.now()
  for (let made = 0; made < children; made += 500) {
    await app.startedServices.fleet!.transaction(async ({ triggerService }) => {
      for (let at = made; at < Math.min(children, made + 500); at++) {
        await triggerService({ service: 'fleet', type: 'fleet_createDevice' }, { room, label: `Device ${at}` })
      }
    })
  }
  const createMs = Math.round(performance.now() - creating)

  const heaps = [heapMb()]
  const start = performance.now()
  await command('deleteSite', { site })
  const answerMs = Math.round(performance.now() - start)
  let leftAtRestart: number | undefined
  for (let left; (left = await Device.countGet()) > 0; await sleep(500)) {
    heaps.push(heapMb())
    if (leftAtRestart !== undefined || left > children / 2) continue
    await engine.stop()
    engine = await startEngine(config, { db })
    leftAtRestart = left
  }
  await engine.settled()
  const deleteMs = Math.round(performance.now() - start)
  if (process.env.INDEXED === '1') {
    const person = { sessionOrUserType: 'user_User', sessionOrUser: owner.client.user }
    assert.equal(await app.serviceViewGet('accessControl', 'accessibleObjectsCount', person), 0)
  }
  console.log(
    JSON.stringify({
      children,
      createMs,
      answerMs,
      deleteMs,
      leftAtRestart,
      heapBeforeMb: heaps[0],
      heapPeakMb: Math.max(...heaps)
    })
  )
} finally {
  await engine.stop()
  rmSync(folder, { recursive: true })
}
