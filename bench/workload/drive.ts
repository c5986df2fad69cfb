// Runs one scenario against a server and prints one line of JSON. See README.md.
import type { Server } from './client.ts'
import { crash } from './crash.ts'
import { safety } from './safety.ts'
import { ServerProcess } from './server-process.ts'
import { speed } from './speed.ts'

const scenarios = new Map<string, (server: Server) => Promise<object>>(Object.entries({ speed, safety, crash }))
const [name = '', command, ...args] = process.argv.slice(2)
const scenario = scenarios.get(name)
if (!scenario || !command) {
  console.error('Usage: node drive.ts speed|safety|crash SERVER_COMMAND...')
  process.exit(2)
}

const server = new ServerProcess(command, args)
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void server.kill().then(() => process.exit(1)))
try {
  const before = performance.now()
  await server.start()
  const startMs = Math.round(performance.now() - before)
  console.log(JSON.stringify({ startMs, ...(await scenario(server)) }))
} finally {
  await server.kill()
}
