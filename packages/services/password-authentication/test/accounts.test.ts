import { inspect } from 'node:util'
import { app as framework } from '@livewright/framework'
import { startTestApp } from '@livewright/server/testing'
import { describe, expect, test } from 'vitest'
import accessControl from '../../access-control/src/index.ts'
import { startSmtp } from '../../email/test/smtp.ts'
import { contentsOf, databaseFile, DAY, HOUR, rowsOf } from '../../session/test/support.ts'
import { ADDRESS, auth, call, keyIn, OTHER_PASSWORD, PASSWORD, servicesWith, signIn, start, WRONG } from './support.ts'

const form = { email: ADDRESS, passwordHash: PASSWORD, name: 'Member' }

test('over SMTP, from sign-up to deletion: no password or key is kept, and in the end no address or name', async () => {
  const { received, settings } = await startSmtp()
  const db = databaseFile()
  await using app = await startTestApp(servicesWith(settings), { db })
  const person = await app.visitor()
  const kept = []
  let commands = 0
  const run = async (action, parameters) => {
    const command = auth(person)[action]
    const result = await command({ ...parameters, _commandId: `command${commands++}` }).catch((error) => error)
    await app.settled()
    kept.push(await contentsOf(db))
    return result
  }

  expect(await run('signUpEmail', form)).toEqual({ signedIn: false })
  expect(person.client.user).toBeUndefined()
  expect(received[0].text).toContain('http://localhost:8001/finish-sign-up#')
  const user = await run('finishSignUp', { key: keyIn(received[0]) })
  expect(person.id).toBe(user)
  expect(await person.get.passwordAuthentication.myAccount()).toEqual({ id: user, email: ADDRESS, hasPassword: true })
  await person.actions.user.signOut()
  expect(await run('signInEmail', { email: ADDRESS, passwordHash: OTHER_PASSWORD })).toMatchObject(WRONG)
  await run('resetPasswordEmail', { email: ADDRESS })
  expect(await run('finishResetPassword', { key: keyIn(received[1]), passwordHash: OTHER_PASSWORD })).toBe(user)
  await person.actions.user.deleteMe()

  expect(received.map(({ recipients }) => recipients)).toEqual([[ADDRESS], [ADDRESS], [ADDRESS]])
  const everything = JSON.stringify(kept) + inspect(app.logs, { depth: null })
  expect(everything).toContain('$argon2id$v=19$m=19456,t=2,p=1$')
  for (const secret of [PASSWORD, OTHER_PASSWORD, keyIn(received[0]), keyIn(received[1])])
    expect(everything).not.toContain(secret)
  const left = await contentsOf(db)
  expect(left.log).toContain(user)
  for (const personal of [ADDRESS, 'Member', 'argon2']) expect(left.log + left.tables).not.toContain(personal)
  await expect(signIn(person, OTHER_PASSWORD)).rejects.toMatchObject(WRONG)
})

test('known and unknown addresses get the same answers', async () => {
  await using app = await start()
  await app.addMember()
  const person = await app.visitor()
  const answersFor = async (email) => [
    await signIn(person, OTHER_PASSWORD, email).catch(({ code, properties }) => ({ code, properties })),
    await auth(person).resetPasswordEmail({ email }),
    await auth(person).signUpEmail({ email, passwordHash: OTHER_PASSWORD })
  ]

  expect(await answersFor(ADDRESS)).toEqual(await answersFor('stranger@example.com'))

  await app.settled()
  expect(app.mails.map((mail) => [mail.to, mail.subject.replace(/ at .*/, ''), Boolean(keyIn(mail))])).toEqual([
    [ADDRESS, 'Reset your password', true],
    [ADDRESS, 'You already have an account', false],
    ['stranger@example.com', 'Finish signing up', true]
  ])
  await expect(signIn(person, OTHER_PASSWORD)).rejects.toMatchObject(WRONG)
})

