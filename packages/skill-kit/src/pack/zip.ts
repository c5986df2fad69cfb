import { zipSync, type Zippable } from 'fflate'
import type { FileContent } from '../files/ledger.ts'
import { compareText } from '../values.ts'

const unix = 3

/** Equal files give equal bytes: the order, the date and the modes are fixed. */
export function zip(files: Iterable<readonly [string, FileContent]>): Uint8Array {
  // A zip stores local time, so a date made from local parts is the same in every time zone.
  const mtime = new Date(2000, 0, 1, 12)
  const entries: Zippable = {}
  for (const [path, { bytes, executable }] of [...files].sort(([a], [b]) => compareText(a, b))) {
    entries[path] = [bytes, { mtime, os: unix, attrs: (executable ? 0o100755 : 0o100644) * 0x10000 }]
  }
  return zipSync(entries)
}

export function plainFile(text: string): FileContent {
  return { bytes: Buffer.from(text), executable: false }
}
