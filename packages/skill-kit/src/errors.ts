export type SkillKitErrorCode =
  | 'bad-settings'
  | 'bad-bundle'
  | 'bad-name'
  | 'unreadable'
  | 'not-found'
  | 'exists'
  | 'outside-target'
  | 'lint-failed'
  | 'missing-sdk'
  | 'agent-failed'

/** A refusal that the user can act on. The command prints its message and no stack. */
export class SkillKitError extends Error {
  override readonly name = 'SkillKitError'
  readonly code: SkillKitErrorCode

  constructor(code: SkillKitErrorCode, message: string) {
    super(message)
    this.code = code
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
