import BaseStyle from '@primevue/core/base/style'
import type { App } from 'vue'

/** PrimeVue's own types leave these members out. */
interface Style {
  readonly name?: string
  getStyleSheet(): string
  getThemeStyleSheet(): string
  getCommonThemeStyleSheet(): string
  getLayerOrderThemeCSS(): string
}

/**
 * PrimeVue adds its CSS only in the browser, so a server-rendered page would be unstyled until hydration.
 * The returned function gives the `<style>` elements of the components that `app` has rendered.
 */
export function collectPrimeStyles(app: App): () => string {
  const base = BaseStyle as unknown as Style
  const used = new Set([base])
  app.mixin({
    created(this: { $options: { style?: Style } }) {
      if (this.$options.style?.name) used.add(this.$options.style)
    }
  })
  return () => {
    // The first mention of a layer fixes its rank, and the app's own style sheet may come after these.
    const order = base.getLayerOrderThemeCSS()
    const sheets = [...used].map((style) => style.getStyleSheet() + style.getThemeStyleSheet())
    return (order && `<style>${order};</style>`) + base.getCommonThemeStyleSheet() + sheets.join('')
  }
}
