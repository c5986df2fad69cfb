const engine = ['protocol', 'store', 'framework']

/** The workspace packages that each package's source may import. */
const allowed = {
  protocol: [],
  store: ['protocol'],
  framework: ['protocol', 'store'],
  'relations-plugin': ['protocol', 'framework'],
  'services/*': ['protocol', 'framework', 'relations-plugin', '[a-z-]+-service'],
  server: engine,
  cli: [...engine, 'server', 'skill-kit'],
  vue: ['protocol'],
  'auto-form': ['protocol', 'vue'],
  'eslint-plugin': [],
  'skill-kit': [],
  create: ['skill-kit']
}
const runsInBrowser = ['protocol', 'vue', 'auto-form']

function restrictions(name, imports) {
  const layers = imports.length > 0 ? imports.join(', ') : 'no other workspace package'
  const patterns = [
    { regex: `^@livewright/(?!(${imports.join('|')})(/|$))`, message: `${name} may import ${layers}.` },
    { regex: '^@live-change/', message: 'The aliases are for app code. Import the @livewright name.' },
    { regex: '^(\\.\\./)+.*/src/', message: 'Import another package by its name.' }
  ]
  if (name !== 'store') patterns.push({ regex: '^(node:sqlite|pg)$', message: 'Only store talks to a database.' })
  if (runsInBrowser.includes(name)) patterns.push({ regex: '^node:', message: `${name} also runs in the browser.` })
  return patterns
}

export const layerRules = Object.entries(allowed).map(([name, imports]) => ({
  files: [`packages/${name}/src/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: restrictions(name, imports) }] }
}))
