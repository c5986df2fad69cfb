import { spawnSync } from 'node:child_process'
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const runs = 5
const ours = [join(import.meta.dirname, '../bin/skill-kit.js'), 'lint', '.', '--format', 'json']
const peerBin = join(import.meta.dirname, '../hosts/node_modules/skill-check/bin/skill-check.js')
const peer = [peerBin, 'check', '.', '--format', 'json', '--no-security-scan', '--no-installs']
const scratch = mkdtempSync(join(tmpdir(), 'lint-bench-'))

/** Skills of about 4 kB with a linked file. One in fifty has a fault that both linters know. */
function makeSkills(count: number): string {
  const root = join(scratch, String(count))
  for (let index = 0; index < count; index++) {
    const folder = join(root, `.claude/skills/task-${index}`)
    const steps = Array.from({ length: 10 }, (_, step) => {
      const prose = `Read the \`input-${step}\` file, compare it with the last one, and note each change. `.repeat(4)
      return `## Step ${step}\n\n${prose}\n\n\`\`\`sh\nprocess --step ${step} --task ${index}\n\`\`\`\n`
    })
    const name = index % 50 === 0 ? `Task ${index}` : `task-${index}`
    const description = `Processes the records of task ${index}. Use when the user asks for a summary of that task.`
    mkdirSync(join(folder, 'references'), { recursive: true })
    writeFileSync(join(folder, 'references/notes.md'), '# Notes\n\nKeep the order of the rows.\n')
    const body = `# Task ${index}\n\nSee [the notes](references/notes.md).\n\n${steps.join('\n')}`
    writeFileSync(join(folder, 'SKILL.md'), `---\nname: ${name}\ndescription: ${description}\n---\n\n${body}`)
  }
  return root
}

function time(words: string[], cwd: string, faults: number): number {
  // A file, because skill-check exits before a pipe has taken a long report.
  const output = openSync(join(scratch, 'report.json'), 'w')
  const start = performance.now()
  const { stderr } = spawnSync(process.execPath, words, {
    cwd,
    env: { HOME: scratch },
    stdio: ['ignore', output, 'pipe']
  })
  const elapsed = performance.now() - start
  closeSync(output)
  const report = JSON.parse(readFileSync(join(scratch, 'report.json'), 'utf8'))
  const flagged = new Set((report.diagnostics ?? report).map(({ file }: { file: string }) => file)).size
  if (flagged !== faults) throw new Error(`${words[0]} flagged ${flagged} files, not ${faults}. ${stderr}`)
  return elapsed
}

try {
  const [small, large] = [makeSkills(1000), makeSkills(10_000)]
  // Taking turns spreads a change in the machine's load over all three.
  const rounds = Array.from({ length: runs }, () => [
    time(ours, small, 20),
    time(peer, small, 20),
    time(ours, large, 200)
  ])
  const median = (column: number): number => rounds.map((round) => round[column]!).sort((a, b) => a - b)[runs >> 1]!
  const [againstPeer, growth] = [median(0) / median(1), median(2) / median(0)]
  console.log(`Median of ${runs} runs of the whole process:`)
  for (const [column, label] of [
    'skill-kit, 1,000 skills',
    'skill-check, 1,000 skills',
    'skill-kit, 10,000 skills'
  ].entries()) {
    console.log(`  ${label.padEnd(27)}${median(column).toFixed(0).padStart(6)} ms`)
  }
  console.log(
    `Against skill-check: ${againstPeer.toFixed(2)} (at most 1). Ten times the skills: ${growth.toFixed(1)} (at most 12).`
  )
  process.exitCode = againstPeer <= 1 && growth <= 12 ? 0 : 1
} finally {
  rmSync(scratch, { recursive: true })
}
