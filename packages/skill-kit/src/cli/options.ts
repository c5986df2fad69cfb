import { InvalidArgumentError, Option } from 'commander'
import { hosts, type Host } from '../hosts.ts'

export const dirOption = (): Option => new Option('--dir <folder>', 'the project').default('.')

export const formatOption = (...more: string[]): Option =>
  new Option('--format <format>', 'the form of the output').choices(['text', 'json', ...more]).default('text')

export function commaList(value: string): string[] {
  return value.split(',').flatMap((item) => item.trim() || [])
}

export function hostList(value: string): Host[] {
  const names = commaList(value)
  if (!names.every((name) => hosts.includes(name as Host))) throw new InvalidArgumentError(`Use ${hosts.join(', ')}.`)
  return names as Host[]
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2))
}
