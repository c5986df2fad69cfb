import type { ServerSettings } from '@livewright/server'

/** What the services' process tells `livewright dev`. */
export type ServicesMessage =
  /** It imports this file, or has tried to. */
  | { readonly type: 'uses'; readonly file: string }
  | { readonly type: 'ready'; readonly url: string; readonly settings: ServerSettings }
  /** It is about to fail for a reason that no edit of the code can mend. */
  | { readonly type: 'blocked' }

export function tellParent(message: ServicesMessage): void {
  if (process.connected) process.send?.(message, () => {})
}
