import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, refusal, ROOT } from './support.ts'

test('with the generated types, right calls compile and wrong ones do not', async () => {
  const project = createProject({ services: 'library', src: 'typed' })
  expect(await project.run('types')).toMatchObject({ status: 0, stderr: '' })
  expect(project.read('services/livewright.d.ts')).not.toMatch(/^import|import\(|not-for-print/m)
  // The declarations are checked too, which a .d.ts file would be spared.
  project.write('src/generated.ts', project.read('services/livewright.d.ts'))
  project.write('tsconfig.json', JSON.stringify({ extends: join(ROOT, 'tsconfig.base.json'), include: ['src'] }))
  expect(await project.node([join(ROOT, 'node_modules/typescript/bin/tsc')]).ended).toMatchObject({
    stdout: '',
    status: 0
  })
}, 120_000)

test('--check fails on a stale file and leaves it, but accepts other ends of line', async () => {
  const project = createProject({ server: 'notes' })
  const file = 'server/livewright.d.ts'
  await project.run('types')
  const saved = `\uFEFF${project.read(file).replaceAll('\n', '\r\n')}`
  project.write(file, saved)
  expect(await project.run('types', '--check')).toMatchObject({ status: 0 })
  project.edit('server/services/notes/index.js', "'forget'", "'forgive'")
  expect(await project.run('types', '--check')).toMatchObject(refusal(/Run "livewright types"/))
  expect(project.read(file)).toBe(saved)
})
