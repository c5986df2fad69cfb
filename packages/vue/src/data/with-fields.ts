import { toRef, type Ref } from 'vue'

/** A ref whose value's fields can also be read from it directly: `errors.title` as well as `errors.value.title`. */
export type RefWithFields<Value> = Readonly<Ref<Value>> &
  (unknown extends Value
    ? unknown
    : string extends keyof NonNullable<Value>
      ? { readonly [field: string]: NonNullable<Value>[keyof NonNullable<Value>] | undefined }
      : { readonly [Key in Exclude<keyof NonNullable<Value>, 'value'>]?: NonNullable<Value>[Key] })

export function withFields<Value>(read: () => Value): RefWithFields<Value> {
  // A getter's ref has no members with names that a field could have, unlike a computed with its `next` and `flags`.
  return new Proxy(toRef(read) as object, {
    get: (target, key) => Reflect.get(key in target ? target : (Object(read()) as object), key) as unknown
  }) as RefWithFields<Value>
}