describe('signing up', () => {
  test.each([
    ['', 'empty'],
    ['Short1a', 'unsafePassword'],
    ['fourteen chars', 'unsafePassword'],
    ['😀'.repeat(8), 'unsafePassword'],
    ['x'.repeat(1025), 'tooLong'],
    ['Eight1ch', undefined],
    ['fifteen letters', undefined]
  ])('the server judges password %#', async (passwordHash, code) => {
    await using app = await start()
    const attempt = auth(await app.visitor()).signUpEmail({ email: ADDRESS, passwordHash, _validationOnly: true })
    expect(await attempt.catch(({ properties }) => properties.passwordHash)).toBe(code)
  })

  test('the spelling of an address and the composition of a password do not matter, and hashes are salted', async () => {
    await using app = await start()
    const password = 'mot de passe très sûr'
    const user = await call(app, 'createAccount', {
      email: ' Member@Example.COM ',
      passwordHash: password.normalize('NFD')
    })
    await call(app, 'createAccount', { email: 'second@example.com', passwordHash: password })

    expect(await signIn(await app.visitor(), password, 'MEMBER@example.com')).toBe(user)
    const [first, second] = await rowsOf(app, 'passwordAuthentication', 'Account')
    expect(first.passwordHash).not.toBe(second.passwordHash)
  })

  test("a form that someone else filled in sets neither the owner's password nor their name", async () => {
    await using app = await start()
    const [stranger, owner] = [await app.visitor(), await app.visitor()]
    await auth(stranger).signUpEmail(form)
    const key = await app.lastKey()

    await expect(auth(owner).finishSignUp({ key })).rejects.toMatchObject({ properties: { passwordHash: 'empty' } })
    const user = await auth(owner).finishSignUp({ key, passwordHash: OTHER_PASSWORD })

    expect(await owner.get.user.displayName({ user })).toBeNull()
    await expect(signIn(stranger)).rejects.toMatchObject(WRONG)
    await expect(auth(stranger).finishSignUp({ key })).rejects.toThrow('linkExpired')
  })

  test('the link works on another device with the same password, and keeps the name', async () => {
    await using app = await start()
    await auth(await app.visitor()).signUpEmail(form)
    const phone = await app.visitor()
    const user = await auth(phone).finishSignUp({ key: await app.lastKey(), passwordHash: PASSWORD })
    expect(await phone.get.user.displayName({ user })).toEqual({ id: user, name: 'Member' })
  })

  test('without confirmation it signs in at once, and an address is taken once', async () => {
    await using app = await start({ confirmEmail: false })
    const people = [await app.visitor(), await app.visitor()]

    const answers = await Promise.all(
      people.map((person) =>
        auth(person)
          .signUpEmail(form)
          .catch((error) => error.properties)
      )
    )

    expect(answers).toEqual(expect.arrayContaining([{ signedIn: true }, { email: 'emailTaken' }]))
    expect(people.filter(({ client }) => client.user)).toHaveLength(1)
    expect(await rowsOf(app, 'user', 'User')).toHaveLength(1)
    expect(app.mails).toEqual([])
  })
})

describe('a new password', () => {
  test('a change needs the current one, and ends the other sessions and the open links', async () => {
    await using app = await start()
    const user = await app.addMember()
    const [person, phone] = [await app.visitor(), await app.visitor()]
    const change = (who, currentPasswordHash) =>
      auth(who).changePassword({ currentPasswordHash, passwordHash: OTHER_PASSWORD })
    await expect(change(person, PASSWORD)).rejects.toThrow('notAuthorized')
    await Promise.all([signIn(person), signIn(phone)])
    await auth(phone).resetPasswordEmail({ email: ADDRESS })
    const key = await app.lastKey()
    await expect(change(person, 'a guess')).rejects.toMatchObject({
      properties: { currentPasswordHash: 'wrongPassword' }
    })
    await expect(auth(person).setPassword({ passwordHash: OTHER_PASSWORD })).rejects.toThrow('passwordAlreadySet')

    await change(person, PASSWORD)
    await app.settled()

    expect([person.client.user, phone.client.user]).toEqual([user, undefined])
    expect(app.mails.at(-1).subject).toContain('was changed')
    await expect(auth(phone).finishResetPassword({ key, passwordHash: PASSWORD })).rejects.toThrow('linkExpired')
    await expect(signIn(phone)).rejects.toMatchObject(WRONG)
    expect(await signIn(phone, OTHER_PASSWORD)).toBe(user)
  })

  test('a reset link works once, for an hour, and for nothing else', async () => {
    await using app = await start()
    await app.addMember()
    const [person, elsewhere] = [await app.visitor(), await app.visitor()]
    await signIn(elsewhere)
    const ask = () => auth(person).resetPasswordEmail({ email: ADDRESS }).then(app.lastKey)
    const finish = (key) => auth(person).finishResetPassword({ key, passwordHash: OTHER_PASSWORD })
    const late = await ask()
    await app.advance(HOUR)
    await expect(finish(late)).rejects.toThrow('linkExpired')
    const key = await ask()
    await expect(auth(person).finishSignUp({ key, passwordHash: PASSWORD })).rejects.toThrow('linkExpired')

    const outcomes = await Promise.allSettled([finish(key), finish(key)])

    await app.settled()
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
    expect([person.client.user !== undefined, elsewhere.client.user]).toEqual([true, undefined])
  })

  test('an account without a password cannot be guessed into, and its user can set one', async () => {
    await using app = await start()
    const person = await app.signUp()
    await call(app, 'createAccount', { email: ADDRESS, user: person.id })
    await expect(signIn(await app.visitor())).rejects.toMatchObject(WRONG)

    await auth(person).setPassword({ passwordHash: PASSWORD })

    expect(await signIn(await app.visitor())).toBe(person.id)
  })
})

