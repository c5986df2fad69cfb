import { after, describe } from 'node:test'
import { disposeTestEnv } from './env.ts'

/** Groups tests that share one server and one database. Both are gone when the group ends. */
export function e2eSuite(name: string, defineTests: () => void): void {
  void describe(name, () => {
    after(disposeTestEnv)
    defineTests()
  })
}
