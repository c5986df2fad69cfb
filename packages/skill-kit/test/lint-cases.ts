import { fence, markdown, skill } from './support.ts'

const SKILL = '.claude/skills/a/SKILL.md'
const keys = (text) => ({ [SKILL]: markdown(text) })
const more = (text) => keys(`name: a\ndescription: Does a job.\n${text}`)
const described = (text) => ({ [SKILL]: skill('a', text) })
const body = (text) => ({ [SKILL]: skill('a', undefined, text) })
const rule = (text) => ({ '.claude/rules/a.md': markdown(text) })
const cursor = (text) => ({ '.cursor/rules/a.mdc': markdown(text) })
const copilot = (text) => ({ '.github/instructions/a.instructions.md': markdown(text) })
const subagent = (text) => ({ '.claude/agents/a.md': markdown(text) })
const settings = (value) => ({ '.claude/settings.json': value })
const hook = (entry, matcher = 'Write') => settings({ hooks: { PostToolUse: [{ matcher, hooks: [entry] }] } })
const server = (entry) => ({ '.mcp.json': { mcpServers: { a: entry } } })
const oldClaude = { 'skill-kit.json': { lint: { claudeCodeVersion: '2.1.9' } } }
const echo = { type: 'command', command: 'echo' }
const aliases = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]`).join('\n')
// Put together here, so that no scanner takes this file for a leak.
const token = ['ghp', 'q7Lm2Zx9Rt4Vb8Nc1Kd6Hs3Jw5Py0Fg7TuEa'].join('_')

/** What is wrong, the files, and each finding as "code:line". */
export const faults = [
  ['no front matter', { [SKILL]: '# A\n' }, 'front-matter-missing:1'],
  ['a blank first line', { [SKILL]: `\n${skill('a')}` }, 'front-matter-misplaced:2'],
  [
    'a heading above the front matter',
    { '.claude/rules/a.md': `# A\n${markdown('paths: src')}` },
    'front-matter-misplaced:2'
  ],
  ['no closing line', { [SKILL]: '---\nname: a\n# A\n' }, 'front-matter-misplaced:1'],
  ['JavaScript front matter', { [SKILL]: '---js\n{ name: "a" }\n---\n' }, 'front-matter-script:1'],
  ['an alias bomb', more(`k0: &k0 x\n${aliases}`), 'front-matter-too-complex:2'],
  ['endless nesting', more(`k: ${'['.repeat(5000)}`), 'front-matter-too-complex:2'],
  ['front matter of one word', keys('word'), 'yaml-invalid:2'],
  ['a colon on a continuation line', described('Does a job\n  for this: that'), 'yaml-invalid:3'],
  ['quotes inside quotes', described('"Does a "job""'), 'yaml-invalid:3'],
  ['a no-break space after a key', keys('name: a\ndescription:\u00A0Does a job.'), 'yaml-invalid:3'],
  ['a colour code', described('\u001B[1mDoes a job.'), 'yaml-invalid:3'],
  ['an empty command', server({ command: '' }), 'config-invalid:3'],
  ['a tab', more('metadata:\n\tteam: a'), 'yaml-invalid:4'],
  ['a colon in one line', described('Use when: asked'), 'yaml-needs-repair:3'],
  ['two bracketed hints', more('argument-hint: [a] [b]'), 'yaml-needs-repair:4'],
  ['one bracketed hint', more('argument-hint: [file]'), 'value-type:4'],
  ['a hash', described('Sorts ticket #42'), 'yaml-comment-cut:3'],
  ['a key twice', more('description: Again.'), 'key-repeated:4'],
  ['a misspelt key', more('allowed_tools: Read'), 'key-misspelt:4'],
  ['an odd boolean', more('user-invocable: sometimes'), 'value-type:4'],
  ['a long compatibility', more(`compatibility: ${'a'.repeat(501)}`), 'value-type:4'],
  ['no name', keys('description: Does a job.'), 'name-missing:1'],
  ['a number as name', { '.claude/skills/4040/SKILL.md': skill('4040') }, 'name-missing:2'],
  ['capitals', { '.claude/skills/PORTAL/SKILL.md': skill('PORTAL') }, 'name-format:2'],
  ['a double hyphen', { '.claude/skills/a--b/SKILL.md': skill('a--b') }, 'name-format:2'],
  [
    'a name twice',
    { [SKILL]: skill('a'), '.claude/skills/b/SKILL.md': skill('a', 'Other.') },
    'name-mismatch:2 name-taken:2'
  ],
  ['no description', keys('name: a'), 'description-missing:1'],
  ['a list as description', described('[text]'), 'description-missing:3'],
  ['1,025 characters', described('é'.repeat(1025)), 'description-too-long:3'],
  ['a grouped skill', { '.claude/skills/group/a/SKILL.md': skill('a') }, 'skill-nested:1'],
  ['a flat copy', { [SKILL]: skill('a'), '.claude/skills/a.md': skill('a') }, 'skill-flat-copy:1'],
  ['a skill file named after its folder', { '.claude/skills/a/a.md': skill('a') }, 'file-ignored:1'],
  ['a skill without a folder', { '.claude/skills/SKILL.md': skill('skills') }, 'file-ignored:1'],
  ['a lowercase entry in a collection', { 'skills/a/Skill.md': skill('a') }, 'file-ignored:1'],
  ['an .mdc rule for Claude Code', { '.claude/rules/a.mdc': '# A\n' }, 'file-ignored:1'],
  ['globs for paths', rule('globs: "src/**"'), 'scope-key:2'],
  ['an unquoted star in a list', rule('paths:\n  - **/*.ts'), 'yaml-invalid:2'],
  ['a leading ./', rule('paths:\n  - "lib/**"\n  - "./src/**"'), 'glob-never-matches:4'],
  ['backslashes', rule("paths: 'src\\**\\*.ts'"), 'glob-never-matches:2'],
  ['only an exclusion', rule('paths: "!src/**"'), 'glob-never-matches:2'],
  ['a bracketed folder', rule('paths: "app/[id]/*.ts"'), 'glob-brackets:2'],
  ['a brace explosion', rule(`paths: "${'{a,b}'.repeat(40)}"`), 'glob-explosion:2'],
  ['a list for an old Claude Code', { ...rule('paths:\n  - "a/**"'), ...oldClaude }, 'paths-list:2'],
  ['a mark for an old Claude Code', { [SKILL]: `\uFEFF${skill('a')}`, ...oldClaude }, 'file-bom:1'],
  ['quoted Cursor globs', cursor('globs: "**/*.ts"'), 'glob-form:2'],
  ['listed Cursor globs', cursor('globs:\n  - src/**'), 'glob-form:2'],
  ['paths for Cursor', cursor('description: A\npaths: src/**'), 'scope-key:3'],
  ['a quoted alwaysApply', cursor('description: A\nalwaysApply: "true"'), 'value-type:3'],
  ['a Copilot file without its ending', { '.github/instructions/a.md': markdown('applyTo: "**"') }, 'file-ignored:1'],
  ['a list as applyTo', copilot('applyTo: ["**/*.py"]'), 'glob-form:2'],
  ['a top-folder pattern that misses', { ...copilot('applyTo: "*.py"'), 'src/a.py': '' }, 'glob-form:2'],
  ['a broken link', body('See [it](references/it.md#top).'), 'link-broken:6'],
  ['a broken import', { 'CLAUDE.md': '# A\n\nRead @docs/it.md.' }, 'import-broken:3'],
  [
    'five hops',
    { 'CLAUDE.md': '@1.md', '1.md': '@2.md', '2.md': '@3.md', '3.md': '@4.md', '4.md': '@5.md', '5.md': '' },
    'import-too-deep:1'
  ],
  ['an open fence at the end', body('```js\nrun()\n\n## Next\n'), 'fence-unclosed:6'],
  ['an open fence in the middle', body(`\`\`\`js\nrun()\n\n${fence('sh', 'ls')}`), 'fence-unclosed:6'],
  ['a section twice', body('## Steps\n\nDo it.\n\n## Steps\n\nDo it.\n'), 'section-repeated:10'],
  ['a home folder', body(fence('sh', '/home/kq7/.local/bin/fnm exec')), 'home-path:7'],
  ['a Windows home folder', hook({ ...echo, command: 'C:\\Users\\kq7\\a.exe' }), 'home-path:9'],
  ['a token', body(`Use ${token}.`), 'secret:6'],
  ['a key in a server', server({ command: 'a', env: { API_KEY: token.slice(4) } }), 'secret:6'],
  ['over 32 KiB in all', { 'AGENTS.md': 'a '.repeat(9000), 'b/AGENTS.md': 'a '.repeat(9000) }, 'agents-md-too-large:1'],
  ['over 1 MiB', body('a'.repeat(2 ** 20)), 'file-too-large:1'],
  ['UTF-16', { [SKILL]: Buffer.from(`\uFEFF${skill('a')}`, 'utf16le') }, 'file-encoding:1'],
  ['a legacy code page', { [SKILL]: Buffer.from(skill('a', 'Café.'), 'latin1') }, 'file-encoding:3'],
  ['lone CRs', { [SKILL]: skill('a').replaceAll('\n', '\r') }, 'file-line-ends:1'],
  ['a subagent without a description', subagent('name: a'), 'subagent-invalid:1'],
  ['a colon in a subagent', subagent('name: a:b\ndescription: A'), 'subagent-invalid:2'],
  ['allowed-tools in a subagent', subagent('name: a\ndescription: A\nallowed-tools: Read'), 'key-misspelt:4'],
  ['a comment in the settings', settings('{\n// why\n}'), 'json-invalid:2'],
  ['a trailing comma in the settings', settings('{ "env": {}, }'), 'json-invalid:1'],
  ['a permission that is no list', settings({ permissions: { allow: 'Read' } }), 'config-invalid:3'],
  ['servers in the settings', settings({ mcpServers: { a: {} } }), 'config-invalid:2'],
  ['a miscased event', settings({ hooks: { postToolUse: [] } }), 'hook-never-runs:3'],
  ['a hook outside a group', settings({ hooks: { Stop: [echo] } }), 'hook-never-runs:4'],
  ['a permission rule as matcher', hook(echo, 'Bash(git commit:*)'), 'hook-never-runs:5'],
  ['a lowercase tool', hook(echo, 'write'), 'hook-never-runs:5'],
  ['a hook without a command', hook({ type: 'command' }), 'hook-never-runs:7'],
  ['a missing script', hook({ ...echo, command: '"$CLAUDE_PROJECT_DIR"/a.sh' }), 'hook-script-missing:9'],
  ['a URL without a type', server({ url: 'https://example.com' }), 'config-invalid:3'],
  ['servers under another key', { '.mcp.json': { servers: { a: {} } } }, 'config-invalid:1'],
  [
    'a missing instruction file',
    { 'opencode.jsonc': '{ // ours\n"instructions": ["a.md"] }' },
    'instructions-missing:2'
  ],
  ["another host's server for OpenCode", { 'opencode.json': { mcp: { a: { command: 'a' } } } }, 'config-invalid:3'],
  ['a plugin path without ./', { '.claude-plugin/plugin.json': { name: 'a', skills: 'skills' } }, 'config-invalid:3'],
  [
    'a marketplace without an owner',
    { '.claude-plugin/marketplace.json': { name: 'a', plugins: [] } },
    'config-invalid:1'
  ]
]

