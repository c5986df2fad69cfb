import type { AppLimits } from '../definition/config.ts'
import { DefinitionError } from '../errors.ts'
import { suggestNames } from '../util/nearest.ts'
import type { EngineLimits } from './contract.ts'

const defaultEngineLimits: EngineLimits = Object.freeze({
  rowBytes: 1024 * 1024,
  rangeRows: 10_000,
  commandWrites: 50_000,
  triggerDepth: 64
})

export function resolveLimits(given: AppLimits = {}): EngineLimits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(defaultEngineLimits, name)) {
      const suggestion = suggestNames(name, Object.keys(defaultEngineLimits))
      throw new DefinitionError(
        'App config',
        `"limits" has no "${name}". ${suggestion} Those of sockets are in server.limits.`
      )
    }
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new DefinitionError(
        'App config',
        `limits.${name} must be a whole number above zero, and is ${String(value)}.`
      )
    }
  }
  return { ...defaultEngineLimits, ...Object.fromEntries(entries) }
}
