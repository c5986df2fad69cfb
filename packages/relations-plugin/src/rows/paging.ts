import type { DataPath, Model, Values } from '@livewright/framework/plugin'
import { encodeKeyParts, extractRange } from '@livewright/protocol'

/** Rows under their own ids, which also serve as cursors. `parts` must be all parts of an index that is not hashed. */
export function pageByOwnId(
  table: Pick<Model, 'indexRangePath'>,
  index: string,
  parts: readonly string[],
  parameters: Values
): DataPath {
  const { gt, gte, lt, lte, limit, reverse } = extractRange(parameters)
  const key = (id: string | undefined): string | undefined =>
    id == null ? undefined : `${encodeKeyParts(parts)}_${id}`
  return table.indexRangePath(index, parts, { gt: key(gt), gte: key(gte), lt: key(lt), lte: key(lte), limit, reverse })
}
