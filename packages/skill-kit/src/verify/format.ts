import { plural } from '../values.ts'
import type { BlockReport, VerifyReport } from './verify.ts'

export function formatReport({ failures, blocks, rounds, flagsUnchecked }: VerifyReport, planOnly = false): string {
  const count = (kind: BlockReport['kind']): number => blocks.filter((block) => block.kind === kind).length
  const byLanguage = [...new Set(blocks.map(({ language }) => language))].sort().map((language) => {
    const all = blocks.filter((block) => block.language === language)
    return `${language || 'plain'} ${all.filter(({ checks }) => checks.length > 0).length} of ${all.length}`
  })
  const documents = new Set(blocks.map(({ file }) => file)).size
  return [
    ...failures.map(
      ({ file, line, check, message }) =>
        `${file}:${line}: ${check ? `[${check}] ` : ''}${message.replaceAll('\n', '\n    ')}\n`
    ),
    ...(planOnly ? rounds.map((places, index) => `Round ${index + 1}:\n  ${places.join('\n  ')}\n`) : []),
    `${plural(blocks.length, 'block')} in ${plural(documents, 'document')}: ${plural(count('example'), 'example')}, ` +
      `${plural(count('mistake'), 'mistake')}, ${count('shell')} shell, ${count('unchecked')} unchecked.`,
    ...(blocks.length > 0 ? [`Covered by a check: ${byLanguage.join(', ')}.`] : []),
    ...(flagsUnchecked > 0 ? [`The flags of ${plural(flagsUnchecked, 'command')} were not checked.`] : []),
    `${plural(rounds.length, 'round')}${planOnly ? ' planned, none run' : ''}, ${plural(failures.length, 'failure')}.`
  ].join('\n')
}
