import { dirname, join, resolve } from 'node:path'
import { kindOf } from '../files/paths.ts'
import { findFences, outsideFences, type Fence } from '../markdown/fences.ts'
import type { Subject } from './subject.ts'

const link = /(?<!\\)\[[^[\]]*\]\(\s*(?:<([^<>]+)>|([^\s()]+))(?:\s+"[^"]*")?\s*\)|^ {0,3}\[[^[\]^]+\]: +(\S+)\s*$/g
const placeholder =
  /[{}<>$*|[\]…]|\.{3}|(^|\/)(path\/to|your[-_]|xxx|NNN|YYYY)|^(www\.|[\w-]+\.(com|org|net|io|dev)(\/|$))/i

const indentedCode = /^( {4}|\t)\s*(?![\s\-*+]|\d+[.)])/
const codeSpan = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g

/** The lines without the links, imports and headings that stand in code or a comment, where they are samples. */
export function proseOf(lines: readonly string[]): string[] {
  const fences = findFences(lines)
  const nested = fences.some(({ innerOpening }) => innerOpening !== undefined) ? findFences(lines, true) : []
  const prose = outsideFences(lines, [...fences, ...nested]).map((line) => {
    if (line.length > 5000 || indentedCode.test(line)) return ''
    return /[[@<]/.test(line) ? line.replace(codeSpan, 'code') : line
  })
  if (!prose.some((line) => line.includes('<!--'))) return prose
  return prose
    .join('\n')
    .replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/.+/g, ''))
    .split('\n')
}

export function checkBody(subject: Subject, lines: readonly string[], prose: readonly string[]): void {
  checkFences(subject, lines)
  checkSections(subject, lines, prose)
  checkLinks(subject, prose)
  const limit = subject.kind === 'memory' ? 200 : 500
  if (lines.length > limit + 1) {
    subject.report(
      'body-long',
      limit + 1,
      `The file has over ${limit} lines.`,
      'Move detail into files that are read on demand.'
    )
  }
}

function checkFences({ report }: Subject, lines: readonly string[]): void {
  const strict = findFences(lines)
  if (strict.every(({ closed, innerOpening }) => closed && innerOpening === undefined)) return
  const lenient = findFences(lines, true).find(({ closed }) => !closed)
  const holdsMarkdown = ({ info }: Fence): boolean => /^(md|mdx|markdown|text|txt|)$/i.test(info)
  const unclosed = strict.find(({ closed }) => !closed)
  const nested = strict.find((fence) => fence.innerOpening !== undefined)
  // A stray mark at the very end does no harm.
  const swallowsText = (fence: Fence): boolean =>
    fence.info !== '' || lines.slice(fence.open + 1).some((line) => line.trim())
  const broken =
    lenient && (unclosed ?? strict.find((fence) => fence.innerOpening !== undefined && !holdsMarkdown(fence)))
  if (broken && swallowsText(broken)) {
    const fence = nested && !holdsMarkdown(nested) ? nested : broken
    report(
      'fence-unclosed',
      fence.open + 1,
      'This code block is never closed.',
      'End it with the same marks on a line of their own.'
    )
  } else if (nested) {
    report(
      'fence-nested',
      nested.innerOpening! + 1,
      'A code block starts inside another.',
      'Give the outer block a longer fence.'
    )
  }
}

function checkSections({ report }: Subject, lines: readonly string[], prose: readonly string[]): void {
  const headings = prose.flatMap((line, index) => {
    const level = line[0] === '#' ? /^#{1,6}(?= +\S)/.exec(line)?.[0].length : undefined
    return level ? [{ index, level, title: lines[index]!.slice(level).trim() }] : []
  })
  const textOf = (position: number): string => {
    const { index, level } = headings[position]!
    let next = position + 1
    while (next < headings.length && headings[next]!.level > level) next++
    return lines
      .slice(index + 1, headings[next]?.index)
      .join('\n')
      .replace(/\s+/g, ' ')
      .trim()
  }
  const latest = new Map<string, number>()
  const open: typeof headings = []
  headings.forEach((heading, position) => {
    const { index, level, title } = heading
    while (open.length > 0 && open.at(-1)!.level >= level) open.pop()
    const key = `${open.at(-1)?.index} ${level} ${title}`
    const earlier = latest.get(key)
    open.push(heading)
    latest.set(key, position)
    if (earlier === undefined) return
    const text = textOf(position)
    const isCopy = text !== '' && text === textOf(earlier)
    const message = `"${title.slice(0, 80)}" ${isCopy ? 'repeats the section' : 'is also the heading'} on line ${headings[earlier]!.index + 1}.`
    report(isCopy ? 'section-repeated' : 'heading-repeated', index + 1, message, 'Merge the two.')
  })
}

function checkLinks({ path, base, project, report }: Subject, prose: readonly string[]): void {
  prose.forEach((line, index) => {
    if (!line.includes('](') && !line.includes(']: ')) return
    for (const match of line.matchAll(link)) {
      const written = (match[1] ?? match[2] ?? match[3]!).replace(/^mdc:/, '')
      const target = decode(written.replace(/[#?].*|:\d+(-\d+)?$/, ''))
      const isPath = /^\.\.?\/|\.[a-z]\w{0,4}$|\/$/i.test(target) && !/^([a-z][\w+.-]*:|[/~@])/i.test(target)
      if (!isPath || placeholder.test(target)) continue
      // A model tries the project's root too.
      const places = [dirname(path), base, project.root].map((folder) => resolve(folder, target))
      if (places.some((place) => kindOf(place) ?? kindOf(place.normalize('NFD')) ?? kindOf(place.normalize()))) continue
      const slashed = target.includes('\\') && kindOf(join(dirname(path), target.replaceAll('\\', '/')))
      report(
        'link-broken',
        index + 1,
        `There is no ${target}.`,
        slashed ? 'Use forward slashes.' : 'Correct the link, or add the file.'
      )
    }
  })
}

function decode(target: string): string {
  try {
    return decodeURIComponent(target).replace(/\\(?=[_*()])/g, '')
  } catch {
    return target
  }
}
