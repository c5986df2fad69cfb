import { Catalog, type ChangeListener, type IndexInfo } from '../data/catalog.ts'
import { parseRow } from '../data/rows.ts'
import { DefinitionError, itemOf } from '../errors.ts'
import { fingerprintOf, SCHEMA_TABLE, tableKey, type IndexRecord, type StoredSchema } from './records.ts'
import { clearing, type Pass, type Step } from './step.ts'

/** Index keys come in no order, and the more of them share a commit, the more share a page on disk. */
const BUILD_BATCH_ROWS = 4000

const nameOf = ({ model, name }: IndexInfo): string => (model ? `${model}.${name}` : name)

export function indexRecord(index: IndexInfo, fingerprint: string | null): IndexRecord {
  return { kind: 'index', service: index.service, name: nameOf(index), fingerprint }
}

/** New and changed indexes and all that they feed, in the order in which to build them. */
export function unbuiltIndexes(catalog: Catalog, stored: StoredSchema): IndexInfo[] {
  const unbuilt = new Map<string, IndexInfo>()
  for (const index of catalog.indexes.values()) {
    const record = stored.tables.get(index.table)
    if (record?.kind === 'model') {
      throw new DefinitionError(
        itemOf(index.service, 'index', nameOf(index)),
        `it would overwrite ${index.table}, the rows of a model that has left the code. ` +
          'Give the index another name, or take it out and run `livewright update --force` first.'
      )
    }
    const isFedAnew = index.listeners.some(({ source }) => unbuilt.has(source))
    if (isFedAnew || record?.fingerprint !== fingerprintOf(index)) unbuilt.set(index.table, index)
  }
  // A function may look rows up in a property index without subscribing to it.
  const rank = ({ definition }: IndexInfo): number => Number('function' in definition)
  return [...unbuilt.values()].sort((a, b) => rank(a) - rank(b))
}

export function buildStep(index: IndexInfo, stored: StoredSchema): Step {
  const { service, table, listeners } = index
  const feeding = (listener: ChangeListener): Pass => ({
    table: listener.source,
    batchRows: BUILD_BATCH_ROWS,
    visit: (frame, { value }) => listener.onChange(frame, parseRow(value), null)
  })
  return {
    title: `Building index ${table}`,
    where: itemOf(service, 'index', nameOf(index)),
    advice: 'Make the index accept that row, or take the index out until a migration has corrected the data.',
    changes: [{ service, operation: stored.tables.has(table) ? 'rebuildIndex' : 'createIndex', name: nameOf(index) }],
    passes: [clearing(table), ...listeners.map(feeding)],
    finish: (frame) =>
      frame.transaction().put(SCHEMA_TABLE, tableKey(table), JSON.stringify(indexRecord(index, fingerprintOf(index))))
  }
}

/** A catalog in which some indexes hear of no change, because each of them will yet read all rows of its sources. */
export class CatalogWithout extends Catalog {
  readonly #listeners = new Map<string, ChangeListener[]>()

  constructor(catalog: Catalog, unbuilt: readonly IndexInfo[]) {
    super()
    for (const [table, model] of catalog.models) this.models.set(table, model)
    for (const [table, index] of catalog.indexes) this.indexes.set(table, index)
    const deaf = new Set(unbuilt.flatMap(({ listeners }) => listeners))
    for (const table of [...this.models.keys(), ...this.indexes.keys()]) {
      this.#listeners.set(
        table,
        catalog.listenersOf(table).filter((listener) => !deaf.has(listener))
      )
    }
  }

  override listenersOf(table: string): readonly ChangeListener[] {
    return this.#listeners.get(table) ?? []
  }
}
