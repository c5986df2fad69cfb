// Preloaded into the services' process, so that it also sees an import that fails.
import { registerHooks } from 'node:module'
import { fileURLToPath } from 'node:url'
import { tellParent } from './messages.ts'

const reported = new Set<string>()

function report(url: string): void {
  if (!url.startsWith('file:') || url.includes('/node_modules/') || reported.has(url)) return
  reported.add(url)
  tellParent({ type: 'uses', file: fileURLToPath(url) })
}

registerHooks({
  resolve(specifier, context, nextResolve) {
    try {
      const resolved = nextResolve(specifier, context)
      report(resolved.url)
      return resolved
    } catch (error) {
      // Creating the missing file is one way to mend this.
      if (specifier.startsWith('.')) report(URL.parse(specifier, context.parentURL)?.href ?? '')
      throw error
    }
  }
})

// Processes that a service starts inherit these arguments, and must not report to it.
process.execArgv.splice(process.execArgv.indexOf(import.meta.url) - 1, 2)