test('makeAdmin adds the role to those that the user has', async () => {
  await using app = await start()
  await call(app, 'createAccount', { ...form, roles: ['editor'] })
  const person = await app.visitor()
  await signIn(person)

  for (const email of [ADDRESS, ADDRESS.toUpperCase()]) await call(app, 'makeAdmin', { email })

  expect(person.client.roles).toEqual(['editor', 'admin'])
  await expect(call(app, 'makeAdmin', { email: 'no@example.com' })).rejects.toMatchObject({
    properties: { email: 'emailNotFound' }
  })
  await expect(auth(person).makeAdmin({ email: ADDRESS })).rejects.toThrow('methodNotFound')
})

test('an invitation leads a member to a page and a stranger to an account, of which services hear', async () => {
  const connected = []
  const teams = framework.createServiceDefinition({ name: 'teams' })
  teams.trigger({
    name: 'contactConnected',
    execute: (data, { client }) => void connected.push([data, client?.session])
  })
  await using app = await start({}, {}, [teams])
  const member = await app.addMember()
  const invite = (email, path = '/teams/1') => call(app, 'sendInvitationEmail', { email, message: 'Join\nus', path })

  await invite(ADDRESS)
  await invite('Guest@example.com')
  await app.advance(6 * DAY)
  const guest = await app.visitor()
  const user = await auth(guest).finishSignUp({ key: await app.lastKey(), passwordHash: PASSWORD })

  expect(app.mails[0].text).toMatch(/> Join\n> us\n[^]*http:\/\/localhost:8001\/teams\/1$/)
  expect(connected.at(-1)).toEqual([
    { contactType: 'email_Email', contact: 'guest@example.com', user },
    guest.client.session
  ])
  expect(await app.trigger({ type: 'findUserByEmail' }, { email: ADDRESS })).toEqual([member])
  expect(await app.trigger({ type: 'findUserByEmail' }, { email: 'no@example.com' })).toEqual([null])
  await expect(invite(ADDRESS, '@example.org')).rejects.toMatchObject({ properties: { path: 'wrongUrl' } })
})

test('a stranger who is invited to an object signs up from the mail and gets the role', async () => {
  const teams = framework.createServiceDefinition({ name: 'teams', use: [accessControl] })
  teams.model({ name: 'Team', entity: { readAccessControl: ['reader'] } })
  await using app = await start({}, {}, [teams])
  const [admin, guest] = [await app.signUp({ roles: ['admin'] }), await app.visitor()]
  const [team] = await app.trigger({ type: 'teams_createTeam' })
  const object = { objectType: 'teams_Team', object: team }

  await admin.actions.accessControl.inviteEmail({ ...object, email: 'Guest@example.com', roles: ['reader'] })
  await auth(guest).finishSignUp({ key: await app.lastKey(), passwordHash: PASSWORD })
  await expect(guest.get.teams.team({ team })).rejects.toThrow('notAuthorized')
  await guest.actions.accessControl.acceptInvitation(object)

  expect(await guest.get.teams.team({ team })).toEqual({ id: team })
})

test('an app words its own mails and names its own pages', async () => {
  await using app = await start({
    paths: { finishSignUp: '/witaj' },
    mails: { signUp: ({ url }) => ({ subject: 'Witaj', text: url }) }
  })
  await auth(await app.visitor()).signUpEmail(form)
  await app.settled()
  expect(app.mails).toMatchObject([
    { subject: 'Witaj', text: expect.stringMatching(/^http:\/\/localhost:8001\/witaj#/) }
  ])
})

test.each([
  [{ confirmEmail: 'no' }, 'true or false'],
  [{ minPasswordLength: 4 }, 'from 8 to 64'],
  [{ paths: { signin: '/in' } }, 'no page "signin"'],
  [{ limits: { guesses: { most: 1 } } }, 'guessesPerEmail'],
  [{ limits: { mailsPerIp: 5 } }, 'must be { most']
])('the setting %j stops the start', async (settings, message) => {
  await expect(start(settings)).rejects.toThrow(message)
})
