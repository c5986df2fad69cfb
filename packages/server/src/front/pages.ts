import { createHash, randomBytes } from 'node:crypto'
import { stripVTControlCharacters } from 'node:util'
import type { Credentials, Logger } from '@livewright/framework/runtime'
import type { RenderRequest } from '@livewright/protocol/wire'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { pagePolicy } from '../http/security-headers.ts'
import { newSessionKey } from '../http/session-key.ts'
import type { Site } from '../http/site.ts'
import { ServerError } from '../server-error.ts'
import type { Front } from './front.ts'
import { FAILURE_PAGE, pageHtml, problemPage } from './page-html.ts'

/** Reads as one visitor, for the length of one page. */
export interface Reader {
  readonly get: RenderRequest['get']
  close(): void
}

export interface PageSources {
  readonly front: Front
  readonly site: () => Site
  readonly logger: Logger
  readonly openReader: (credentials: Credentials) => Promise<Reader>
}

/** Never pages. A stale tab that asks for an old script must get a 404, not HTML. */
const NOT_A_PAGE = /^\/(?:api\/|assets\/|favicon\.ico)/

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const { frame = '' } = error as { frame?: string }
  return stripVTControlCharacters(error instanceof ServerError ? error.message : `${error.stack}\n\n${frame}`).trim()
}

/** Answers every GET that no other route takes with a page rendered for that visitor. */
export async function registerPages(http: FastifyInstance, sources: PageSources): Promise<void> {
  const { front, site, logger, openReader } = sources
  let lastProblem: string | undefined

  async function renderPage(
    { raw, url, headers }: FastifyRequest,
    reply: FastifyReply,
    nonce: string
  ): Promise<string> {
    const { sessionKey: knownKey, ip } = site().credentials(raw)
    const sessionKey = knownKey ?? newSessionKey()
    const { template, render } = await front.load(url)
    const { cookie, 'set-cookie': setCookie, ...otherHeaders } = headers
    const reader = await openReader({ sessionKey, ip })
    try {
      const page = await render({
        url,
        headers: otherHeaders as RenderRequest['headers'],
        nonce,
        version: front.version,
        now: Date.now(),
        development: front.development,
        get: reader.get
      })
      const html = pageHtml(template, page, nonce, front.filesOf(page.modules ?? []))
      reply.code(page.status ?? 200).headers(page.headers ?? {})
      // A known key is never sent again: that could undo a sign-in which has replaced it meanwhile.
      if (knownKey === undefined) {
        reply.header('set-cookie', site().sessionCookie(raw, sessionKey)).header('cache-control', 'no-store')
      }
      return html
    } finally {
      reader.close()
    }
  }

  function failurePage(error: unknown, url: string, reply: FastifyReply, nonce: string): string {
    const problem = describe(error)
    const id = createHash('sha256').update(problem).digest('hex').slice(0, 16)
    // The page for developers asks again every second, and one entry is enough.
    const isKnown = front.development && (id === lastProblem || error instanceof ServerError)
    if (!isKnown) logger.error({ err: error, path: url.split('?')[0] }, 'A page failed to render')
    lastProblem = id
    reply.code(500)
    if (!front.development) return FAILURE_PAGE
    reply.header('x-problem', id)
    return problemPage(problem, id, nonce)
  }

  await front.serveFiles(http)
  http.get('/*', { config: { metered: true } }, async (request, reply) => {
    if (NOT_A_PAGE.test(request.url)) return reply.code(404).send({ error: 'notFound' })
    const nonce = randomBytes(16).toString('base64')
    reply.type('text/html; charset=utf-8').headers({
      'cache-control': 'no-store',
      'content-security-policy': pagePolicy(nonce, site().settings.contentSecurityPolicy)
    })
    return renderPage(request, reply, nonce).catch((error: unknown) => failurePage(error, request.url, reply, nonce))
  })
}
