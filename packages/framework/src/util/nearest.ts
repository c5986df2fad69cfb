import { distance } from 'fastest-levenshtein'

/** Up to three names that `wanted` may be a misspelling of, the closest first. */
export function nearestNames(wanted: string, names: Iterable<string>): string[] {
  const lower = wanted.slice(0, 100).toLowerCase()
  return Array.from(names, (name) => ({ name, steps: distance(lower, name.toLowerCase()) }))
    .filter(({ name, steps }) => steps <= Math.max(2, lower.length / 3) || name.toLowerCase().includes(lower))
    .sort((a, b) => a.steps - b.steps)
    .slice(0, 3)
    .map(({ name }) => name)
}

/** The sentence that follows "there is no such name". */
export function suggestNames(wanted: string, names: Iterable<string>): string {
  const all = [...names]
  const nearest = nearestNames(wanted, all)
  if (nearest.length > 0) return `Did you mean ${nearest.map((name) => `"${name}"`).join(' or ')}?`
  if (all.length === 0) return 'None is defined.'
  return `Defined are: ${all.slice(0, 20).join(', ')}${all.length > 20 ? ', ...' : ''}.`
}
