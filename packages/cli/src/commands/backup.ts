import { backup, openStore, type BackupProgress } from '@livewright/store'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { copyReporter, describeCopy } from '../data/progress.ts'
import { keepHeapSmall } from '../data/small-heap.ts'
import { databaseOption, resolveDatabase, type DatabaseFlags } from '../project.ts'

async function makeBackup(file: string, flags: DatabaseFlags): Promise<void> {
  keepHeapSmall()
  const store = await openStore(resolveDatabase(flags), { readOnly: true })
  const report = copyReporter('Backing up')
  // Through an error, so that the unfinished file is removed.
  let isInterrupted = false
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (isInterrupted = true))
  const onProgress = (progress: BackupProgress): void => {
    if (isInterrupted) throw new CliError(`Interrupted. ${file} was not written.`)
    report(progress)
  }
  const written = await backup(store, file, { onProgress }).finally(() => store.close())
  console.log(`Wrote ${describeCopy(written)} to ${file}.`)
}

export function define(command: Command): void {
  command
    .argument('<file>', 'where to write it; an earlier backup there is replaced')
    .option('--config <file>', 'has no effect: a backup holds all data, whatever the code')
    .addOption(databaseOption())
    .action(makeBackup)
}
