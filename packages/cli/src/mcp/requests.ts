import type { ItemKind } from '../describe/items.ts'

/** Whom a call is made as. With neither, it is a visitor who is not signed in. */
export interface Caller {
  /** An id, or the e-mail address of an account. */
  readonly user?: string | undefined
  /** In place of the user's own global roles. */
  readonly roles?: readonly string[] | undefined
}

export interface CallRequest extends Caller {
  readonly type: 'view' | 'action'
  readonly service: string
  readonly name: string
  readonly parameters?: object | undefined
}

export interface EventsRequest {
  readonly type: 'events'
  readonly service?: string | undefined
  readonly event?: string | undefined
  readonly limit: number
}

export interface DescribeRequest {
  readonly type: 'describe'
  readonly service?: string | undefined
  readonly kind?: ItemKind | undefined
  readonly name?: string | undefined
}

export type DataRequest = CallRequest | EventsRequest
export type AppRequest = DataRequest | DescribeRequest

export interface Answer {
  readonly text: string
  readonly isError?: boolean
}

export async function answerOf(work: () => Promise<string>): Promise<Answer> {
  try {
    return { text: await work() }
  } catch (error) {
    return { text: error instanceof Error ? error.message : JSON.stringify(error), isError: true }
  }
}
