import type { What } from './frames.ts'

/** The id of the `<script type="application/json">` element that carries `RenderedPage.data` to the browser. */
export const PAGE_DATA_ID = 'livewright-data'

export interface RenderRequest {
  /** Path and query, such as `/tasks?page=2`. */
  readonly url: string
  /** Names are in lower case. The cookie is left out, since page code has no use for the session key. */
  readonly headers: Readonly<Record<string, string | undefined>>
  /** An inline script runs only if it has this as its `nonce` attribute. */
  readonly nonce: string
  /** What `['version', 'version']` answers for as long as this build is served. */
  readonly version: string
  /** The server's time, in milliseconds. */
  readonly now: number
  readonly development: boolean
  /**
   * Reads as the visitor. A view gives its value, a composite path gives `CompositePart[]`. A refusal is an `Error`
   * whose `wire` property is the `WireError`.
   */
  get(what: What): Promise<unknown>
}

/** `head`, `html` and the attributes are HTML and go into the page as they are. */
export interface RenderedPage {
  /** 200 if absent. A redirect is a 3xx status with a `location` header. */
  readonly status?: number
  readonly headers?: Readonly<Record<string, string>>
  readonly head?: string
  readonly html?: string
  /** Such as `lang="en" class="dark"`. */
  readonly htmlAttrs?: string
  readonly bodyAttrs?: string
  /** Any JSON value. The server escapes it. */
  readonly data?: unknown
  /** The source modules that the page used (Vue's `ssrContext.modules`). Their built files are preloaded. */
  readonly modules?: Iterable<string>
}

/** What the front end's server entry exports as `render`. */
export type Render = (request: RenderRequest) => Promise<RenderedPage>
