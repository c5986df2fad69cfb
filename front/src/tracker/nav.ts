import type { NavEntry } from '../features.ts'

const entries: NavEntry[] = [{ label: 'projects.title', to: '/', signedIn: true }]

export default entries
