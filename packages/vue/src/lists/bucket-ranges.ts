import type { Range } from '@livewright/protocol'

/**
 * The bounds of the buckets cut a list into adjoining pieces, so that each row belongs to exactly one. Cursors are
 * never compared here: `reverseRange` may have turned their order round.
 *
 * A bucket at an end of what is loaded may be open: a window of `size` rows that grows away from its one bound.
 * Every other bucket is closed on both sides, and has room to grow until it is split.
 */
export interface BucketPlan {
  readonly kind: 'downward' | 'upward' | 'closed'
  readonly top: Pick<Range, 'gt' | 'gte'>
  readonly bottom: Pick<Range, 'lt' | 'lte'>
}

/** A closed bucket is split at this many times the bucket size, and asks for twice as many rows as that. */
export const SPLIT_FACTOR = 2

export function rangeOf({ kind, top, bottom }: BucketPlan, size: number): Range {
  if (kind === 'closed') return { ...top, ...bottom, limit: size * SPLIT_FACTOR * 2 }
  return kind === 'upward' ? { ...bottom, limit: size, reverse: true } : { ...top, limit: size }
}

export function firstBucket(position: string | undefined): BucketPlan {
  return { kind: 'downward', top: position ? { gte: position } : {}, bottom: {} }
}

export function hasTop({ top }: BucketPlan): boolean {
  return (top.gt ?? top.gte) !== undefined
}

export function below({ bottom: { lt, lte } }: BucketPlan): BucketPlan {
  return { kind: 'downward', top: lte === undefined ? { gte: lt } : { gt: lte }, bottom: {} }
}

export function above({ top: { gt, gte } }: BucketPlan): BucketPlan {
  return { kind: 'upward', top: {}, bottom: gt === undefined ? { lt: gte } : { lte: gt } }
}

export function closed(top: BucketPlan['top'], bottom: BucketPlan['bottom']): BucketPlan {
  return { kind: 'closed', top, bottom }
}
