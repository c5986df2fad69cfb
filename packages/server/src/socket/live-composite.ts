import type { Connection, Subscription } from '@livewright/framework/runtime'
import { applySignal } from '@livewright/protocol'
import {
  dependentPaths,
  PathError,
  type CompositePath,
  type Dependency,
  type ViewPath
} from '@livewright/protocol/path'

export type Parts = ReadonlyMap<string, ViewPath>

/** A view whose value decides which further views are needed. */
interface Parent {
  readonly subscription: Subscription
  value: unknown
  /** What each dependency gave for the present value. */
  readonly children: Map<Dependency, Parts>
}

export interface Expansion {
  /** Parents come before their children. */
  readonly parts: Parts
  /** Why `parts` is incomplete. */
  readonly error?: string
}

/** Follows the values that a composite path depends on, and works out which views it stands for. */
export class LiveComposite {
  readonly #path: CompositePath
  readonly #connection: Connection
  readonly #onChange: () => void
  readonly #parents = new Map<string, Parent>()

  constructor(path: CompositePath, connection: Connection, onChange: () => void) {
    this.#path = path
    this.#connection = connection
    this.#onChange = onChange
  }

  /** The views as far as the values at hand lead. `tooMany` is the error for more than `room` of them. */
  expand(room: number, tooMany: string): Expansion {
    const parts = new Map<string, ViewPath>()
    const unused = new Set(this.#parents.keys())
    const visited = new Map<readonly Dependency[], Set<string>>()

    const add = (key: string, what: ViewPath): void => {
      if (!parts.has(key) && parts.size >= room) throw new PathError(tooMany as PathError['code'], 'Too many views.')
      parts.set(key, what)
    }
    const parentAt = (key: string, what: ViewPath): Parent => {
      add(key, what)
      unused.delete(key)
      return this.#parents.get(key) ?? this.#follow(key, what)
    }
    const childrenOf = (parent: Parent, dependency: Dependency): Parts => {
      let children = parent.children.get(dependency)
      if (children) return children
      let usesSource = false
      const source = (what: ViewPath): unknown => {
        usesSource = true
        return parentAt(JSON.stringify(what), what).value
      }
      children = dependentPaths(dependency, parent.value, { source })
      if (!usesSource) parent.children.set(dependency, children)
      return children
    }
    const visit = (key: string, what: ViewPath, more: readonly Dependency[] | undefined): void => {
      if (!more?.length) return add(key, what)
      const seen = visited.get(more) ?? new Set()
      if (seen.has(key)) return
      visited.set(more, seen.add(key))
      const parent = parentAt(key, what)
      for (const dependency of more) {
        for (const [childKey, child] of childrenOf(parent, dependency)) visit(childKey, child, dependency.more)
      }
    }

    try {
      for (const { what, more } of this.#path.paths) visit(JSON.stringify(what), what, more)
      return { parts }
    } catch (error) {
      if (!(error instanceof PathError)) throw error
      return { parts, error: error.code }
    } finally {
      for (const key of unused) this.#drop(key)
    }
  }

  close(): void {
    for (const key of this.#parents.keys()) this.#drop(key)
  }

  #follow(key: string, [service, view, parameters]: ViewPath): Parent {
    const parent: Parent = {
      value: undefined,
      children: new Map(),
      subscription: this.#connection.observe(service, view, parameters, ({ name, args }) => {
        // Rows that may no longer be seen lead nowhere.
        parent.value = name === 'error' ? undefined : applySignal(parent.value, name, JSON.parse(args) as unknown[])
        parent.children.clear()
        this.#onChange()
      })
    }
    this.#parents.set(key, parent)
    return parent
  }

  #drop(key: string): void {
    this.#parents.get(key)?.subscription.close()
    this.#parents.delete(key)
  }
}
