/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */

declare global {
  namespace Livewright {
    /**
     * The app's services by name, each a `ServiceTypes`. `livewright types` fills this in. It is global so that the
     * generated file needs no import. While it is empty, every name is accepted and results are `unknown`.
     */
    interface Services {}
  }
}

export interface CallTypes {
  readonly parameters: object
  readonly result: unknown
}

export interface ServiceTypes {
  readonly models: Record<string, object>
  readonly actions: Record<string, CallTypes>
  readonly views: Record<string, CallTypes>
  readonly triggers: Record<string, CallTypes>
}

export type KnownServices = Livewright.Services

export type HasKnownServices = [keyof KnownServices] extends [never] ? false : true
