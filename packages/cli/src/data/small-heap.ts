import { setFlagsFromString } from 'node:v8'

/**
 * Work that streams a whole database keeps little alive, but V8 answers its garbage by growing the heap. These commands
 * often run beside the server, so they take about half the memory for about a third more CPU time.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=50')
}
