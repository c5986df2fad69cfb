import { serverEntry } from '@live-change/frontend-base/server-entry.js'
import App from './App.vue'
import { config } from './config.ts'
import { createRouter } from './router.ts'

export const render = serverEntry(App, createRouter, config)
