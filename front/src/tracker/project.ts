import { live, usePath } from '@live-change/vue3-ssr'
import { computed } from 'vue'

export type Task = Livewright.Services['tracker']['models']['Task']

export const objectType = 'tracker_Project'

/** From the weakest to the strongest. */
export const roles = ['reader', 'editor', 'admin']

export function strongestRole(held: readonly string[] | null | undefined): string {
  return roles.findLast((role) => held?.includes(role)) ?? 'reader'
}

/**
 * The project, which turns null when access to it is lost, and what the user may do in it.
 * That only chooses what is shown: the server checks every call itself.
 */
export async function useProject(id: string) {
  const path = usePath()
  const [details, access] = await Promise.all([
    live(path.tracker.project({ project: id })),
    live(path.accessControl.myAccessTo({ objectType, object: id })),
    // Subscribing is what puts the user among the project's viewers.
    live(path.online.user({ group: 'project', project: id }))
  ])
  const role = computed(() => strongestRole(access.value?.roles))
  return { details, canEdit: computed(() => role.value !== 'reader'), isAdmin: computed(() => role.value === 'admin') }
}
