// Written by `livewright types` from the services' definitions. `livewright dev` keeps it fresh: do not edit it.

/** Unlike an empty type, this makes a parameter that nothing declares an error. */
export type NoParameters = { _?: never }

export type relations_Cascade = {
  id: string
  objectType: string
  object: string
  client?: Record<string, unknown> | null
  due: string
  batches: number
  failures: number
}

export type session_Session = {
  id: string
  renewalDue?: boolean | null
}

export type session_Key = {
  id: string
  session: string
  replaces?: string | null
  handover?: {
    endsAt: string
    nextSession: string
    admitsConnections?: boolean | null
    ip?: string | null
  } | null
}

export type session_Secret = {
  id: string
  value: string
}

export type user_User = {
  id: string
  roles: Array<string>
}

export type user_DisplayName = {
  id: string
  name: string
}

export type user_AuthenticatedUser = {
  id: string
  user: string
  session: string
  signedInAt: string
  expiresAt: string
}

export type user_PendingHandOver = {
  id: string
  model: string
  owner: string
  fromType: string
  from: string
  user: string
  cursor: string
  due: string
}

export type accessControl_Access = {
  id: string
  roles: Array<string>
  lastUpdate: string
  sessionOrUserType: "user_User" | "session_Session"
  sessionOrUser: string
  objectType: string
  object: string
}

export type accessControl_PublicAccess = {
  id: string
  userRoles: Array<string>
  sessionRoles: Array<string>
  availableRoles: Array<string>
  autoGrantRequests: number
  lastUpdate: string
  objectType: string
  object: string
}

export type accessControl_AccessRequest = {
  id: string
  roles: Array<string>
  message?: string | null
  lastUpdate: string
  sessionOrUserType: "user_User" | "session_Session"
  sessionOrUser: string
  objectType: string
  object: string
}

export type accessControl_AccessInvitation = {
  id: string
  roles: Array<string>
  message?: string | null
  fromType?: string | null
  from?: string | null
  copyOf?: string | null
  lastUpdate: string
  contactOrUserType: string
  contactOrUser: string
  objectType: string
  object: string
}

export type timer_Timer = {
  id: string
  service?: string | null
  trigger?: {
    type: string
    service?: string | null
    data?: Record<string, unknown> | null
  } | null
  command?: {
    type: string
    service?: string | null
    parameters?: Record<string, unknown> | null
    client?: Record<string, unknown> | null
  } | null
  loops: number
  interval: number
  maxRetries: number
  retryDelay: number
  timeout: number
  timestamp: number
  dueAt?: string | null
  failures: number
  error?: string | null
  failedAt?: string | null
}

export type timer_Claim = {
  id: string
}

export type online_Server = {
  id: string
  leaseEndsAt: string
}

export type online_Share = {
  id: string
  presence: string
  count: number
}

export type online_Presence = {
  id: string
  trigger: string
  parameters?: Record<string, unknown> | null
  count: number
  announcedIn?: number | null
  dueAt?: string | null
}

export type online_Epoch = {
  id: string
  number: number
}

export type tracker_Project = {
  id: string
  name: string
  description?: string | null
}

export type tracker_Task = {
  id: string
  title: string
  status: "todo" | "doing" | "done"
  dueAt?: string | null
  notes?: string | null
  project: string
}

export type tracker_Comment = {
  id: string
  text: string
  createdAt: string
  task: string
  authorType?: string | null
  author?: string | null
}

export type tracker_Reminder = {
  id: string
  task: string
  user: string
}

export type tracker_Viewer = {
  id: string
  project: string
  user: string
}

export type email_Outbox = {
  id: string
  to: string
  subject: string
  text: string
  html?: string | null
  attempts: number
  dueAt: string
}

export type passwordAuthentication_Link = {
  id: string
  page: string
  email: string
  form?: {
    session?: string | null
    passwordHash?: string | null
    name?: string | null
  } | null
  expiresAt: string
}

export type passwordAuthentication_Account = {
  id: string
  email: string
  passwordHash?: string | null
}

export type passwordAuthentication_Attempts = {
  id: string
  count: number
  expiresAt: string
}

export type localeSettings_LocaleSettings = {
  id: string
  language?: string | null
  currency?: string | null
  dateTime?: Record<string, unknown> | null
  list?: Record<string, unknown> | null
  number?: Record<string, unknown> | null
  plural?: Record<string, unknown> | null
  relativeTime?: Record<string, unknown> | null
  capturedLanguage?: string | null
  capturedCurrency?: string | null
  capturedDateTime?: Record<string, unknown> | null
  capturedList?: Record<string, unknown> | null
  capturedNumber?: Record<string, unknown> | null
  capturedPlural?: Record<string, unknown> | null
  capturedRelativeTime?: Record<string, unknown> | null
  sessionOrUserType: "user_User" | "session_Session"
  sessionOrUser: string
}

