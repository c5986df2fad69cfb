import { DatabaseSync } from 'node:sqlite'
import { TestServer } from '@live-change/server'
import { expect, test, vi } from 'vitest'
import { connect } from '../../../server/test/client.ts'
import config from '../fixtures/bank/app.config.ts'

const NOTES = ['bank', 'notes', {}]

test('a full disk fails the command clearly, reads go on, and the same command works once there is room', async () => {
  const exec = vi.spyOn(DatabaseSync.prototype, 'exec')
  await using server = await new TestServer({ config }).start()
  const writer = exec.mock.contexts[
    exec.mock.calls.findLastIndex(([text]) => text.includes('synchronous'))
  ] as DatabaseSync
  exec.mockRestore()
  const [author, reader] = [await connect(server.url), await connect(server.url)]
  expect(await reader.observe(NOTES)).toEqual(['set', []])
  const note = { id: 'long', text: 'x'.repeat(500_000), _commandId: 'once' }

  // SQLite then answers as it does when the disk is full.
  writer.exec('pragma max_page_count = 1')
  await expect(author.request(['bank', 'note'], note)).rejects.toBe('storageFull')
  expect(server.logs).toContainEqual(
    expect.objectContaining({ level: 'error', message: expect.stringMatching(/room/) })
  )
  expect(await (await connect(server.url)).get(NOTES)).toEqual([])
  expect(await reader.drain()).toEqual([])

  writer.exec('pragma max_page_count = 100000')
  await author.request(['bank', 'note'], note)
  expect((await reader.signal(NOTES)).slice(0, 3)).toEqual(['putByField', 'id', 'long'])
})
