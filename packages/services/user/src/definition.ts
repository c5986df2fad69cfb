import { app } from '@livewright/framework'
import relationsPlugin from '@livewright/relations-plugin'
import sessionService from '@livewright/session-service'

export const definition = app.createServiceDefinition({ name: 'user', use: [relationsPlugin, sessionService] })
