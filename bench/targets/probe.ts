// Preloaded into each measured server. It does nothing until it is asked.
process.on('message', (question) => {
  if (question === 'collect') globalThis.gc!()
  const { user, system } = process.cpuUsage()
  const { rss, heapUsed, external } = process.memoryUsage()
  process.send!({ cpuMicroseconds: user + system, residentMb: rss / 1e6, heapMb: (heapUsed + external) / 1e6 })
})
// The server is in a process group of its own, and must not outlive a benchmark that was killed.
process.on('disconnect', () => process.exit(1))
