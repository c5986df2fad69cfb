/** A mistake in a service's definition. The message names the service, the item and the way out. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError'

  /** `where` is such as `Service blog, model Article`. */
  constructor(where: string, problem: string, options?: ErrorOptions) {
    super(`${where}: ${problem}`, options)
  }
}

/** A failure of which a client hears the code, and the developer the explanation. */
export class CodedError extends Error {
  override readonly name = 'CodedError'
  readonly code: string

  constructor(code: string, explanation: string) {
    super(`${code}: ${explanation}`)
    this.code = code
  }
}

export function limitExceeded(limit: string, what: string): CodedError {
  return new CodedError(`limitExceeded:${limit}`, `${what}, or raise limits.${limit} in the app's config.`)
}

export function itemOf(service: string, kind: string, name: string): string {
  return `Service ${service}, ${kind} ${name}`
}
