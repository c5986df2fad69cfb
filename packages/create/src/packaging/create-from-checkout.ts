import { log } from '@clack/prompts'
import { runCreate } from '../program.ts'

await runCreate(async (signal) => {
  log.step('Packing the framework')
  const [{ buildRelease }, { compilePackages }] = await Promise.all([
    import('./build-release.ts'),
    import('./compile.ts')
  ])
  return buildRelease(compilePackages(), signal)
})
