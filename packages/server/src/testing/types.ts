import type { HasKnownServices, KnownServices, ServiceTypes } from '@livewright/protocol'
import type { LiveValue } from './live-value.ts'

type Kind = 'actions' | 'views' | 'triggers'

type CallsOf<Service extends keyof KnownServices, K extends Kind> = KnownServices[Service] extends infer Types extends
  Pick<ServiceTypes, K>
  ? Types[K]
  : never

type ParametersOf<Call> = Call extends { readonly parameters: infer P } ? P : never
type ResultOf<Call> = Call extends { readonly result: infer R } ? R : never
type Arguments<P> = Record<never, never> extends P ? [parameters?: P] : [parameters: P]
type Answer<Result, Live extends boolean> = Promise<Live extends true ? LiveValue<Result> : Result>

/** `calls.<service>.<name>(parameters)`. Any name is accepted until `livewright types` has been run. */
export type Calls<K extends Kind, Live extends boolean = false, Extra = unknown> = HasKnownServices extends true
  ? {
      readonly [Service in keyof KnownServices]: {
        readonly [Name in keyof CallsOf<Service, K>]: (
          ...parameters: Arguments<ParametersOf<CallsOf<Service, K>[Name]> & Extra>
        ) => Answer<ResultOf<CallsOf<Service, K>[Name]>, Live>
      }
    }
  : Readonly<Record<string, Readonly<Record<string, (parameters?: object) => Answer<unknown, Live>>>>>

export type Actions = Calls<'actions', false, { readonly _commandId?: string; readonly _validationOnly?: boolean }>

export type TriggerService = HasKnownServices extends true
  ? <Service extends keyof KnownServices, Name extends keyof CallsOf<Service, 'triggers'>>(
      trigger: { readonly service: Service; readonly type: Name },
      ...parameters: Arguments<ParametersOf<CallsOf<Service, 'triggers'>[Name]>>
    ) => Promise<ResultOf<CallsOf<Service, 'triggers'>[Name]>>
  : (trigger: { readonly service: string; readonly type: string }, parameters?: object) => Promise<unknown>
