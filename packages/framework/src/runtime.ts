// What the server and the command line build on. It is no API for apps.
export type { AppConfig, ServiceEntry } from './definition/config.ts'
export { describeService } from './definition/describe.ts'
export { createManualClock, type ManualClock } from './engine/clock.ts'
export { ClientError } from './engine/contract.ts'
export type * from './engine/contract.ts'
export { loadServices } from './engine/load.ts'
export { startEngine } from './engine/start.ts'
export { DefinitionError } from './errors.ts'
