// What the Vue layer adds to a page: node bench/front-size.ts
// Everything that each package exports is bundled and minified by Vite, with its peer dependencies left out.
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const BUDGET = 20_000
const PEERS = /^(vue|vue-i18n|vue-router|primevue|@primevue|@unhead)(\/|$)/
const ENTRY = '\0entry'

async function gzippedBytes(files: readonly string[]): Promise<number> {
  const imports = files.map(
    (file, at) => `import * as part${at} from ${JSON.stringify(join(import.meta.dirname, '../packages', file))}`
  )
  const source = `${imports.join('\n')}\nglobalThis.parts = [${files.map((_, at) => `part${at}`).join()}]`
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === ENTRY ? id : null), load: (id) => (id === ENTRY ? source : null) }
    ],
    build: { write: false, modulePreload: false, rolldownOptions: { input: ENTRY, external: PEERS } }
  })
  const chunks = [result].flat().flatMap((it) => ('output' in it ? it.output : []))
  return chunks.reduce((sum, chunk) => sum + (chunk.type === 'chunk' ? gzipSync(chunk.code).length : 0), 0)
}

const vueFiles = ['vue/src/index.ts', 'vue/src/app/client-entry.ts']
const vue = await gzippedBytes(vueFiles)
const withForms = await gzippedBytes([...vueFiles, 'auto-form/src/index.ts'])

console.log(`vue        ${(vue / 1000).toFixed(1)} kB gzipped, of a budget of ${BUDGET / 1000} kB`)
console.log(`auto-form  ${((withForms - vue) / 1000).toFixed(1)} kB more`)
if (vue > BUDGET) process.exitCode = 1
