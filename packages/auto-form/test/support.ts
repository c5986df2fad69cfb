import { inSetup, useServer } from '../../vue/test/support.ts'
import draft from '@live-change/draft-service'
import { actionData, editorData } from '../src/index.ts'
import venue from './fixtures/venue.ts'

export { eventually, mount, submit, type } from '../../vue/test/support.ts'

export function useVenue() {
  const { connect } = useServer([venue, draft])
  const opener = (open, defaults) => async (api, options) =>
    (await inSetup(api, () => open({ service: 'venue', debounce: 60_000, ...defaults, ...options })))[0]
  return {
    connect,
    edit: opener(editorData, { model: 'Show', identifiers: {} }),
    book: opener(actionData, { action: 'book', parameters: { show: 'gala' } })
  }
}

/** The parameters of each call of `action` that `api` has sent. */
export function sent(api, action) {
  return api.wire.sent.filter(({ method }) => method?.[1] === action).map(({ args: [{ _commandId, ...rest }] }) => rest)
}
