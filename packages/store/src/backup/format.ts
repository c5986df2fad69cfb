import { open } from 'node:fs/promises'

export const FORMAT = 1
/** How the first line of every backup starts. */
export const SIGNATURE = '{"livewright":"backup",'
export const BYTE_ORDER_MARK = Buffer.from('\ufeff')

export interface Header {
  readonly livewright: 'backup'
  readonly format: number
  readonly position: number
  readonly time: number
}

export type Line =
  | { readonly table: string; readonly rows: [key: string, value: string][] }
  | { readonly log: [position: number, time: number, note: string][] }
  /** Of every byte before this line, which is the last. */
  | { readonly sha256: string }

/** How much has been copied: so far when given to `onProgress`, in all when returned. */
export interface BackupProgress {
  readonly rows: number
  readonly logEntries: number
  /** Of the file. */
  readonly bytes: number
}

export interface BackupOptions {
  readonly onProgress?: (progress: BackupProgress) => void
}

/** Up to as many bytes as the signature has, after a byte-order mark if there is one. */
export async function firstBytes(file: string): Promise<string> {
  const handle = await open(file)
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(BYTE_ORDER_MARK.length + SIGNATURE.length))
    return new TextDecoder().decode(buffer.subarray(0, bytesRead)).slice(0, SIGNATURE.length)
  } finally {
    await handle.close()
  }
}
