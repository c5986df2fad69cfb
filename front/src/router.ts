import type { CreateRouter } from '@live-change/frontend-base'
import { createRouter as createVueRouter } from 'vue-router'
import { routes } from 'vue-router/auto-routes'

/** Each file in `pages/` is a route, and its code is loaded when the page is first opened. */
export const createRouter: CreateRouter = (_app, { history }) =>
  createVueRouter({
    history,
    routes,
    scrollBehavior: (to, from, saved) => saved ?? (to.path !== from.path && { top: 0 })
  })
