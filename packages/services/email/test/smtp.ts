import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'
import { onTestFinished } from 'vitest'

/** An SMTP server on loopback. It answers the next mails with the codes in `refusals`, and quotes them when it does. */
export async function startSmtp() {
  const [received, refusals] = [[], []]
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong login')),
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()))
      const responseCode = refusals.shift()
      if (responseCode) return done(Object.assign(new Error(`Refused: ${mail.text.trim()}`), { responseCode }))
      received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) })
      done()
    }
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => new Promise((resolve) => server.close(resolve)))
  const settings = {
    smtp: `smtp://app:p%40ss@127.0.0.1:${server.server.address().port}`,
    from: 'App <app@example.com>'
  }
  return { received, refusals, settings }
}
