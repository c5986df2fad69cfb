import { pathTemplate, placeholder, Switch } from './placeholder.ts'
import type { Binding, Extended, FieldsOf, Placeholder, RowOf, types } from './types.ts'
import type { Dependency, PathEntry, RowAction, Template, ViewPath } from './wire-form.ts'

type Lookup<Result> = (row: Placeholder<RowOf<Result>>) => Binding<string, unknown>

/** A call of an action with some of its parameters, for `Path.action`. */
export interface ActionPath<Parameters = Record<string, unknown>, Result = unknown> {
  readonly what: ViewPath
  readonly signature?: (extra?: Partial<Parameters>) => Promise<Result>
}

/**
 * A view to read, with the views to read for each of its rows. It is immutable, and holds no data.
 * `Name` is the field that it is bound to, and `Many` says that a placeholder in its parameters holds an array.
 */
export class Path<Result = unknown, Name extends string = never, Many extends boolean = false> implements PathEntry {
  declare readonly [types]?: {
    readonly result: Result
    readonly name: Name
    readonly value: Many extends true ? Result[] : Result
  }
  readonly what: ViewPath
  readonly more: readonly Dependency[] | undefined
  readonly to: string | undefined
  readonly actions: readonly RowAction[] | undefined

  constructor(what: ViewPath, more?: readonly Dependency[], to?: string, actions?: readonly RowAction[]) {
    this.what = what
    this.more = more
    this.to = to
    this.actions = actions
  }

  /**
   * Loads other views for the object, or for each row. A callback runs once, on a placeholder.
   * @example path.blog.comments({ article }).with((comment) => path.user.profile({ user: comment.author }).bind('by'))
   */
  with<Lookups extends Lookup<Result>[]>(
    ...lookups: Lookups
  ): Path<Extended<Result, FieldsOf<ReturnType<Lookups[number]>>>, Name, Many> {
    const more = lookups.flatMap((lookup): Dependency[] => {
      const scope = {}
      const found: unknown = lookup(placeholder(scope) as never)
      if (found instanceof Switch) return found.dependencies(scope)
      if (found instanceof Path) {
        return [{ schema: [pathTemplate(found.what, scope)], more: found.more, to: found.to, actions: found.actions }]
      }
      throw new TypeError(
        "A .with() callback must return a path: .with((row) => path.user.profile({ user: row.author }).bind('by'))"
      )
    })
    return new Path(this.what, [...(this.more ?? []), ...more], this.to, this.actions)
  }

  /** Names the field of the parent row that receives this path's value. */
  bind<const To extends string>(name: To): Path<Result, To, Many> {
    return new Path(this.what, this.more, name, this.actions)
  }

  /** Gives each row a method that calls an action, with any further parameters that the method is given. */
  action<const Method extends string, Parameters = Record<string, unknown>, Outcome = unknown>(
    name: Method,
    call: (row: Placeholder<RowOf<Result>>) => ActionPath<Parameters, Outcome> | ViewPath
  ): Path<Extended<Result, { [Key in Method]: (extra?: Partial<Parameters>) => Promise<Outcome> }>, Name, Many> {
    const scope = {}
    const found = call(placeholder(scope) as never)
    const what = 'what' in found ? found.what : found
    const parameters = (pathTemplate(what, scope) as Template[])[2]!
    const action: RowAction = { name, method: [what[0], what[1]], parameters }
    return new Path(this.what, this.more, this.to, [...(this.actions ?? []), action])
  }
}
