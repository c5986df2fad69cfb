type Post = { id: string; title: string; author: string; readers: string[]; kind: 'own' | 'guest' }
type Person = { id: string; name: string; mentor?: string | null }

declare global {
  namespace Livewright {
    interface Services {
      blog: {
        models: { Post: Post }
        actions: { rename: { parameters: { post: string; title: string }; result: number } }
        views: {
          posts: { parameters: { gt?: string; limit?: number }; result: Post[] }
          person: { parameters: { person: string }; result: Person | null }
          visits: { parameters: { post: string }; result: number }
        }
        triggers: Record<never, never>
      }
    }
  }
}

export {}
