import type { HasKnownServices, KnownServices } from '@livewright/protocol'
import type { Values } from '@livewright/vue/form-parts'

type Member<Holder, Key> = Key extends keyof Holder ? Holder[Key] : unknown

export type ServiceName = HasKnownServices extends true ? keyof KnownServices & string : string

export type NameIn<Service, Kind extends string> = HasKnownServices extends true
  ? keyof Member<Member<KnownServices, Service>, Kind> & string
  : string

export type RowOfModel<Service, Model> = Member<Member<Member<KnownServices, Service>, 'models'>, Model>

export type OfAction<Service, Action, Part extends 'parameters' | 'result'> = Member<
  Member<Member<Member<KnownServices, Service>, 'actions'>, Action>,
  Part
>

/** A form's fields: any of them may still be blank. */
export type Fields<Complete> = unknown extends Complete ? Values : { -readonly [Key in keyof Complete]?: Complete[Key] }
