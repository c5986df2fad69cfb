import type { WireError } from '@livewright/protocol'
import { inject, shallowRef, type InjectionKey, type ShallowRef } from 'vue'
import type { RenderedState } from '../client/client-api.ts'
import { errorCode } from '../client/link.ts'

export interface PageResponse {
  status?: number
  headers?: Record<string, string>
}

/** What a server render hands to the browser. */
export interface PageData extends RenderedState {
  /** The visitor's first language, as their request named it. */
  readonly language: string
  /** The locale of the messages. */
  readonly locale: string
  /** Set if the page failed, and the error view was rendered in its place. */
  readonly error?: WireError | undefined
}

/** Belongs to one server render, or to the browser's one app. */
export interface Page {
  readonly host: string
  readonly response: PageResponse
  readonly error: ShallowRef<unknown>
}

export const PAGE_KEY: InjectionKey<Page> = Symbol.for('livewright.page')

export function createPage(host: string, error?: unknown): Page {
  return { host, response: {}, error: shallowRef(error) }
}

export function usePage(): Page {
  return inject(PAGE_KEY, () => createPage(typeof location === 'undefined' ? '' : location.host), true)
}

export function statusOf(error: unknown): number {
  const code = errorCode(error).replace('_', '').toLowerCase()
  if (code === 'notfound' || code === 'invalidproperties') return 404
  return code === 'notauthorized' ? 403 : 500
}

/** Sets the status and headers of a server-rendered page. It does nothing in the browser. */
export function useResponse({ status, headers }: PageResponse): void {
  const { response } = usePage()
  response.status = status ?? response.status
  response.headers = { ...response.headers, ...headers }
}

/** The host that the visitor asked for, with its port. The visitor chooses it, so build no mailed link from it. */
export function useHost(): string {
  return usePage().host
}
