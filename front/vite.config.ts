import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import router from 'vue-router/vite'

export default defineConfig({
  // The router's plugin reads the pages' <route> blocks, so it comes before Vue's.
  plugins: [router({ root: import.meta.dirname, dts: false, caseSensitive: true }), vue(), tailwindcss()],
  // The theme seldom changes, so in a file of its own it stays cached across deploys.
  environments: {
    client: {
      build: {
        rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'theme', test: /@primeuix.themes/ }] } } }
      }
    }
  },
  // Finds the pages' dependencies at the start, so that opening one for the first time causes no reload.
  optimizeDeps: { entries: ['index.html', 'src/**/*.vue'] },
  // The server build has to bundle these too, because they need the constants that Vite defines.
  ssr: { noExternal: ['vue-i18n', /^@live-change\/(vue3|frontend)-/, /^@livewright\//] }
})
