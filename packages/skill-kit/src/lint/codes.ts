import { hosts as all, type Host } from '../hosts.ts'

export type Severity = 'error' | 'warning' | 'info'

interface CodeInfo {
  readonly severity: Severity
  /** The hosts that are affected, if they read the file at all. */
  readonly hosts: readonly Host[]
  readonly effect: string
}

const level =
  (severity: Severity) =>
  (hosts: Host | readonly Host[], effect: string): CodeInfo => ({ severity, hosts: [hosts].flat(), effect })
const [error, warning, info] = [level('error'), level('warning'), level('info')]

/** A code keeps its meaning for ever, because settings and CI filters name it. */
export const codes = {
  'file-unreadable': error(all, 'The file or folder is not loaded.'),
  'file-too-large': error(all, 'The file is not checked, and would crowd out the task.'),
  'file-encoding': error(all, 'Hosts read UTF-8, so the text arrives garbled or not at all.'),
  'file-line-ends': error(all, 'Hosts see one long line.'),
  'file-bom': error('claude', 'Before 2.1.239, the mark hides the front matter.'),
  'file-ignored': error(all, 'The host does not look for a file of this name in this place.'),

  'front-matter-missing': error(all, 'Without a name and a description it is dropped, or never chosen.'),
  'front-matter-misplaced': error(all, 'The block is read as text, so none of its keys apply.'),
  'front-matter-script': error(all, 'Some loaders run the block as code, and others drop the file.'),
  'front-matter-too-complex': error(all, 'The block is not checked, and can stall a loader.'),
  'yaml-invalid': error(all, 'The keys are lost, or the whole file is dropped.'),
  'yaml-needs-repair': warning(['opencode', 'cursor', 'copilot'], 'A loader that does not repair it drops the skill.'),
  'yaml-repaired': info('claude', 'Claude Code repairs it, but other tools may not.'),
  'yaml-comment-cut': error(all, 'YAML takes the rest of the line for a comment.'),
  'key-repeated': warning(all, 'Claude Code takes the last value, and OpenCode drops the file.'),
  'key-misspelt': warning(all, 'The key is ignored.'),
  'key-unknown': info('claude', 'Hosts ignore it, and an upload to claude.ai refuses it.'),
  'value-type': warning(all, 'The value is ignored or misread, and a strict host drops the file.'),

  'name-missing': warning('opencode', 'The skill is dropped.'),
  'name-format': warning(['cursor', 'codex', 'copilot'], 'Hosts that follow the specification drop the skill.'),
  'name-mismatch': warning(all, 'Hosts list it under different names, and strict ones drop it.'),
  'name-taken': warning(['claude', 'opencode'], 'One of the two hides the other.'),
  'description-missing': error(all, 'The model is not told when to use it, or is not offered it.'),
  'description-too-long': warning(
    ['claude', 'codex'],
    'Some Codex releases skip the skill, and Claude Code cuts the listing.'
  ),
  'listing-cut': info('claude', 'The listing is cut at 1,536 characters.'),
  'argument-index': info('claude', '$0 is the first argument, and $1 the second.'),
  'skill-nested': error('claude', 'Only skills one folder deep are found.'),
  'skill-flat-copy': warning(all, 'The copy is never loaded, and drifts from the skill.'),
  'skill-not-shared': info('claude', 'Claude Code looks only in .claude/skills.'),
  'subagent-invalid': error('claude', 'The subagent is skipped.'),

  'scope-key': error(['claude', 'cursor', 'copilot'], 'The key is ignored, so the rule is not scoped to these files.'),
  'scope-unused': info(['cursor', 'copilot'], 'The rule is not attached by file.'),
  'paths-list': error('claude', 'Before 2.1.84, a list matches nothing.'),
  'glob-never-matches': error(['claude', 'cursor', 'copilot'], 'The rule is never loaded for these files.'),
  'glob-brackets': warning('claude', 'Brackets match one character, so the folder is missed.'),
  'glob-explosion': error('claude', 'Braces may expand to 1,000 patterns at most.'),
  'glob-form': warning(['cursor', 'copilot'], 'Some versions do not attach the rule.'),
  'glob-doubtful': info(['cursor', 'copilot'], 'It may match fewer files than intended.'),
  'glob-unmatched': info(['claude', 'cursor', 'opencode', 'copilot'], 'Nothing is loaded until such a file exists.'),

  'link-broken': warning(all, 'The model is sent to a file that is not there.'),
  'import-broken': error('claude', 'Nothing is loaded in its place.'),
  'import-too-deep': error('claude', 'Imports are followed for four hops only.'),
  'fence-unclosed': warning(all, 'The text after it is read as code.'),
  'fence-nested': info(all, 'A Markdown reader ends the outer block early.'),
  'section-repeated': warning(all, 'The text costs its tokens twice, and the copies drift apart.'),
  'heading-repeated': info(all, 'Two sections of one name may disagree.'),
  'body-long': info(all, 'Long instructions cost context and are followed less well.'),
  'home-path': warning(all, 'The path exists on one machine only.'),
  secret: warning(all, 'Everyone who gets the file, and the model, can read it.'),
  'agents-md-too-large': warning('codex', 'Codex stops reading at 32 KiB.'),
  'agents-md-unread': info('claude', 'Beside a CLAUDE.md, AGENTS.md is not loaded.'),

  'json-invalid': error(['claude', 'cursor', 'opencode'], 'The whole file is ignored or refused.'),
  'config-invalid': error(['claude', 'cursor', 'opencode'], 'The entry is ignored, or the whole file is refused.'),
  'instructions-missing': error('opencode', 'The entry is passed over in silence.'),
  'rules-not-listed': info('opencode', 'OpenCode reads only the rules that "instructions" names.'),
  'hook-never-runs': error('claude', 'The hook does not run.'),
  'hook-script-missing': warning('claude', 'The hook fails each time.'),
  'hook-doubtful': info('claude', 'The hook may not act as intended.')
} satisfies Record<string, CodeInfo>

export type Code = keyof typeof codes

export interface Finding {
  /** From the linted folder, with forward slashes. */
  readonly file: string
  readonly line: number
  readonly severity: Severity
  readonly code: Code
  readonly message: string
  readonly hosts: readonly Host[]
  readonly effect: string
  readonly fix: string
  /** Whether `--fix` makes the repair. */
  readonly fixable: boolean
}
