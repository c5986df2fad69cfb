import { appendFile } from 'node:fs/promises'
import { join } from 'node:path'
import { AxeBuilder } from '@axe-core/playwright'
import draft from '@live-change/draft-service'
import localeSettings from '@live-change/locale-settings-service'
import { buildFront, TestServer } from '@live-change/server'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../../../e2e/browser.ts'
import { hydrated, Windows } from '../../../e2e/windows.ts'
import venue from '../../auto-form/test/fixtures/venue.ts'
import shop from './fixtures/shop.ts'

// Under a test runner this build has Vue's development checks, which also report an attribute that does not match.
const front = join(import.meta.dirname, 'fixtures/front')
const services = [shop, venue, draft, localeSettings].map((module) => ({ name: module.name, module }))
const server = new TestServer({ config: { services }, front })
let browser

beforeAll(async () => {
  ;[browser] = await Promise.all([launchBrowser(), buildFront(front, { quiet: true }).then(() => server.start())])
})
afterAll(() => Promise.all([browser?.close(), server.dispose()]))

const poll = (read) => expect.poll(read, { timeout: 20_000, interval: 20 })
const command = (page, action, parameters = {}) =>
  page.evaluate((call) => window.api.command(...call), [action.split('.'), parameters])
const go = (page, path) => page.evaluate((to) => window.router.push(to).then(() => undefined), path)
const heading = (page, name) => page.getByRole('heading', { name }).waitFor()

describe('pages', () => {
  test('hydrate from what was rendered with no connection, and later read afresh', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open()
    await command(page, 'shop.put', { id: 'acme', name: 'Acme' })
    await command(page, 'shop.put', { id: 'banner', name: 'Old', maker: 'acme' })

    const cutOff = await page.context().newPage()
    await cutOff.routeWebSocket(/api/, () => undefined)
    await cutOff.goto('/')
    await hydrated(cutOff)
    expect(await cutOff.textContent('#live')).toBe('Old by Acme')

    await page.reload()
    await hydrated(page)
    await command(page, 'shop.put', { id: 'banner', name: 'New' })
    expect([await page.textContent('#live'), await page.textContent('#fetched')]).toEqual(['New by Acme', 'Old'])
    await page.getByText('Fetch').click()
    await poll(() => page.textContent('#fetched')).toBe('New')
    expect(await page.evaluate(() => window.api.get(['shop', 'item', { id: 'banner' }]))).toMatchObject({ name: 'New' })
  })

  test('dates and the clock hydrate in any time zone, and the stored locale reaches the server', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open('/', { timezoneId: 'Asia/Tokyo' })
    expect(await page.textContent('#date')).toBe('Jan 1, 1970, 9:00 AM')
    const shownFirst = Number(await page.textContent('#time[data-diff]'))
    await poll(async () => Number(await page.textContent('#time'))).toBeGreaterThan(shownFirst)

    await page.getByText('Polish').click()
    await heading(page, 'Cześć')
    expect(await (await page.reload()).text()).toMatch(/Cześć.*1 sty 1970, 09:00/)
    await hydrated(page)
  })

  test('guards follow sign-in and sign-out with no reload', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open('/private')
    await heading(page, 'Sign in')
    await command(page, 'shop.signIn', { user: 'ann' })
    await heading(page, 'Private')
    await command(page, 'shop.signOut')
    await heading(page, 'Sign in')
    expect(await page.evaluate(() => window.pageViews)).toEqual(['/sign-in', '/private', '/sign-in'])
  })

  test('after a sign-in the page gets a new cookie, and stays signed in', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open()
    const cookie = async () => (await page.context().cookies())[0].value
    const before = await cookie()
    await command(page, 'venue.join')
    await poll(cookie).not.toBe(before)
    await command(page, 'venue.setOrUpdateMyPreference', { row: 1 })
    expect(await page.evaluate(() => window.api.get(['venue', 'myPreference']))).toMatchObject({
      sessionOrUserType: 'user_User'
    })
  })

  test('a refused page shows why, whether rendered or navigated to, and opens when access comes', async () => {
    await using windows = new Windows(browser, server.url)
    windows.allowErrors(/status of 403/)
    const page = await windows.open('/stockroom')
    const refusal = page.getByRole('main').getByText('You are not allowed')
    await refusal.waitFor()
    await go(page, '/')
    await heading(page, 'Hello')
    await go(page, '/stockroom')
    await refusal.waitFor()
    await command(page, 'shop.signIn', { user: 'bob' })
    await heading(page, 'Stockroom')
    await page.locator('main[aria-busy=false]').waitFor()
  })

  test('a command that a handler leaves unhandled gets one toast, and the page stays', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open()
    await page.getByText('Restock').click()
    await page.getByText('Order').click()
    await poll(() => page.getByRole('alert').allInnerTexts()).toEqual([
      'You are not allowed to do that.',
      'Something went wrong.'
    ])
    await heading(page, 'Hello')
  })

  test('with nothing rendered on the server, the app connects and mounts by itself', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open()
    await command(page, 'shop.put', { id: 'acme', name: 'Acme' })
    await command(page, 'shop.put', { id: 'banner', name: 'Bare', maker: 'acme' })
    const script = await page.locator('script[type=module]').getAttribute('src')
    const bare = `<!doctype html><div id="app"></div><script type="module" src="${script}"></script>`

    const tab = await page.context().newPage()
    // A whole browser asks for an icon, which this address does not name.
    await tab.route('/favicon.ico', (route) => route.fulfill({ status: 204 }))
    await tab.goto('/api/health')
    await tab.evaluate(() => history.replaceState(null, '', '/'))
    await tab.setContent(bare)
    await hydrated(tab)
    expect(await tab.textContent('#live')).toBe('Bare by Acme')
  })

  test('after a deploy, the next step to another page loads it from the server', async () => {
    await using windows = new Windows(browser, server.url)
    const page = await windows.open()
    await page.evaluate(() => void (window.isOldBuild = true))
    await go(page, '/sign-in')
    expect(await page.evaluate(() => window.isOldBuild)).toBe(true)

    await appendFile(join(front, 'dist/client/index.html'), '<!-- a new build -->')
    await server.restart()
    await page.waitForFunction(() => window.api.metadata.versionMismatch.value)
    await Promise.all([page.waitForEvent('load'), page.evaluate(() => void window.router.push('/'))])
    await hydrated(page)
    expect(await page.evaluate(() => [window.isOldBuild, location.pathname])).toEqual([undefined, '/'])
  })

  test('a session key in the address is ignored, and scripts cannot read the cookie', async () => {
    const sessionKey = 'k'.repeat(48)
    const cookie = (await fetch(`${server.url}/?sessionKey=${sessionKey}`)).headers.get('set-cookie')
    expect(cookie).not.toContain(sessionKey)
    expect(cookie).toMatch(/HttpOnly.*SameSite|SameSite.*HttpOnly/)
  })
})

