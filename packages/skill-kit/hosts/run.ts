import { spawnSync } from 'node:child_process'

function passes(command: string, ...words: string[]): boolean {
  return spawnSync(command, words, { cwd: import.meta.dirname, stdio: 'inherit' }).status === 0
}

// A network namespace of their own leaves the hosts nothing but loopback.
const isolation = [
  '--map-root-user',
  '--net',
  'sh',
  '-c',
  'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && exec "$@"',
  'sh'
]

if (!passes('unshare', ...isolation, 'true')) {
  console.error(
    'The hosts run only without a network, which needs Linux with "unshare" and "ip". Use a container or WSL.'
  )
  process.exit(2)
}
const hostsPass = passes('unshare', ...isolation, 'vitest', 'run', 'hosts.test.ts')
// This one installs the tarball's dependencies, and starts no host.
const tarballPasses = passes('vitest', 'run', 'tarball.test.ts')
process.exitCode = hostsPass && tarballPasses ? 0 : 1