/** Valid files that deserve a note at most. */
export const advice = [
  ['own keys', more('version: 1.10\nteam: A'), 'key-unknown:4'],
  ['a long listing', more(`when_to_use: ${'a'.repeat(1530)}`), 'listing-cut:4'],
  ['$1 alone', { [SKILL]: markdown('name: a\ndescription: A\nargument-hint: "[x]"', 'Open $1.') }, 'argument-index:7'],
  ['a skill for other hosts', { '.agents/skills/a/SKILL.md': skill('a'), ...settings({}) }, 'skill-not-shared:1'],
  ['a bare star on one line', { ...rule('paths: **/*.ts'), 'a.ts': '' }, 'yaml-repaired:2'],
  ['a colon in a subagent', subagent('name: a\ndescription: Use for: reviews'), 'yaml-repaired:3'],
  ['a pattern ahead of its files', rule('paths: ["src/**"]'), 'glob-unmatched:2'],
  ['a manual Cursor rule', cursor('description:\nglobs:\nalwaysApply: false'), 'scope-unused:1'],
  ['a space between globs', { ...cursor('globs: *.ts, *.js'), 'a.ts': '' }, 'glob-doubtful:2'],
  ['a block inside a Markdown block', body(fence('markdown', fence('sh', 'ls') + '[a](b.md)')), 'fence-nested:7'],
  ['one heading for two texts', body('## Example\n\nOne.\n\n## Example\n\nTwo.\n'), 'heading-repeated:10'],
  ['a long body', body('Line.\n'.repeat(500)), 'body-long:501'],
  ['two root files', { 'CLAUDE.md': 'A', 'AGENTS.md': 'B' }, 'agents-md-unread:1'],
  ['an unlisted rule', { 'opencode.json': {}, '.claude/rules/a.md': '# A\n' }, 'rules-not-listed:1'],
  ['a new event', settings({ hooks: { FutureEvent: [] } }), 'hook-doubtful:3']
]

