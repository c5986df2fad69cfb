/** A mistake of the caller. The message names the cause and the way out, so it is shown without a stack. */
export class CliError extends Error {
  override readonly name = 'CliError'
}

/** By name, so that reporting an error loads none of the packages that define them. */
const SELF_EXPLAINING = ['CliError', 'DefinitionError', 'ServerError', 'StoreError']

export function explainsItself(error: unknown): error is Error {
  return error instanceof Error && SELF_EXPLAINING.includes(error.name)
}
