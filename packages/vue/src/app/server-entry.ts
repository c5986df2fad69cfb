import type { WireError } from '@livewright/protocol'
import type { Render, RenderedPage, RenderRequest } from '@livewright/protocol/wire'
import { createHead } from '@unhead/vue/server'
import { createSSRApp, type Component } from 'vue'
import { renderToString, type SSRContext } from 'vue/server-renderer'
import { createMemoryHistory } from 'vue-router'
import { ClientApi } from '../client/client-api.ts'
import { isWireError } from '../client/link.ts'
import { acceptedLanguages } from '../locale/intl.ts'
import { assembleApp, chooseLocale, type AppDefinition, type CreateRouter, type FrontConfig } from './assemble-app.ts'
import { createPage, type PageData } from './page.ts'
import { collectPrimeStyles } from './prime-styles.ts'
import { RenderLink } from './render-link.ts'

/** `failure` is what stopped an earlier attempt. Its error view is then rendered in place of the page. */
async function renderPage(
  definition: AppDefinition,
  request: RenderRequest,
  failure?: WireError
): Promise<RenderedPage> {
  const { url, headers, now, version } = request
  const api = new ClientApi((listener) => new RenderLink(listener, request), { now, version })
  try {
    await api.ready
    const page = createPage(headers.host ?? '', failure)
    const languages = acceptedLanguages(headers['accept-language'])
    const locale = await chooseLocale(definition.config, { api, host: page.host, url, headers }, languages)
    const head = createHead({ disableDefaults: true })
    const history = createMemoryHistory()
    // Installed on a server, a router waits to be told where to go.
    const { app, router } = await assembleApp(definition, { createApp: createSSRApp, api, page, head, history, locale })
    await router.push(url)
    const route = router.currentRoute.value
    if (route.redirectedFrom) return { status: 302, headers: { location: route.fullPath.replace(/^[/\\]+/, '/') } }

    const primeStyles = collectPrimeStyles(app)
    // Vue goes on to render a component whose setup failed, and what it then has to say is only noise.
    app.config.errorHandler = (error) => void (page.error.value ??= error)
    app.config.warnHandler ??= (message, _, trace) => {
      if (page.error.value === failure) console.warn(`[Vue warn]: ${message}\n${trace}`)
    }
    const context: SSRContext = {}
    const html = await renderToString(app, context).catch((error: unknown) => void (page.error.value ??= error))

    const error = page.error.value
    if (error !== failure || html === undefined) {
      // The server logs what is thrown here, and shows the visitor none of it.
      if (failure !== undefined || !isWireError(error)) throw error
      return await renderPage(definition, request, error)
    }
    const { headTags, htmlAttrs, bodyAttrs } = head.render()
    const language = languages[0] ?? definition.config.defaultLocale ?? 'en'
    const views = await (api.link as RenderLink).snapshot()
    const data: PageData = { now, version, language, locale, views, error: failure }
    const modules = context.modules as Set<string> | undefined
    return { ...page.response, html, head: headTags + primeStyles(), htmlAttrs, bodyAttrs, data, modules }
  } finally {
    api.dispose()
  }
}

/** Makes the `render` that `entry-server.ts` exports. Each render has its own app, API, router and messages. */
export function serverEntry(root: Component, createRouter: CreateRouter, config: FrontConfig = {}): Render {
  return (request) => renderPage({ root, createRouter, config }, request)
}
