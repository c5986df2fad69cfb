import type { ServerSettings } from '../settings.ts'

export function securityHeaders(secure: boolean): Record<string, string> {
  return {
    'x-content-type-options': 'nosniff',
    // Links in mail carry tokens, which must not travel on to other sites.
    'referrer-policy': 'same-origin',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-resource-policy': 'same-site',
    // Pages replace this with their own policy.
    'content-security-policy': "default-src 'self'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
    ...(secure && { 'strict-transport-security': 'max-age=31536000' })
  }
}

export function pagePolicy(nonce: string, additions: ServerSettings['contentSecurityPolicy'] = {}): string {
  const policy: Record<string, readonly string[]> = {
    'default-src': ["'self'"],
    'script-src': ["'self'", `'nonce-${nonce}'`],
    // Components set style attributes, which a nonce cannot allow.
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:', 'blob:', 'https:'],
    'font-src': ["'self'", 'data:'],
    'connect-src': ["'self'"],
    'worker-src': ["'self'", 'blob:'],
    'object-src': [],
    'base-uri': ["'self'"],
    'form-action': ["'self'"],
    'frame-ancestors': []
  }
  for (const [directive, sources] of Object.entries(additions)) {
    policy[directive] = [...(policy[directive] ?? []), ...sources]
  }
  return Object.entries(policy)
    .map(([directive, sources]) => `${directive} ${sources.join(' ') || "'none'"}`)
    .join('; ')
}
