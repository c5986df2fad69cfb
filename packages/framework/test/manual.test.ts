import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { start, temporaryFile } from './support.ts'

test('the first example of the manual runs as it is printed', async () => {
  const manual = readFileSync(join(import.meta.dirname, '../../../docs/services.md'), 'utf8')
  const framework = JSON.stringify(join(import.meta.dirname, '../src/index.ts'))
  const file = join(dirname(temporaryFile()), 'chat.ts')
  writeFileSync(file, /```ts\n(.*?)```/s.exec(manual)[1].replace("'@live-change/framework'", framework))
  const { act, as, watch, settled } = await start((await import(file)).default)

  const messages = await watch('chat.messages', { room: 'lobby', limit: 10 })
  await expect(act('chat.post', { room: 'lobby', body: 'Hello' })).rejects.toBe('notAuthorized')
  const message = await as({ user: 'u1' }).act('chat.post', { room: 'lobby', body: 'Hello' })
  await settled()
  expect(messages.value).toMatchObject([{ to: message, body: 'Hello', sentAt: '2030-01-01T00:00:00.000Z' }])
})
