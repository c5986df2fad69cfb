import { clientEntry } from '@live-change/frontend-base/client-entry.js'
import App from './App.vue'
import { config } from './config.ts'
import { createRouter } from './router.ts'

// Not awaited: pages import code from this module's file, and would wait for it for ever.
void clientEntry(App, createRouter, config)
