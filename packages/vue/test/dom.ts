// Imported before Vue, which looks for a document as it loads. Only the DOM's own globals are set, since the real
// server runs in the same process.
import { Window } from 'happy-dom'

const window = new Window({ url: 'http://localhost/' })
const names = `window document location history getComputedStyle requestAnimationFrame cancelAnimationFrame
  ResizeObserver MutationObserver Node Element HTMLElement SVGElement Document ShadowRoot`.split(/\s+/)

for (const name of names) {
  const member = window[name]
  globalThis[name] = typeof member === 'function' && /^[a-z]/.test(name) ? member.bind(window) : member
}
