import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { applyUpgrade, refreshDerivedFiles } from '../upgrade/apply.ts'
import { VENDORED } from '../upgrade/manifests.ts'
import { OFFERED, planUpgrade, type Plan } from '../upgrade/plan.ts'
import { readRelease } from '../upgrade/release.ts'

function changeLines({ writes }: Plan): string[] {
  const changes = [...writes].filter(([path]) => !path.startsWith(OFFERED))
  const packages = changes.filter(([path, file]) => file && VENDORED.test(path)).length
  const files = changes
    .filter(([path]) => !VENDORED.test(path))
    .map(([path, file]) => `${file ? (existsSync(path) ? 'update ' : 'add    ') : 'remove '} ${path}`)
  return packages > 0
    ? [`replace vendor/ (${packages} new ${packages === 1 ? 'tarball' : 'tarballs'})`, ...files]
    : files
}

function printList(heading: string, lines: readonly string[]): void {
  if (lines.length > 0) console.log([heading, ...lines.map((line) => `  ${line}`), ''].join('\n'))
}

async function upgrade(tarball: string, { dryRun }: { readonly dryRun?: boolean }): Promise<void> {
  const release = await readRelease(tarball)
  const plan = planUpgrade(release)
  printList(`Livewright ${plan.from} to ${release.version}:`, changeLines(plan))
  const applies = !dryRun && plan.writes.size > 0
  if (applies) await applyUpgrade(plan)
  const failed = applies ? await refreshDerivedFiles() : []
  printList(`${applies ? '\n' : ''}Kept as you edited them:`, plan.kept)

  if (failed.length > 0) {
    throw new CliError(`The upgrade is installed, but "${failed.join('" and "')}" failed. Mend that, and run it again.`)
  }
  if (plan.writes.size === 0) console.log(`The project has this release already (${release.version}).`)
  else if (dryRun) console.log('This was a dry run: nothing was changed.')
  else console.log(`Upgraded to ${release.version}. Next: npm run check, npm test and livewright changes.`)
}

export function define(command: Command): void {
  command
    .argument('<tarball>', 'create-livewright-<version>.tgz')
    .option('--dry-run', 'show what would change, and write nothing')
    .action(upgrade)
}