export type draft_Draft = {
  id: string
  data?: Record<string, unknown> | null
  source?: Record<string, unknown> | null
  expiresAt?: string | null
  sessionOrUserType: "user_User" | "session_Session"
  sessionOrUser: string
  actionType: string
  action: string
  targetType: string
  target: string
}

declare global {
  namespace Livewright {
    interface Services {
      relations: {
        models: {
          Cascade: relations_Cascade
        }
        actions: Record<never, never>
        views: Record<never, never>
        triggers: {
          relations_deleteChildren: {
            parameters: {
              objectType: string
              object: string
            }
            result: unknown
          }
          deleteObject: {
            parameters: {
              objectType: string
              object: string
              childrenFollow?: boolean | null | undefined
            }
            result: unknown
          }
        }
      }
      session: {
        models: {
          Session: session_Session
          Key: session_Key
          Secret: session_Secret
        }
        actions: Record<never, never>
        views: {
          currentSession: {
            parameters: NoParameters
            result: session_Session | null
          }
        }
        triggers: {
          signedIn: {
            parameters: {
              session: string
            }
            result: unknown
          }
          signedOut: {
            parameters: {
              session: string
            }
            result: unknown
          }
        }
      }
      user: {
        models: {
          User: user_User
          DisplayName: user_DisplayName
          AuthenticatedUser: user_AuthenticatedUser
          PendingHandOver: user_PendingHandOver
        }
        actions: {
          deleteMe: {
            parameters: NoParameters
            result: unknown
          }
          setMyDisplayName: {
            parameters: {
              name?: string | null | undefined
            }
            result: unknown
          }
          signOut: {
            parameters: NoParameters
            result: unknown
          }
          switchUser: {
            parameters: {
              to: string
            }
            result: string
          }
        }
        views: {
          displayName: {
            parameters: {
              user?: string | null | undefined
            }
            result: user_DisplayName | null
          }
          user: {
            parameters: {
              user: string
            }
            result: user_User | null
          }
          users: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<user_User & { to?: string }>
          }
        }
        triggers: {
          signUp: {
            parameters: {
              user?: string | null | undefined
              roles?: ReadonlyArray<string> | null | undefined
            }
            result: string
          }
          setDisplayName: {
            parameters: {
              user: string
              name?: string | null | undefined
            }
            result: unknown
          }
          userDeleted: {
            parameters: {
              user: string
            }
            result: unknown
          }
          signIn: {
            parameters: {
              user: string
              session: string
            }
            result: string
          }
          signUpAndSignIn: {
            parameters: {
              session: string
              user?: string | null | undefined
              roles?: ReadonlyArray<string> | null | undefined
            }
            result: string
          }
          signOutEverywhere: {
            parameters: {
              user: string
              except?: string | null | undefined
            }
            result: unknown
          }
          sessionKeyShared: {
            parameters: {
              session: string
            }
            result: unknown
          }
          deleteUser_User: {
            parameters: {
              object: string
            }
            result: unknown
          }
          signedIn: {
            parameters: {
              user: string
              session: string
            }
            result: unknown
          }
          contactConnected: {
            parameters: {
              contactType: string
              contact: string
              user: string
            }
            result: unknown
          }
          user_createUser: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              user?: string | null | undefined
            }
            result: string
          }
          user_updateUser: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              user?: string | null | undefined
            }
            result: unknown
          }
          user_deleteUser: {
            parameters: {
              user: string
            }
            result: unknown
          }
        }
      }
      accessControl: {
        models: {
          Access: accessControl_Access
          PublicAccess: accessControl_PublicAccess
          AccessRequest: accessControl_AccessRequest
          AccessInvitation: accessControl_AccessInvitation
        }
        actions: {
          acceptInvitation: {
            parameters: {
              objectType: string
              object: string
            }
            result: unknown
          }
          /** Asks for roles among the availableRoles of the object. Answers whether they were granted at once. */
          requestAccess: {
            parameters: {
              objectType: string
              object: string
              roles: ReadonlyArray<string>
              message?: string | null | undefined
            }
            result: boolean
          }
          acceptAccessRequest: {
            parameters: {
              sessionOrUserType: string
              sessionOrUser: string
              objectType: string
              object: string
              roles: ReadonlyArray<string>
            }
            result: unknown
          }
          inviteEmail: {
            parameters: {
              email: string
              objectType: string
              object: string
              roles: ReadonlyArray<string>
              message?: string | null | undefined
            }
            result: unknown
          }
          updateAccess: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          resetAccess: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          deleteAccess: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          setPublicAccess: {
            parameters: {
              userRoles?: ReadonlyArray<string> | null | undefined
              sessionRoles?: ReadonlyArray<string> | null | undefined
              availableRoles?: ReadonlyArray<string> | null | undefined
              autoGrantRequests?: number | null | undefined
              lastUpdate?: string | Date | null | undefined
              objectType: string
              object: string
            }
            result: string
          }
          setOrUpdatePublicAccess: {
            parameters: {
              userRoles?: ReadonlyArray<string> | null | undefined
              sessionRoles?: ReadonlyArray<string> | null | undefined
              availableRoles?: ReadonlyArray<string> | null | undefined
              autoGrantRequests?: number | null | undefined
              lastUpdate?: string | Date | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
            }
            result: string
          }
          updatePublicAccess: {
            parameters: {
              userRoles?: ReadonlyArray<string> | null | undefined
              sessionRoles?: ReadonlyArray<string> | null | undefined
              availableRoles?: ReadonlyArray<string> | null | undefined
              autoGrantRequests?: number | null | undefined
              lastUpdate?: string | Date | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: string
          }
          resetPublicAccess: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: string
          }
          deletePublicAccess: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: string
          }
          updateAccessRequest: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: string
          }
          resetAccessRequest: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: string
          }
          deleteAccessRequest: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: string
          }
          updateAccessInvitation: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              fromType?: string | null | undefined
              from?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: string
          }
          resetAccessInvitation: {
            parameters: {
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: string
          }
          deleteAccessInvitation: {
            parameters: {
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: string
          }
          resetMyAccessRequest: {
            parameters: {
              objectType: string
              object: string
            }
            result: string
          }
          resetMyAccessInvitation: {
            parameters: {
              objectType: string
              object: string
            }
            result: string
          }
          updateSessionOrUserAndObjectOwnedAccess: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          resetSessionOrUserAndObjectOwnedAccess: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
        }
        views: {
          objectOwnedAccessInvitations: {
            parameters: {
              objectType: string
              object: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessInvitation & { to: string }>
          }
          myAccessesByObjectType: {
            parameters: {
              objectType: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_Access & { to?: string }>
          }
          myAccessesByObjectTypeAndRole: {
            parameters: {
              objectType: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
              role: string
            }
            result: Array<accessControl_Access & { to?: string }>
          }
          myAccessInvitationsByObjectType: {
            parameters: {
              objectType: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessInvitation & { to?: string }>
          }
          myAccessInvitationsByObjectTypeAndRole: {
            parameters: {
              objectType: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
              role: string
            }
            result: Array<accessControl_AccessInvitation & { to?: string }>
          }
          /** The roles that the client holds on all of the objects. */
          myAccessTo: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              objects?: ReadonlyArray<{
                objectType: string
                object: string
              }> | null | undefined
            }
            result: {
              id: string
              roles: Array<string>
            } | null
          }
          /** The roles that the client holds on each of the objects. */
          myAccessesTo: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              objects?: ReadonlyArray<{
                objectType: string
                object: string
              }> | null | undefined
            }
            result: Array<{
              id: string
              roles: Array<string>
            }>
          }
          access: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: accessControl_Access | null
          }
          sessionOrUserOwnedAccesses: {
            parameters: {
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_Access & { to: string }>
          }
          objectOwnedAccesses: {
            parameters: {
              objectType: string
              object: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_Access & { to: string }>
          }
          accesses: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_Access & { to?: string }>
          }
          publicAccess: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: accessControl_PublicAccess | null
          }
          publicAccesses: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_PublicAccess & { to?: string }>
          }
          accessRequest: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: accessControl_AccessRequest | null
          }
          sessionOrUserOwnedAccessRequests: {
            parameters: {
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessRequest & { to: string }>
          }
          objectOwnedAccessRequests: {
            parameters: {
              objectType: string
              object: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessRequest & { to: string }>
          }
          accessRequests: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessRequest & { to?: string }>
          }
          accessInvitation: {
            parameters: {
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: accessControl_AccessInvitation | null
          }
          contactOrUserOwnedAccessInvitations: {
            parameters: {
              contactOrUserType: string
              contactOrUser: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessInvitation & { to: string }>
          }
          accessInvitations: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessInvitation & { to?: string }>
          }
          myAccesses: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_Access & { to?: string }>
          }
          myAccess: {
            parameters: {
              objectType: string
              object: string
            }
            result: accessControl_Access | null
          }
          myAccessRequests: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessRequest & { to?: string }>
          }
          myAccessRequest: {
            parameters: {
              objectType: string
              object: string
            }
            result: accessControl_AccessRequest | null
          }
          myAccessInvitations: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<accessControl_AccessInvitation & { to?: string }>
          }
          myAccessInvitation: {
            parameters: {
              objectType: string
              object: string
            }
            result: accessControl_AccessInvitation | null
          }
        }
        triggers: {
          changeAccessControl_AccessInvitation: {
            parameters: {
              object: string
              data?: object | null | undefined
            }
            result: unknown
          }
          accessControl_setAccess: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              objectType: string
              object: string
            }
            result: string
          }
          accessControl_setOrUpdateAccess: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
            }
            result: string
          }
          accessControl_updateAccess: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          accessControl_resetAccess: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          accessControl_deleteAccess: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              access?: string | null | undefined
            }
            result: string
          }
          accessControl_setPublicAccess: {
            parameters: {
              userRoles?: ReadonlyArray<string> | null | undefined
              sessionRoles?: ReadonlyArray<string> | null | undefined
              availableRoles?: ReadonlyArray<string> | null | undefined
              autoGrantRequests?: number | null | undefined
              lastUpdate?: string | Date | null | undefined
              objectType: string
              object: string
            }
            result: string
          }
          accessControl_setOrUpdatePublicAccess: {
            parameters: {
              userRoles?: ReadonlyArray<string> | null | undefined
              sessionRoles?: ReadonlyArray<string> | null | undefined
              availableRoles?: ReadonlyArray<string> | null | undefined
              autoGrantRequests?: number | null | undefined
              lastUpdate?: string | Date | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
            }
            result: string
          }
          accessControl_updatePublicAccess: {
            parameters: {
              userRoles?: ReadonlyArray<string> | null | undefined
              sessionRoles?: ReadonlyArray<string> | null | undefined
              availableRoles?: ReadonlyArray<string> | null | undefined
              autoGrantRequests?: number | null | undefined
              lastUpdate?: string | Date | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: string
          }
          accessControl_resetPublicAccess: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: string
          }
          accessControl_deletePublicAccess: {
            parameters: {
              objectType?: string | null | undefined
              object?: string | null | undefined
              publicAccess?: string | null | undefined
            }
            result: string
          }
          accessControl_setAccessRequest: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              objectType: string
              object: string
            }
            result: string
          }
          accessControl_setOrUpdateAccessRequest: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
            }
            result: string
          }
          accessControl_updateAccessRequest: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: string
          }
          accessControl_resetAccessRequest: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: string
          }
          accessControl_deleteAccessRequest: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessRequest?: string | null | undefined
            }
            result: string
          }
          accessControl_setAccessInvitation: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              fromType?: string | null | undefined
              from?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              contactOrUserType: string
              contactOrUser: string
              objectType: string
              object: string
            }
            result: string
          }
          accessControl_setOrUpdateAccessInvitation: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              fromType?: string | null | undefined
              from?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
            }
            result: string
          }
          accessControl_updateAccessInvitation: {
            parameters: {
              roles?: ReadonlyArray<string> | null | undefined
              message?: string | null | undefined
              fromType?: string | null | undefined
              from?: string | null | undefined
              lastUpdate?: string | Date | null | undefined
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: string
          }
          accessControl_resetAccessInvitation: {
            parameters: {
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: string
          }
          accessControl_deleteAccessInvitation: {
            parameters: {
              contactOrUserType?: string | null | undefined
              contactOrUser?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
              accessInvitation?: string | null | undefined
            }
            result: string
          }
        }
      }
      timer: {
        models: {
          Timer: timer_Timer
          Claim: timer_Claim
        }
        actions: {
          cancelTimer: {
            parameters: {
              timer: string
            }
            result: unknown
          }
          retryTimer: {
            parameters: {
              timer: string
            }
            result: unknown
          }
        }
        views: {
          timer: {
            parameters: {
              timer: string
            }
            result: timer_Timer | null
          }
          timers: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<timer_Timer & { to?: string }>
          }
          failedTimers: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<timer_Timer & { to?: string }>
          }
        }
        triggers: {
          createTimer: {
            parameters: {
              timer: {
                id?: string | null | undefined
                timestamp?: number | null | undefined
                time?: string | Date | null | undefined
                service?: string | null | undefined
                trigger?: {
                  type: string
                  service?: string | null | undefined
                  data?: object | null | undefined
                } | null | undefined
                command?: {
                  type: string
                  service?: string | null | undefined
                  parameters?: object | null | undefined
                  client?: object | null | undefined
                } | null | undefined
                loops?: number | null | undefined
                interval?: number | null | undefined
                maxRetries?: number | null | undefined
                retryDelay?: number | null | undefined
                timeout?: number | null | undefined
              }
            }
            result: string
          }
          cancelTimerIfExists: {
            parameters: {
              timer: string
            }
            result: boolean
          }
          cancelTimer: {
            parameters: {
              timer: string
            }
            result: unknown
          }
          retryTimer: {
            parameters: {
              timer: string
            }
            result: unknown
          }
        }
      }
      online: {
        models: {
          Server: online_Server
          Share: online_Share
          Presence: online_Presence
          Epoch: online_Epoch
        }
        actions: Record<never, never>
        views: {
          session: {
            parameters: {
              group?: string | null | undefined
            } & Record<string, unknown>
            result: number
          }
          user: {
            parameters: {
              group?: string | null | undefined
            } & Record<string, unknown>
            result: number
          }
          self: {
            parameters: {
              group?: string | null | undefined
            } & Record<string, unknown>
            result: number
          }
          object: {
            parameters: {
              group?: string | null | undefined
              objectType?: string | null | undefined
              object?: string | null | undefined
            } & Record<string, unknown>
            result: number
          }
        }
        triggers: Record<never, never>
      }
      tracker: {
        models: {
          Project: tracker_Project
          Task: tracker_Task
          Comment: tracker_Comment
          Reminder: tracker_Reminder
          Viewer: tracker_Viewer
        }
        actions: {
          signInAsDemo: {
            parameters: {
              role: "admin" | "editor"
            }
            result: unknown
          }
          createProject: {
            parameters: {
              name: string
              description?: string | null | undefined
              project?: string | null | undefined
            }
            result: string
          }
          updateProject: {
            parameters: {
              name?: string | null | undefined
              description?: string | null | undefined
              project?: string | null | undefined
            }
            result: unknown
          }
          deleteProject: {
            parameters: {
              project: string
            }
            result: unknown
          }
          createTask: {
            parameters: {
              title: string
              status?: "todo" | "doing" | "done" | null | undefined
              dueAt?: string | Date | null | undefined
              notes?: string | null | undefined
              project: string
              task?: string | null | undefined
            }
            result: string
          }
          updateTask: {
            parameters: {
              title?: string | null | undefined
              status?: "todo" | "doing" | "done" | null | undefined
              dueAt?: string | Date | null | undefined
              notes?: string | null | undefined
              project?: string | null | undefined
              task?: string | null | undefined
            }
            result: string
          }
          deleteTask: {
            parameters: {
              project?: string | null | undefined
              task: string
            }
            result: string
          }
          createComment: {
            parameters: {
              text: string
              task: string
              comment?: string | null | undefined
            }
            result: string
          }
          deleteComment: {
            parameters: {
              task?: string | null | undefined
              comment: string
            }
            result: string
          }
          deleteMyUserReminder: {
            parameters: {
              reminder: string
            }
            result: string
          }
        }
        views: {
          projectTasksByStatus: {
            parameters: {
              project: string
              status: "todo" | "doing" | "done"
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Task & { to?: string }>
          }
          projectViewers: {
            parameters: {
              project: string
            }
            result: Array<tracker_Viewer & { to?: string }>
          }
          project: {
            parameters: {
              project: string
            }
            result: tracker_Project | null
          }
          projects: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Project & { to?: string }>
          }
          task: {
            parameters: {
              task: string
            }
            result: tracker_Task | null
          }
          projectOwnedTasks: {
            parameters: {
              project: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Task & { to: string }>
          }
          tasks: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Task & { to?: string }>
          }
          comment: {
            parameters: {
              comment: string
            }
            result: tracker_Comment | null
          }
          taskOwnedComments: {
            parameters: {
              task: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Comment & { to: string }>
          }
          comments: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Comment & { to?: string }>
          }
          reminder: {
            parameters: {
              reminder: string
            }
            result: tracker_Reminder | null
          }
          taskOwnedReminders: {
            parameters: {
              task: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Reminder & { to: string }>
          }
          userOwnedReminders: {
            parameters: {
              user: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Reminder & { to: string }>
          }
          reminders: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Reminder & { to?: string }>
          }
          myUserReminders: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<tracker_Reminder & { to?: string }>
          }
          myUserReminder: {
            parameters: {
              reminder: string
            }
            result: tracker_Reminder | null
          }
        }
        triggers: {
          createTracker_Project: {
            parameters: {
              object: string
            }
            result: unknown
          }
          changeTracker_Task: {
            parameters: {
              object: string
              data?: {
                status?: string | null | undefined
                dueAt?: string | Date | null | undefined
              } | null | undefined
              oldData?: {
                status?: string | null | undefined
                dueAt?: string | Date | null | undefined
              } | null | undefined
            }
            result: unknown
          }
          taskDue: {
            parameters: {
              task: string
            }
            result: unknown
          }
          userProjectOnline: {
            parameters: {
              project: string
              user: string
            }
            result: unknown
          }
          userProjectOffline: {
            parameters: {
              project: string
              user: string
            }
            result: unknown
          }
          allOffline: {
            parameters: object
            result: unknown
          }
          tracker_createProject: {
            parameters: {
              name: string
              description?: string | null | undefined
              project?: string | null | undefined
            }
            result: string
          }
          tracker_updateProject: {
            parameters: {
              name?: string | null | undefined
              description?: string | null | undefined
              project?: string | null | undefined
            }
            result: unknown
          }
          tracker_deleteProject: {
            parameters: {
              project: string
            }
            result: unknown
          }
          tracker_createTask: {
            parameters: {
              title: string
              status?: "todo" | "doing" | "done" | null | undefined
              dueAt?: string | Date | null | undefined
              notes?: string | null | undefined
              project: string
              task?: string | null | undefined
            }
            result: string
          }
          tracker_updateTask: {
            parameters: {
              title?: string | null | undefined
              status?: "todo" | "doing" | "done" | null | undefined
              dueAt?: string | Date | null | undefined
              notes?: string | null | undefined
              project?: string | null | undefined
              task?: string | null | undefined
            }
            result: string
          }
          tracker_deleteTask: {
            parameters: {
              project?: string | null | undefined
              task: string
            }
            result: string
          }
          tracker_copyProjectOwnedTask: {
            parameters: {
              project?: string | null | undefined
              task?: string | null | undefined
              updates?: {
                title?: string | null | undefined
                status?: "todo" | "doing" | "done" | null | undefined
                dueAt?: string | Date | null | undefined
                notes?: string | null | undefined
              } | null | undefined
            }
            result: {
              newId?: string | null
            }
          }
          tracker_createComment: {
            parameters: {
              text: string
              task: string
              comment?: string | null | undefined
            }
            result: string
          }
          tracker_updateComment: {
            parameters: {
              text?: string | null | undefined
              task?: string | null | undefined
              comment?: string | null | undefined
            }
            result: string
          }
          tracker_deleteComment: {
            parameters: {
              task?: string | null | undefined
              comment: string
            }
            result: string
          }
          tracker_copyTaskOwnedComment: {
            parameters: {
              task?: string | null | undefined
              comment?: string | null | undefined
              updates?: {
                text?: string | null | undefined
              } | null | undefined
            }
            result: {
              newId?: string | null
            }
          }
          tracker_createReminder: {
            parameters: {
              task: string
              user: string
              reminder?: string | null | undefined
            }
            result: string
          }
          tracker_updateReminder: {
            parameters: {
              task?: string | null | undefined
              user?: string | null | undefined
              reminder?: string | null | undefined
            }
            result: string
          }
          tracker_deleteReminder: {
            parameters: {
              task?: string | null | undefined
              user?: string | null | undefined
              reminder: string
            }
            result: string
          }
          tracker_copyTaskOwnedReminder: {
            parameters: {
              task?: string | null | undefined
              user?: string | null | undefined
              reminder?: string | null | undefined
              updates?: object | null | undefined
            }
            result: {
              newId?: string | null
            }
          }
        }
      }
      email: {
        models: {
          Outbox: email_Outbox
        }
        actions: Record<never, never>
        views: Record<never, never>
        triggers: {
          sendEmail: {
            parameters: {
              to: string
              subject: string
              text: string
              html?: string | null | undefined
              secret?: boolean | null | undefined
            }
            result: unknown
          }
        }
      }
      passwordAuthentication: {
        models: {
          Link: passwordAuthentication_Link
          Account: passwordAuthentication_Account
          Attempts: passwordAuthentication_Attempts
        }
        actions: {
          signInEmail: {
            parameters: {
              email: string
              passwordHash: string
            }
            result: string
          }
          changePassword: {
            parameters: {
              currentPasswordHash: string
              passwordHash: string
            }
            result: unknown
          }
          setPassword: {
            parameters: {
              passwordHash: string
            }
            result: unknown
          }
          resetPasswordEmail: {
            parameters: {
              email: string
            }
            result: unknown
          }
          finishResetPassword: {
            parameters: {
              key: string
              passwordHash: string
            }
            result: string
          }
          signUpEmail: {
            parameters: {
              email: string
              passwordHash: string
              name?: string | null | undefined
            }
            result: {
              signedIn?: boolean | null
            }
          }
          finishSignUp: {
            parameters: {
              key: string
              passwordHash?: string | null | undefined
              name?: string | null | undefined
            }
            result: string
          }
        }
        views: {
          myAccount: {
            parameters: NoParameters
            result: {
              id?: string | null
              email?: string | null
              hasPassword?: boolean | null
            } | null
          }
        }
        triggers: {
          createAccount: {
            parameters: {
              email: string
              passwordHash?: string | null | undefined
              name?: string | null | undefined
              user?: string | null | undefined
              roles?: ReadonlyArray<string> | null | undefined
            }
            result: string
          }
          makeAdmin: {
            parameters: {
              email: string
            }
            result: string
          }
          findUserByEmail: {
            parameters: {
              email: string
            }
            result: string | null | undefined
          }
          userDeleted: {
            parameters: {
              user: string
            }
            result: unknown
          }
          sendInvitationEmail: {
            parameters: {
              email: string
              message?: string | null | undefined
              path?: string | null | undefined
            }
            result: unknown
          }
        }
      }
      localeSettings: {
        models: {
          LocaleSettings: localeSettings_LocaleSettings
        }
        actions: {
          updateMyLocaleSettings: {
            parameters: {
              language?: string | null | undefined
              currency?: string | null | undefined
              dateTime?: object | null | undefined
              list?: object | null | undefined
              number?: object | null | undefined
              plural?: object | null | undefined
              relativeTime?: object | null | undefined
              capturedLanguage?: string | null | undefined
              capturedCurrency?: string | null | undefined
              capturedDateTime?: object | null | undefined
              capturedList?: object | null | undefined
              capturedNumber?: object | null | undefined
              capturedPlural?: object | null | undefined
              capturedRelativeTime?: object | null | undefined
            }
            result: string
          }
          resetMyLocaleSettings: {
            parameters: NoParameters
            result: string
          }
          setMyLocaleSettings: {
            parameters: {
              language?: string | null | undefined
              currency?: string | null | undefined
              dateTime?: object | null | undefined
              list?: object | null | undefined
              number?: object | null | undefined
              plural?: object | null | undefined
              relativeTime?: object | null | undefined
              capturedLanguage?: string | null | undefined
              capturedCurrency?: string | null | undefined
              capturedDateTime?: object | null | undefined
              capturedList?: object | null | undefined
              capturedNumber?: object | null | undefined
              capturedPlural?: object | null | undefined
              capturedRelativeTime?: object | null | undefined
            }
            result: string
          }
          setOrUpdateMyLocaleSettings: {
            parameters: {
              language?: string | null | undefined
              currency?: string | null | undefined
              dateTime?: object | null | undefined
              list?: object | null | undefined
              number?: object | null | undefined
              plural?: object | null | undefined
              relativeTime?: object | null | undefined
              capturedLanguage?: string | null | undefined
              capturedCurrency?: string | null | undefined
              capturedDateTime?: object | null | undefined
              capturedList?: object | null | undefined
              capturedNumber?: object | null | undefined
              capturedPlural?: object | null | undefined
              capturedRelativeTime?: object | null | undefined
            }
            result: string
          }
        }
        views: {
          localeSettings: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              localeSettings?: string | null | undefined
            }
            result: localeSettings_LocaleSettings | null
          }
          allLocaleSettings: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<localeSettings_LocaleSettings & { to?: string }>
          }
          myLocaleSettings: {
            parameters: NoParameters
            result: localeSettings_LocaleSettings | null
          }
        }
        triggers: {
          localeSettings_setLocaleSettings: {
            parameters: {
              language?: string | null | undefined
              currency?: string | null | undefined
              dateTime?: object | null | undefined
              list?: object | null | undefined
              number?: object | null | undefined
              plural?: object | null | undefined
              relativeTime?: object | null | undefined
              capturedLanguage?: string | null | undefined
              capturedCurrency?: string | null | undefined
              capturedDateTime?: object | null | undefined
              capturedList?: object | null | undefined
              capturedNumber?: object | null | undefined
              capturedPlural?: object | null | undefined
              capturedRelativeTime?: object | null | undefined
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
            }
            result: string
          }
          localeSettings_setOrUpdateLocaleSettings: {
            parameters: {
              language?: string | null | undefined
              currency?: string | null | undefined
              dateTime?: object | null | undefined
              list?: object | null | undefined
              number?: object | null | undefined
              plural?: object | null | undefined
              relativeTime?: object | null | undefined
              capturedLanguage?: string | null | undefined
              capturedCurrency?: string | null | undefined
              capturedDateTime?: object | null | undefined
              capturedList?: object | null | undefined
              capturedNumber?: object | null | undefined
              capturedPlural?: object | null | undefined
              capturedRelativeTime?: object | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
            }
            result: string
          }
          localeSettings_updateLocaleSettings: {
            parameters: {
              language?: string | null | undefined
              currency?: string | null | undefined
              dateTime?: object | null | undefined
              list?: object | null | undefined
              number?: object | null | undefined
              plural?: object | null | undefined
              relativeTime?: object | null | undefined
              capturedLanguage?: string | null | undefined
              capturedCurrency?: string | null | undefined
              capturedDateTime?: object | null | undefined
              capturedList?: object | null | undefined
              capturedNumber?: object | null | undefined
              capturedPlural?: object | null | undefined
              capturedRelativeTime?: object | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              localeSettings?: string | null | undefined
            }
            result: string
          }
          localeSettings_resetLocaleSettings: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              localeSettings?: string | null | undefined
            }
            result: string
          }
          localeSettings_deleteLocaleSettings: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              localeSettings?: string | null | undefined
            }
            result: string
          }
        }
      }
      draft: {
        models: {
          Draft: draft_Draft
        }
        actions: {
          setOrUpdateMyDraft: {
            parameters: {
              actionType: string
              action: string
              targetType: string
              target: string
              data?: object | null | undefined
              source?: object | null | undefined
            }
            result: string
          }
          resetMyDraft: {
            parameters: {
              actionType: string
              action: string
              targetType: string
              target: string
            }
            result: string
          }
        }
        views: {
          draft: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              actionType?: string | null | undefined
              action?: string | null | undefined
              targetType?: string | null | undefined
              target?: string | null | undefined
              draft?: string | null | undefined
            }
            result: draft_Draft | null
          }
          sessionOrUserOwnedDrafts: {
            parameters: {
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to: string }>
          }
          actionOwnedDrafts: {
            parameters: {
              actionType: string
              action: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to: string }>
          }
          sessionOrUserAndActionOwnedDrafts: {
            parameters: {
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              actionType: string
              action: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to: string }>
          }
          targetOwnedDrafts: {
            parameters: {
              targetType: string
              target: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to: string }>
          }
          sessionOrUserAndTargetOwnedDrafts: {
            parameters: {
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              targetType: string
              target: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to: string }>
          }
          actionAndTargetOwnedDrafts: {
            parameters: {
              actionType: string
              action: string
              targetType: string
              target: string
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to: string }>
          }
          drafts: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to?: string }>
          }
          myDrafts: {
            parameters: {
              gt?: string | null | undefined
              lt?: string | null | undefined
              gte?: string | null | undefined
              lte?: string | null | undefined
              limit?: number | null | undefined
              reverse?: boolean | null | undefined
            }
            result: Array<draft_Draft & { to?: string }>
          }
          myDraft: {
            parameters: {
              actionType: string
              action: string
              targetType: string
              target: string
            }
            result: draft_Draft | null
          }
        }
        triggers: {
          draft_setDraft: {
            parameters: {
              data?: object | null | undefined
              source?: object | null | undefined
              expiresAt?: string | Date | null | undefined
              sessionOrUserType: "user_User" | "session_Session"
              sessionOrUser: string
              actionType: string
              action: string
              targetType: string
              target: string
            }
            result: string
          }
          draft_setOrUpdateDraft: {
            parameters: {
              data?: object | null | undefined
              source?: object | null | undefined
              expiresAt?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              actionType?: string | null | undefined
              action?: string | null | undefined
              targetType?: string | null | undefined
              target?: string | null | undefined
            }
            result: string
          }
          draft_updateDraft: {
            parameters: {
              data?: object | null | undefined
              source?: object | null | undefined
              expiresAt?: string | Date | null | undefined
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              actionType?: string | null | undefined
              action?: string | null | undefined
              targetType?: string | null | undefined
              target?: string | null | undefined
              draft?: string | null | undefined
            }
            result: string
          }
          draft_resetDraft: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              actionType?: string | null | undefined
              action?: string | null | undefined
              targetType?: string | null | undefined
              target?: string | null | undefined
              draft?: string | null | undefined
            }
            result: string
          }
          draft_deleteDraft: {
            parameters: {
              sessionOrUserType?: "user_User" | "session_Session" | null | undefined
              sessionOrUser?: string | null | undefined
              actionType?: string | null | undefined
              action?: string | null | undefined
              targetType?: string | null | undefined
              target?: string | null | undefined
              draft?: string | null | undefined
            }
            result: string
          }
        }
      }
    }
  }
}
