import { expect, test } from 'vitest'
import { DAY, MINUTE, rowsOf, startCluster } from '../../session/test/support.ts'
import { ADDRESS, auth, call, keyIn, OTHER_PASSWORD, PASSWORD, servicesWith, signIn, start } from './support.ts'

const outcomeOf = (attempt) =>
  attempt.then(
    () => 'ok',
    ({ properties, code }) => properties?.passwordHash ?? code
  )
const guess = (person, email) => outcomeOf(signIn(person, 'a guess', email))
const times = (count, value) => Array(count).fill(value)

test('ten guesses, even at once, shut one network out for a quarter of an hour, over a restart too', async () => {
  await using app = await start({}, { restartable: true })
  await app.addMember()
  const [guesser, owner] = [await app.visitor({ ip: '192.0.2.1' }), await app.visitor({ ip: '192.0.2.2' })]

  const outcomes = await Promise.all(times(13, ADDRESS).map((email) => guess(guesser, email)))
  await app.restart()

  expect(outcomes.sort()).toEqual([...times(3, 'tooManyAttempts'), ...times(10, 'wrongPassword')])
  expect([await outcomeOf(signIn(guesser)), await outcomeOf(signIn(owner))]).toEqual(['tooManyAttempts', 'ok'])
  await app.advance(15 * MINUTE)
  expect(await outcomeOf(signIn(guesser))).toBe('ok')
})

test('right passwords are not counted, and an unknown address is limited like a known one', async () => {
  await using app = await start({ limits: { guessesPerEmailAndIp: { most: 1 } } })
  await app.addMember()
  const person = await app.visitor()
  for (let n = 0; n < 2; n++) await signIn(person)

  for (const email of [ADDRESS, 'no@example.com']) {
    expect([await guess(person, email), await guess(person, email)]).toEqual(['wrongPassword', 'tooManyAttempts'])
  }
})

test('one IPv6 network counts as one guesser, whichever accounts it tries', async () => {
  await using app = await start({ limits: { guessesPerIp: { most: 2 } } })
  const outcomes = []
  for (const [n, ip] of ['2001:db8::1', '2001:db8:0:0:ffff::2', '2001:0db8:0:0:1:2:3:4', '2001:db8:0:1::1'].entries()) {
    outcomes.push(await guess(await app.visitor({ ip }), `user${n}@example.com`))
  }
  expect(outcomes).toEqual(['wrongPassword', 'wrongPassword', 'tooManyAttempts', 'wrongPassword'])
})

test('guesses from many networks lock an account, and its owner gets in by mail', async () => {
  await using app = await start({ limits: { guessesPerEmail: { most: 2 } } })
  await app.addMember()
  for (const ip of ['192.0.2.1', '192.0.2.2']) await guess(await app.visitor({ ip }))
  const owner = await app.visitor()
  expect(await outcomeOf(signIn(owner))).toBe('tooManyAttempts')

  await auth(owner).resetPasswordEmail({ email: ADDRESS })
  await auth(owner).finishResetPassword({ key: await app.lastKey(), passwordHash: OTHER_PASSWORD })

  expect(await outcomeOf(signIn(owner, OTHER_PASSWORD))).toBe('ok')
})

test('mail to an address is limited whether it is known or not, and what was stored expires', async () => {
  await using app = await start({ limits: { invitationsPerEmail: { most: 1 } } })
  await app.addMember()
  const person = await app.visitor()
  for (const email of [ADDRESS, 'no@example.com']) {
    const outcomes = await Promise.all(times(6, email).map(() => outcomeOf(auth(person).resetPasswordEmail({ email }))))
    expect(outcomes.sort()).toEqual([...times(5, 'ok'), 'tooManyAttempts'])
    await call(app, 'sendInvitationEmail', { email })
    await expect(call(app, 'sendInvitationEmail', { email })).rejects.toThrow('tooManyAttempts')
  }
  expect(app.mails).toHaveLength(7)

  await app.advance(7 * DAY)

  for (const model of ['Attempts', 'Link']) expect(await rowsOf(app, 'passwordAuthentication', model)).toEqual([])
})

test('two servers make one account of an address, and count guesses together', async () => {
  const mails = []
  const limits = { guessesPerEmailAndIp: { most: 3 } }
  await using cluster = await startCluster(servicesWith({ deliver: (mail) => mails.push(mail) }, { limits }))
  const people = [await cluster.a.visitor(), await cluster.b.visitor()]
  for (const person of people) {
    await auth(person).signUpEmail({ email: ADDRESS, passwordHash: PASSWORD })
    await cluster.settled()
  }

  const finished = await Promise.all(
    people.map((person, n) => outcomeOf(auth(person).finishSignUp({ key: keyIn(mails[n]) })))
  )
  const guessed = await Promise.all([...people, ...people, ...people].map((person) => guess(person)))

  expect(finished.sort()).toEqual(['linkExpired', 'ok'])
  expect(await rowsOf(cluster.b, 'user', 'User')).toHaveLength(1)
  expect(guessed.sort()).toEqual([...times(3, 'tooManyAttempts'), ...times(3, 'wrongPassword')])
})
