import type { AppConfig } from '@live-change/framework'
import * as modules from './services.list.ts'

const config: AppConfig = {
  services: [
    { name: 'tracker', module: modules.tracker },
    { name: 'session', module: modules.session },
    { name: 'user', module: modules.user },
    { name: 'email', module: modules.email },
    { name: 'passwordAuthentication', module: modules.passwordAuthentication },
    { name: 'accessControl', module: modules.accessControl },
    { name: 'localeSettings', module: modules.localeSettings },
    { name: 'draft', module: modules.draft },
    { name: 'timer', module: modules.timer },
    { name: 'online', module: modules.online }
  ]
}

export default config
