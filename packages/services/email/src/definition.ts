import { app } from '@livewright/framework'

export const definition = app.createServiceDefinition({ name: 'email' })