/** Valid files that get no finding at all. */
export const clean = [
  ['a mark and CRLF', { [SKILL]: `\uFEFF${skill('a')}`.replaceAll('\n', '\r\n') }],
  ['1,024 characters of several bytes', described('🌱'.repeat(1024))],
  ['a block scalar', described('|\n  Use when: asked.\n  Ticket #42.')],
  ['C# and a URL', described('Reviews C# at https://example.com/#top')],
  ['a no-break space inside a value', described('Trie les tickets\u00A0!')],
  ['lone CRs in JSON', settings('{\r}\r')],
  ['a real comment', described('Does a job. # keep this short')],
  ['tools as a list, and yes', more('allowed-tools:\n  - Bash(git:*)\nuser-invocable: yes')],
  [
    'sample links',
    body('[a](url) [b]({path}.md) `[c](c.md)` [d](https://example.com/d.md) [e](#top) <!-- [f](f.md) -->')
  ],
  [
    'links that resolve',
    { ...body('[a](my%20notes.md#top) [b](docs/b.md)'), '.claude/skills/a/my notes.md': '', 'docs/b.md': '' }
  ],
  ['a longer outer fence', body(`\`\`\`\`md\n${fence('js', 'a')}\`\`\`\`\n`)],
  ['one heading under two parents', body('## A\n\n### Use\n\nSo.\n\n## B\n\n### Use\n\nSo.\n')],
  ['sample homes and keys', body(`/home/user/a /Users/you/b https://example.com/home/kq7/c ghp_${'x'.repeat(36)}`)],
  ['a personal file', { 'CLAUDE.local.md': 'Use /home/kq7/bin.' }],
  [
    'a README and shared notes',
    { ...more(''), '.claude/skills/README.md': '# A', '.claude/skills/_shared/a.md': '# A' }
  ],
  ["a skill's own template", { ...more(''), '.claude/skills/a/templates/SKILL.md': '---\nname: {{name}}\n---\n' }],
  ['a repository that is one skill', { 'SKILL.md': skill('any-name') }],
  ['the same skill for two hosts', { [SKILL]: skill('a'), '.agents/skills/a/SKILL.md': skill('a') }],
  ['installed and ignored folders', { 'node_modules/a/SKILL.md': '', 'out/a/SKILL.md': '', '.gitignore': 'out/' }],
  ['a rule without front matter', { '.claude/rules/a.md': '# A\n\n---\n\nNote: this\n\n---\n' }],
  [
    'commas, braces and escapes',
    { ...rule("paths: 'lib/*.py, src/**/*.{js,ts}, app/\\[id\\]/*, *.[ch]'"), 'src/a.ts': '' }
  ],
  ['keys for several hosts', { ...rule('paths: "*.ts"\nglobs: "*.ts"'), 'src/a.ts': '' }],
  ['a colon for Cursor', cursor('description: Style: ours\nglobs:\nalwaysApply: true')],
  ['braces for Copilot', { ...copilot("applyTo: '**/*.{js,ts}'"), 'a.ts': '' }],
  [
    'mentions that are no imports',
    { 'CLAUDE.md': 'Ask @someone about @scope/package, a@example.md or `@a.md`. @AGENTS.md', 'AGENTS.md': '' }
  ],
  ['imports in a circle', { 'CLAUDE.md': '@a.md', 'a.md': '@CLAUDE.md' }],
  ['a guarded hook', hook({ ...echo, command: '[ -f ./a.sh ] && ./a.sh' }, 'Write|mcp__.*')],
  [
    'variables in a server',
    server({ type: 'http', url: '${URL:-https://example.com}', headers: { Authorization: 'Bearer ${TOKEN}' } })
  ],
  ['remote instructions', { 'opencode.json': { instructions: ['https://example.com/a.md', '~/a.md'] } }]
]
