import { app as framework } from '@livewright/framework'
import { startTestApp } from '@livewright/server/testing'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { DAY, errorsOf, MINUTE, rowsOf, startCluster } from '../../session/test/support.ts'
import email from '../src/index.ts'
import { startSmtp } from './smtp.ts'

const letter = { to: 'reader@example.com', subject: 'Zażółć', text: 'Hello\n.\nthere' }
const withSettings = (settings) => [{ name: 'email', module: email, ...settings }]
const send = (app, changes) => app.triggerService({ service: 'email', type: 'sendEmail' }, { ...letter, ...changes })

beforeEach(() => void vi.stubEnv('SMTP_URL', '').stubEnv('MAIL_FROM', ''))
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

test('a mail reaches the SMTP server of SMTP_URL, and a subject cannot add headers', async () => {
  const { received, settings } = await startSmtp()
  vi.stubEnv('SMTP_URL', settings.smtp).stubEnv('MAIL_FROM', settings.from)
  await using app = await startTestApp([email])

  await send(app, { subject: 'Zażółć\r\nBcc: other@example.com', html: '<b>Hello</b>' })

  expect(received).toMatchObject([
    { recipients: [letter.to], from: { address: 'app@example.com' }, subject: 'Zażółć Bcc: other@example.com' }
  ])
  expect([received[0].text.trim(), received[0].html.trim()]).toEqual([letter.text, '<b>Hello</b>'])
  expect(await rowsOf(app, 'email', 'Outbox')).toEqual([])
  await expect(send(app, { to: 'a@example.com, b@example.com' })).rejects.toMatchObject({
    properties: { to: 'wrongEmail' }
  })
})

test.each([false, true])('a command that fails sends nothing (secret: %s)', async (secret) => {
  const deliver = vi.fn()
  const shop = framework.createServiceDefinition({ name: 'shop', use: [email] })
  shop.trigger({
    name: 'order',
    async execute(_, { trigger }) {
      await trigger({ type: 'sendEmail' }, { ...letter, secret })
      throw new Error('soldOut')
    }
  })
  await using app = await startTestApp([...withSettings({ deliver }), shop])

  await expect(app.trigger({ type: 'order' })).rejects.toThrow('soldOut')
  await app.advance(DAY)

  expect(deliver).not.toHaveBeenCalled()
})

test('a mail that is put off is tried again, also after a restart; one that is refused is not', async () => {
  const { received, refusals, settings } = await startSmtp()
  await using app = await startTestApp(withSettings(settings), { restartable: true })
  refusals.push(550, 451)
  await send(app, { subject: 'Refused' })
  await send(app, { subject: 'Put off' })
  expect(received).toEqual([])

  await app.restart({ downtime: 2 * MINUTE })

  expect(received).toMatchObject([{ subject: 'Put off' }])
  expect(errorsOf(app)).toEqual(['A mail was given up: the SMTP server answered DATA with 550'])
  expect(await rowsOf(app, 'email', 'Outbox')).toEqual([])
})

test('a mail is given up after ten attempts', async () => {
  const deliver = vi.fn().mockRejectedValue(new Error('Down'))
  await using app = await startTestApp(withSettings({ deliver }))
  await send(app)
  await app.advance(7 * DAY)
  expect(deliver).toHaveBeenCalledTimes(10)
  expect(errorsOf(app)).toEqual(['A mail was given up: Down'])
})

test('a secret mail is neither stored nor logged, even if the SMTP server quotes it', async () => {
  const { refusals, settings } = await startSmtp()
  await using app = await startTestApp(withSettings(settings))
  refusals.push(451)

  await send(app, { text: 'the-token', secret: true })

  expect(await rowsOf(app, 'email', 'Outbox')).toEqual([])
  expect(errorsOf(app)).toHaveLength(1)
  expect(JSON.stringify(app.logs)).not.toContain('the-token')
})

test('without SMTP a mail is printed in development, and in production only its failure is logged', async () => {
  const printed = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  await using development = await startTestApp([email])
  await using production = await startTestApp([email], { development: false })

  await send(development, { text: 'first\u001b[2J-token', secret: true })
  await send(production, { text: 'second-token', secret: true })

  expect(printed.mock.calls).toEqual([[expect.stringContaining('first[2J-token')]])
  expect(errorsOf(production)).toEqual([expect.stringContaining('Set SMTP_URL')])
  expect(JSON.stringify([development.logs, production.logs])).not.toContain('-token')
})

test('wrong settings stop the start, and the message does not repeat the password', async () => {
  await expect(startTestApp(withSettings({ smtp: 'smtp://127.0.0.1:1' }))).rejects.toThrow('Set MAIL_FROM')
  const error = await startTestApp(withSettings({ smtp: 'app:hunter2@127.0.0.1' })).catch((error) => error)
  expect(error.message).toContain('must be a URL')
  expect(error.message).not.toContain('hunter2')
})

test('two servers send each mail once', async () => {
  const deliver = vi.fn()
  await using cluster = await startCluster(withSettings({ deliver }))
  const subjects = Array.from({ length: 12 }, (_, n) => `Mail ${n + 10}`)

  await Promise.all(subjects.map((subject, n) => send(n % 2 ? cluster.a : cluster.b, { subject })))
  await cluster.advance(DAY)

  expect(deliver.mock.calls.map(([{ subject }]) => subject).sort()).toEqual(subjects)
})
