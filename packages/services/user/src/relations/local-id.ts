import type { Client } from '@livewright/protocol'

const UID = /^\[[0-9A-Za-z]+\.[0-9A-Za-z]+@([0-9A-Za-z]+)\]$/

/** A browser starts the instance part of its uids with its user's or session's id, so nobody takes another's. */
export function localIdError(id: unknown, client: Client | undefined): string | undefined {
  if (!id || !client || client.internal) return undefined
  const instance = typeof id === 'string' ? UID.exec(id)?.[1] : undefined
  if (!instance) return 'idMalformed'
  const marks = [client.user, client.session].map((owner) => owner?.replace(/[^0-9A-Za-z]/g, '').slice(0, 16))
  return marks.some((mark) => mark && instance.startsWith(mark)) ? undefined : 'idSpoofed'
}
