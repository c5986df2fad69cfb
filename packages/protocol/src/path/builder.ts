import type { CallTypes, HasKnownServices, KnownServices } from '../registry.ts'
import { Path, type ActionPath } from './path.ts'
import type { FannedOut, Templated } from './types.ts'

/** The argument list of a call: the parameters may be left out if none of them is required. */
export type CallArguments<Parameters, Given = Parameters> =
  Partial<Parameters> extends Parameters ? [parameters?: Given] : [parameters: Given]

export interface ViewBuilder<Parameters, Result> {
  (...parameters: CallArguments<Parameters, Templated<Parameters>>): Path<Result>
  (parameters: FannedOut<Parameters>): Path<Result, never, true>
}

type ServicePaths<Service> = Service extends { views: infer Views; actions: infer Actions }
  ? {
      readonly [Name in keyof Views]: Views[Name] extends CallTypes
        ? ViewBuilder<Views[Name]['parameters'], Views[Name]['result']>
        : never
    } & {
      readonly [Name in Exclude<keyof Actions, keyof Views>]: Actions[Name] extends CallTypes
        ? (
            parameters?: Partial<Templated<Actions[Name]['parameters']>>
          ) => ActionPath<Actions[Name]['parameters'], Actions[Name]['result']>
        : never
    }
  : never

/** `path.<service>.<view>(parameters)`, for the app's services. Every name is accepted until types are generated. */
export type PathBuilder = HasKnownServices extends true
  ? { readonly [Service in keyof KnownServices]: ServicePaths<KnownServices[Service]> }
  : Readonly<Record<string, Readonly<Record<string, (parameters?: object) => Path>>>>

/** Names that `await`, JSON and Vue probe an object for. */
const PROBES = /^(then|toJSON|__v_\w+)$/

function byName<Member>(make: (name: string) => Member): Record<string, Member> {
  const made = new Map<string, Member>()
  return new Proxy(
    {},
    {
      get(_, name) {
        if (name === '__v_skip') return true
        if (typeof name !== 'string' || PROBES.test(name)) return undefined
        if (!made.has(name)) made.set(name, make(name))
        return made.get(name)
      }
    }
  )
}

/** An object with a member for any `<service>.<name>`. The server, not the browser, says what a client may use. */
export function byServiceAndName<Member>(
  make: (service: string, name: string) => Member
): Record<string, Record<string, Member>> {
  return byName((service) => byName((name) => make(service, name)))
}

export function createPathBuilder(): PathBuilder {
  const build =
    (service: string, name: string) =>
    (parameters: object = {}): Path =>
      new Path([service, name, parameters])
  return byServiceAndName(build) as unknown as PathBuilder
}
