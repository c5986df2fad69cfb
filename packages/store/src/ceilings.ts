import type { Change } from './driver.ts'

/**
 * For each table, a key that no row's key exceeds. Generated ids rise, so the check that a new one is free, which every
 * `create` makes, is answered here and takes no room in the cache.
 */
export class Ceilings {
  readonly #keys = new Map<string, string>()

  has(table: string): boolean {
    return this.#keys.has(table)
  }

  excludes(table: string, key: string): boolean {
    const ceiling = this.#keys.get(table)
    return ceiling !== undefined && key > ceiling
  }

  /** `lastKey` was read from the database while `meanwhile` became known. */
  add(table: string, lastKey: string, meanwhile: readonly Change[]): void {
    if (this.#keys.has(table)) return
    this.#keys.set(table, lastKey)
    for (const change of meanwhile) this.raise(change)
  }

  raise({ rows }: Change): void {
    if (!rows) return this.#keys.clear()
    for (const { table, key } of rows) if (this.excludes(table, key)) this.#keys.set(table, key)
  }
}
