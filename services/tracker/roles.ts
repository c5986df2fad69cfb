import { app, type HandlerContext } from '@live-change/framework'

// No role includes another, so each rule lists all that it admits. Tasks and comments inherit their project's roles.
export const admins = ['admin']
export const editors = ['editor', ...admins]
export const members = ['reader', ...editors]

export function projectObject(project: string): { objectType: string; object: string } {
  return { objectType: 'tracker_Project', object: project }
}

/** For a hand-written view that has a `project` parameter. */
export const membersOfProject = {
  roles: members,
  objects: ({ project }: { project: string }) => [projectObject(project)]
}

export async function grant(
  { triggerService }: HandlerContext,
  project: string,
  user: string,
  role: string
): Promise<void> {
  await triggerService(
    { service: 'accessControl', type: 'accessControl_setAccess' },
    { ...projectObject(project), sessionOrUserType: 'user_User', sessionOrUser: user, roles: [role] }
  )
}

export async function usersOf(project: string): Promise<string[]> {
  const accesses = await app.serviceViewGet('accessControl', 'objectOwnedAccesses', projectObject(project))
  return accesses.filter((access) => access.sessionOrUserType === 'user_User').map((access) => access.sessionOrUser)
}