test('a long list is rendered on the server, and scrolls both ways during inserts with a bounded DOM', async () => {
  await using windows = new Windows(browser, server.url)
  const page = await windows.open()
  const names = Array.from({ length: 400 }, (_, at) => String(at).padStart(3, '0'))
  await command(page, 'shop.fill', { shelf: 'long', names })
  const html = await (await page.goto('/shelf/long')).text()
  expect(html.match(/class="row"/g)).toHaveLength(20)
  await hydrated(page)

  const walk = (step, goal) =>
    page.evaluate(
      async ([step, goal]) => {
        const frame = () => new Promise(requestAnimationFrame)
        const rows = () => [...document.querySelectorAll('.row')]
        const inView = () => rows().find((row) => row.getBoundingClientRect().bottom > 0)
        const [seen, faults] = [new Set(rows().map((row) => row.textContent)), []]
        while (!seen.has(goal)) {
          scrollBy(0, step)
          const [anchor, top] = [inView(), inView().getBoundingClientRect().top]
          // Until the next page has come, the end of the document leaves no room to scroll past an inserted row.
          const hasRoom = document.documentElement.scrollHeight - innerHeight - scrollY >= 40
          const name = `${anchor.previousElementSibling?.textContent ?? anchor.textContent}+`
          await window.api.command(['shop', 'fill'], { shelf: 'long', names: [name] })
          await frame()
          const shown = rows().map((row) => row.textContent)
          if (hasRoom && scrollY > 0 && Math.abs(anchor.getBoundingClientRect().top - top) > 1)
            faults.push(`jumped at ${name}`)
          if (shown.join() !== [...new Set(shown)].sort().join()) faults.push(`out of order at ${name}`)
          if (shown.length > 200) faults.push(`${shown.length} rows`)
          for (const text of shown) seen.add(text)
        }
        return { seen: [...seen].filter((text) => !text.includes('+')).sort(), faults }
      },
      [step, goal]
    )
  expect(await walk(400, '399')).toEqual({ seen: names, faults: [] })
  expect(await walk(-400, '000')).toEqual({ seen: names, faults: [] })
})

test('a form with every kind of input hydrates, passes axe, keeps a draft, and saves', async () => {
  await using windows = new Windows(browser, server.url)
  const page = await windows.open('/', { timezoneId: 'America/Los_Angeles' })
  const hall = await command(page, 'venue.createHall', { name: 'Main hall' })
  const dates = { startsAt: '2030-01-02T03:04:00.000Z', saleDay: '2030-01-01T00:00:00.000Z' }
  await command(page, 'venue.createShow', { show: 'gala', title: 'Gala', cast: ['Ann'], ...dates })
  await page.goto('/form')
  await hydrated(page)
  const field = (label) => page.getByLabel(label, { exact: true })
  const option = (name) => page.getByRole('option', { name }).click()
  expect([await field('Starts at').inputValue(), await field('Sale day').inputValue()]).toEqual([
    '2030-01-01 19:04',
    '2030-01-01'
  ])

  await field('Kind').click()
  await option('Paid')
  // The list fades out, and axe must not see it half gone.
  await page.getByRole('listbox').waitFor({ state: 'detached' })
  await page.getByRole('button', { name: 'Save' }).click()
  await field('Price').and(page.locator('[aria-invalid=true]:focus')).waitFor()
  const { violations } = await new AxeBuilder({ page }).disableRules('color-contrast').analyze()
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])

  await page.keyboard.type('9.5')
  await field('Seats').pressSequentially('120')
  await field('Outdoors').check()
  await field('Starts at').fill('2030-01-01 20:15')
  await field('Sale day').fill('2030-02-03')
  await field('Genres').press('ArrowDown')
  await option('Jazz')
  await page.getByRole('heading').click()
  await page.getByRole('button', { name: 'Add' }).click()
  await page.getByRole('textbox', { name: '2' }).fill('Bob')
  await field('Extras').fill('{ "bar": true }')
  await field('Hall').click()
  await option('Main hall')
  await page.getByText('Draft saved').waitFor()

  await page.reload()
  await hydrated(page)
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByRole('alert').getByText('Saved').waitFor()
  expect(await page.evaluate(() => window.api.get(['venue', 'show', { show: 'gala' }]))).toMatchObject({
    ...{ kind: 'paid', price: 9.5, seats: 120, outdoors: true, genres: ['jazz'], cast: ['Ann', 'Bob'] },
    ...{ extras: { bar: true }, hall, startsAt: '2030-01-02T04:15:00.000Z', saleDay: '2030-02-03T00:00:00.000Z' }
  })
})
