import type { NavEntry } from './features.ts'

/** The links of the navigation bar, such as `{ label: 'aboutPage.title', to: '/about' }`. */
const entries: NavEntry[] = []

export default entries
