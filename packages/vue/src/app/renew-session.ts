import { watch } from 'vue'
import type { ClientApi } from '../client/client-api.ts'

const RENEW_URL = '/api/session/renew'

/** Asks for a new session cookie after a sign-in or sign-out, so that a key planted before it is worth nothing. */
export function renewSessionOnUserChange(api: ClientApi): void {
  async function renew(): Promise<void> {
    // keepalive lets it finish if the page is left at once. An app without the session service answers 404.
    const response = await fetch(RENEW_URL, { method: 'POST', keepalive: true })
    if (response.ok) api.link.reconnect()
    else if (response.status !== 404) throw new Error(`${RENEW_URL} answered ${response.status}`)
  }

  watch(
    () => api.client.value.user,
    // Every open tab sees the change. They take turns, so that none presents a key that another has just replaced.
    () => (navigator.locks?.request(RENEW_URL, renew) ?? renew()).catch(warn)
  )
}

function warn(error: unknown): void {
  console.warn('The session cookie was not renewed:', error)
}
