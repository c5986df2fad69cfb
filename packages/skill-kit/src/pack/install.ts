import { Ledger, type Change } from '../files/ledger.ts'
import { compareText } from '../values.ts'
import { assertSound, isPortable, type Bundle } from './bundle.ts'

export interface InstallOptions {
  /** Reports what would change, and writes nothing. */
  readonly dryRun?: boolean
  /** Overwrites edited files, and brings deleted ones back. */
  readonly force?: boolean
}

/**
 * Puts a bundle into a project or a home folder. Files that an earlier version of the bundle brought are updated or
 * removed, unless the user has edited or deleted them since.
 */
export function installBundle(bundle: Bundle, target: string, options: InstallOptions = {}): Change[] {
  assertSound(bundle)
  const ledger = new Ledger(target, `installed/${bundle.name}`, options.force)
  const files = new Set([...bundle.files.keys(), ...ledger.files().filter(isPortable)])
  for (const file of [...files].sort(compareText)) ledger.settleFile(file, bundle.files.get(file), true)
  if (!options.dryRun) ledger.commit({ version: bundle.version })
  return ledger.changes
}
