import accessControlService from '@live-change/access-control-service'
import { app } from '@live-change/framework'
import onlineService from '@live-change/online-service'
import relationsPlugin from '@live-change/relations-plugin'
import timerService from '@live-change/timer-service'
import userService from '@live-change/user-service'

export default app.createServiceDefinition({
  name: 'tracker',
  use: [relationsPlugin, userService, accessControlService, timerService, onlineService]
})
