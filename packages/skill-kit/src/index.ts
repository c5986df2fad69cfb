export { SkillKitError, type SkillKitErrorCode } from './errors.ts'
export { hosts, type Host } from './hosts.ts'
export type { Action, Change, FileContent } from './files/ledger.ts'

export { discover, loadSkill, loadTeam, type LoadOptions } from './load/discover.ts'
export { load, type Instruction, type Kind, type Summary } from './load/instruction.ts'

export type { Code, Finding, Severity } from './lint/codes.ts'
export { lint, type LintOptions } from './lint/lint.ts'
export { fix, type FixResult } from './lint/fix.ts'
export { formatText as formatFindings } from './lint/format.ts'

export { sync, type SyncOptions, type SyncResult } from './sync/sync.ts'

export { createBundle, readBundle, type Bundle, type BundleOptions } from './pack/bundle.ts'
export { installBundle, type InstallOptions } from './pack/install.ts'
export { pack, type PackOptions, type PackResult } from './pack/pack.ts'

export type { Failure } from './verify/blocks.ts'
export { verify, type BlockReport, type VerifyOptions, type VerifyReport } from './verify/verify.ts'
