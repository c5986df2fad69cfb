import { PAGE_DATA_ID, type RenderedPage } from '@livewright/protocol/wire'
import { NONCE_PLACEHOLDER } from './front.ts'

const SLOTS = /<!--(?:head|app-html|app-data)-->|<(?:html|body)(?=[\s>])/g

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** Without `<`, no text in the data can end the element or open a comment. */
function dataScript(data: unknown): string {
  if (data === undefined) return ''
  return `<script type="application/json" id="${PAGE_DATA_ID}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`
}

function preloadLink(file: string): string {
  const rel = file.endsWith('.js') ? 'modulepreload' : file.endsWith('.css') && 'stylesheet'
  return rel ? `<link rel="${rel}" crossorigin href="${escapeHtml(file)}">` : ''
}

/** Fills the template in one pass, so that a placeholder within someone's text stays text. */
export function pageHtml(template: string, page: RenderedPage, nonce: string, files: readonly string[]): string {
  const links = files.filter((file) => !template.includes(file)).map(preloadLink)
  const fillings = new Map([
    ['<!--head-->', links.join('') + (page.head ?? '')],
    ['<!--app-html-->', page.html ?? ''],
    ['<!--app-data-->', dataScript(page.data)],
    ['<html', `<html ${page.htmlAttrs?.trim() ?? ''}`.trimEnd()],
    ['<body', `<body ${page.bodyAttrs?.trim() ?? ''}`.trimEnd()]
  ])
  return template.replaceAll(NONCE_PLACEHOLDER, nonce).replace(SLOTS, (slot) => {
    const filling = fillings.get(slot) ?? slot
    fillings.delete(slot)
    return filling
  })
}

/** Asks every second whether the server still gives this page, and reloads when it does not. */
const RELOAD_WHEN_MENDED = `setInterval(async () => {
  const response = await fetch(location.href, { method: 'HEAD' }).catch(() => null)
  if (response && response.headers.get('x-problem') !== document.body.dataset.problem) location.reload()
}, 1000)`

/** For development only: it shows the cause. `id` differs between problems. */
export function problemPage(problem: string, id: string, nonce: string): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>The app has an error</title>
<body data-problem="${id}" style="font: 16px/1.5 system-ui; max-width: 60rem; margin: 3rem auto; padding: 0 1rem">
<h1>The app has an error</h1>
<pre style="white-space: pre-wrap; border-left: 4px solid #d33; padding-left: 1rem">${escapeHtml(problem)}</pre>
<p>This page reloads when you have saved a fix.</p>
<script nonce="${nonce}">${RELOAD_WHEN_MENDED}</script>`
}

export const FAILURE_PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Server error</title>' +
  '<h1>Server error</h1><p>This page could not be shown. Please try again in a moment.</p>'
