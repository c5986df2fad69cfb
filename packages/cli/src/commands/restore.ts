import { restore } from '@livewright/store'
import type { Command } from 'commander'
import { copyReporter, describeCopy } from '../data/progress.ts'
import { keepHeapSmall } from '../data/small-heap.ts'
import { databaseOption, resolveDatabase, type DatabaseFlags } from '../project.ts'

async function restoreBackup(file: string, flags: DatabaseFlags): Promise<void> {
  keepHeapSmall()
  const restored = await restore(resolveDatabase(flags, { create: true }), file, {
    onProgress: copyReporter('Restoring')
  })
  console.log(`Restored ${describeCopy(restored)} from ${file}.`)
}

export function define(command: Command): void {
  command
    .argument('<file>', 'a backup; the database has to be new')
    .option('--config <file>', 'has no effect: the next start brings the data in line with the code')
    .addOption(databaseOption())
    .action(restoreBackup)
}
