#!/usr/bin/env node
import module from 'node:module'

if (Number.parseInt(process.versions.node) < 24) {
  console.error(
    `livewright needs Node 24, and this is ${process.version}. ` +
      'Run it through an npm script or as node_modules/.bin/livewright: both use the Node that the project installs.'
  )
  process.exit(1)
}
module.enableCompileCache()
await import('../src/main.ts')
