// A folder beside this file joins the app by having one of the files below. Nothing else needs to name it.
import { defineAsyncComponent, type Component } from 'vue'

export interface NavEntry {
  /** A message key. */
  readonly label: string
  readonly to: string
  /** Hides the entry from visitors who are not signed in. */
  readonly signedIn?: boolean
}

function onDemand(loaders: Record<string, () => Promise<Component>>): Component[] {
  return Object.values(loaders).map((loader) => defineAsyncComponent(loader))
}

export const navEntries: NavEntry[] = Object.values(
  import.meta.glob<NavEntry[]>(['./nav.ts', './*/nav.ts'], { eager: true, import: 'default' })
).flat()

/** What the start page shows to a user. */
export const homeSections = onDemand(import.meta.glob<Component>('./*/HomeSection.vue'))

/** Further ways to sign in. */
export const signInOptions = onDemand(import.meta.glob<Component>('./*/SignInOption.vue'))
