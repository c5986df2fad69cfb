import { startTestApp } from '@livewright/server/testing'
import { expect, test } from 'vitest'
import localeSettings from '../src/index.ts'

const save = (person, settings) => person.actions.localeSettings.setOrUpdateMyLocaleSettings(settings)

test('settings add up, null clears one, and only their owner and admins read them', async () => {
  await using app = await startTestApp([localeSettings])
  const [person, other] = [await app.visitor(), await app.signUp()]
  const mine = await person.watch.localeSettings.myLocaleSettings()
  const owner = { sessionOrUserType: 'session_Session', sessionOrUser: person.client.session }

  await save(person, { language: 'pl', capturedDateTime: { timeZone: 'Europe/Warsaw' } })
  await save(person, { language: null, currency: 'PLN' })

  expect(mine.value).toMatchObject({ language: null, currency: 'PLN', capturedDateTime: { timeZone: 'Europe/Warsaw' } })
  expect(await app.as({ roles: ['admin'] }).get.localeSettings.localeSettings(owner)).toEqual(mine.value)
  await expect(other.get.localeSettings.localeSettings(owner)).rejects.toThrow('notAuthorized')
  await expect(save(person, { number: { locale: 'x'.repeat(2000) } })).rejects.toMatchObject({
    properties: { number: 'tooLong' }
  })
})

test("at sign-in the user's choices stand, and the session fills the gaps and keeps its own", async () => {
  await using app = await startTestApp([localeSettings])
  const [person, phone] = [await app.signUp(), await app.visitor()]
  await save(person, { language: 'pl', capturedLanguage: 'en' })
  await save(phone, { language: 'de', currency: 'EUR', capturedLanguage: 'fr' })
  const mine = await phone.watch.localeSettings.myLocaleSettings()

  await app.trigger({ type: 'signIn' }, { user: person.id, session: phone.client.session })

  expect(mine.value).toMatchObject({ language: 'pl', currency: 'EUR', capturedLanguage: 'fr' })
  await phone.actions.user.signOut()
  expect(mine.value).toMatchObject({ language: 'de' })
})
