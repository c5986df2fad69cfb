import { describe, expect, test } from 'vitest'
import { useI18n } from 'vue-i18n'
import { createRouter } from 'vue-router'
import { serverEntry } from '../src/app/server-entry.ts'
import { currentTime, live, useActions, useClient, useHost, useLocale, useResponse, ViewRoot } from '../src/index.ts'

const page = (template, setup = () => ({})) => ({ template, setup })

/** Renders `url` for a visitor whose views are the functions in `views`. */
function renderer(routes, config = {}) {
  const render = serverEntry(ViewRoot, (_, { history }) => createRouter({ history, routes }), config)
  return (url, { client = {}, now = 0, headers = {}, views = {} } = {}) => {
    const services = Object.keys(views).map((name) => ({ name, actions: {}, views: {}, models: {} }))
    const get = async ([service, , parameters]) =>
      service === 'metadata' ? { client: { roles: [], ...client }, services } : views[service](parameters)
    return render({ url, headers, now, get, nonce: 'nonce', version: '1', development: false })
  }
}

test('concurrent renders share no client, time, data or messages', async () => {
  const component = page(
    '<p>{{ client.user }} {{ currentTime }} {{ note }} {{ t("word") }} {{ t("own") }}</p>',
    async () => {
      const [client, { t, mergeLocaleMessage }] = [useClient(), useI18n()]
      mergeLocaleMessage('en', { own: client.value.user })
      return { client, t, currentTime, note: await live(['notes', 'mine']) }
    }
  )
  const render = renderer([{ path: '/', component }], {
    i18n: { fallbackWarn: false, missingWarn: false, messages: { en: { word: 'yes' }, pl: { word: 'tak' } } }
  })
  const slow = Promise.withResolvers()
  const first = render('/', { client: { user: 'ann' }, now: 1, views: { notes: () => slow.promise } })
  const second = await render('/', {
    client: { user: 'bob' },
    now: 2,
    headers: { 'accept-language': 'de;q=0.9, pl-PL;q=0.8, en;q=0.1' },
    views: { notes: () => 'second' }
  })
  slow.resolve('first')
  expect((await first).html).toContain('ann 1 first yes ann')
  expect(second.html).toContain('bob 2 second tak bob')
  expect(second.htmlAttrs).toContain('lang="pl"')
  expect(JSON.stringify((await first).data)).not.toMatch(/bob|second/)
})

describe('guards', () => {
  const render = renderer([
    { path: '/', component: page('home') },
    { path: '/sign-in', component: page('sign in'), meta: { signedOut: true } },
    { path: '/private', component: page('private'), meta: { signedIn: true } },
    { path: '/staff', component: page('staff only'), meta: { requireRoles: ['staff'] } }
  ])
  const client = { user: 'ann' }

  test('a visitor is sent to sign in, and back afterwards', async () => {
    expect(await render('/private?tab=2')).toEqual({
      status: 302,
      headers: { location: '/sign-in?next=/private?tab=2' }
    })
    expect((await render('/sign-in?next=/private', { client })).headers.location).toBe('/private')
    expect((await render('/private', { client })).html).toContain('private')
  })

  test.each(['//example.com', '/\\example.com', 'https://example.com'])('next=%s is not followed', async (next) => {
    expect((await render(`/sign-in?next=${encodeURIComponent(next)}`, { client })).headers.location).toBe('/')
  })

  test('a page that needs a role is not rendered without it', async () => {
    expect(await render('/staff', { client })).toMatchObject({
      status: 403,
      html: expect.not.stringContaining('staff only')
    })
    expect((await render('/staff', { client: { roles: ['staff'] } })).html).toContain('staff only')
  })
})

describe('responses', () => {
  const at = (component, request) => renderer([{ path: '/', component }])('/', request)

  test('a refused view gives 403 and nothing of the page', async () => {
    const component = page('<p>the page</p>', async () => ({ note: await live(['notes', 'mine']) }))
    const { status, html } = await at(component, { views: { notes: () => Promise.reject({ wire: 'notAuthorized' }) } })
    expect([status, html.includes('the page'), html.includes('not allowed')]).toEqual([403, false, true])
  })

  test('a bug is left to the server to log, and is rendered nowhere', async () => {
    await expect(at(page('<i />', () => JSON.parse('{')))).rejects.toThrow(SyntaxError)
  })

  test('a command during a render is refused with the way out', async () => {
    await expect(at(page('<i />', () => useActions().notes.add()))).rejects.toThrow('Call it in onMounted')
  })

  test('a page sets its status and headers', async () => {
    const component = page('<i />', () => useResponse({ status: 410, headers: { 'x-host': useHost() } }))
    expect(await at(component, { headers: { host: 'shop.test' } })).toMatchObject({
      status: 410,
      headers: { 'x-host': 'shop.test' }
    })
  })

  test("a page for a mail takes on its recipient's locale", async () => {
    const component = page('<p>{{ locale.formatDate(0) }}</p>', async () => {
      const locale = useLocale()
      await locale.getOtherUserOrSessionLocale('ann', null)
      return { locale }
    })
    const ofAnn = { language: 'pl', dateTime: { timeZone: 'Asia/Tokyo' } }
    const localeSettings = ({ sessionOrUserType, sessionOrUser }) =>
      sessionOrUserType === 'user_User' && sessionOrUser === 'ann' ? ofAnn : { language: 'de' }
    expect((await at(component, { views: { localeSettings } })).html).toContain('1 sty 1970, 09:00')
  })

  test('a chosen locale setting beats a captured one, and an unusable one is passed over', async () => {
    const component = page('<p>{{ locale.getLanguage() }} {{ locale.localTime(0).getHours() }}</p>', () => ({
      locale: useLocale()
    }))
    const captured = { capturedLanguage: 'de-DE', capturedDateTime: { timeZone: 'Asia/Tokyo' } }
    const html = async (settings) => (await at(component, { views: { localeSettings: () => settings } })).html
    expect(await html(captured)).toContain('de 9')
    expect(await html({ ...captured, language: 'pl', dateTime: { timeZone: 'Europe/Warsaw' } })).toContain('pl 1')
    expect(await html({ ...captured, language: 'not a tag', dateTime: { timeZone: 'Mars' } })).toContain('de 9')
  })
})
