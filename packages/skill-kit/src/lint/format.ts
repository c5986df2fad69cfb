import { formatJson } from '../files/json.ts'
import { hosts as allHosts, hostTitles } from '../hosts.ts'
import { plural } from '../values.ts'
import { codes, type Finding, type Severity } from './codes.ts'

const sarifLevels = { error: 'error', warning: 'warning', info: 'note' }

function hostsOf({ hosts }: Finding): string {
  return hosts.length === allHosts.length ? 'All hosts' : hosts.map((host) => hostTitles[host]).join(', ')
}

export function formatText(findings: readonly Finding[]): string {
  const count = (severity: Severity): number => findings.filter((finding) => finding.severity === severity).length
  const fixable = findings.filter((finding) => finding.fixable).length
  const entries = findings.map(
    (finding) =>
      `${finding.file}:${finding.line} ${finding.severity} ${finding.code}: ${finding.message}\n` +
      `  ${hostsOf(finding)}: ${finding.effect}\n  Fix: ${finding.fix}\n\n`
  )
  const summary = `${plural(count('error'), 'error')}, ${plural(count('warning'), 'warning')}, ${plural(count('info'), 'note')}.`
  const text = `${entries.join('')}${summary}${fixable > 0 ? ` "skill-kit lint --fix" repairs ${fixable}.` : ''}`
  // Findings quote files, whose control characters must not reach a terminal.
  return text.replace(/[^\P{Cc}\n]/gu, '?')
}

export function formatSarif(findings: readonly Finding[]): string {
  const rules = Object.entries(codes).map(([id, { severity, effect }]) => ({
    id,
    shortDescription: { text: effect },
    defaultConfiguration: { level: sarifLevels[severity] }
  }))
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    level: sarifLevels[finding.severity],
    message: { text: `${finding.message} ${hostsOf(finding)}: ${finding.effect} ${finding.fix}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: finding.file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: finding.line }
        }
      }
    ]
  }))
  return formatJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'skill-kit', rules } }, results }]
  }).trimEnd()
}
